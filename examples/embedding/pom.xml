<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>example-embedding</artifactId>
  <version>1</version>

  <properties>
    <!-- The newest Unseen that is installed. Name one version in a project of your own. -->
    <unseen.version>[0,)</unseen.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-core</artifactId>
      <version>${unseen.version}</version>
    </dependency>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-inference</artifactId>
      <version>${unseen.version}</version>
    </dependency>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-io</artifactId>
      <version>${unseen.version}</version>
    </dependency>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-estimators</artifactId>
      <version>${unseen.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-models</artifactId>
      <version>${unseen.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.0</version>
      </plugin>
    </plugins>
  </build>
</project>
