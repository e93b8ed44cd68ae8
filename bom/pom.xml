<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.unseen</groupId>
    <artifactId>unseen</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>unseen-bom</artifactId>
  <packaging>pom</packaging>
  <name>Unseen BOM</name>
  <description>One version for all the libraries of Unseen.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.unseen</groupId>
        <artifactId>unseen-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.unseen</groupId>
        <artifactId>unseen-models</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.unseen</groupId>
        <artifactId>unseen-estimators</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.unseen</groupId>
        <artifactId>unseen-inference</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.unseen</groupId>
        <artifactId>unseen-io</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <!-- With its parent it would impose the versions of other libraries too. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <configuration>
          <flattenMode>bom</flattenMode>
          <pomElements>
            <dependencies>remove</dependencies>
            <properties>remove</properties>
          </pomElements>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
