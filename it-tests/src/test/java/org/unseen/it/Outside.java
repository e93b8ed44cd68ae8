package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.core.Version;

/** Builds and runs programs as someone outside the build would, from the packaged jars. */
final class Outside {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private Outside() {}

  record Run(int exit, String out, String err) {}

  /** Returns a path of the packaged jars whose names begin with the given words. */
  static String jars(String... names) throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("cli-adapter/target/lib"))) {
      return files
          .filter(jar -> Stream.of(names).anyMatch(jar.getFileName().toString()::startsWith))
          .map(Path::toString)
          .sorted()
          .collect(Collectors.joining(File.pathSeparator));
    }
  }

  /**
   * Compiles an example into a jar, with its module descriptor alone or with its service files
   * alone.
   */
  static Path build(String example, boolean modular, String path, Path folder) throws IOException {
    Path main = ROOT.resolve("examples").resolve(example).resolve("src/main");
    Path classes = Files.createDirectories(folder.resolve(example + "-classes"));
    List<String> compile =
        new ArrayList<>(
            List.of(
                "-encoding",
                "UTF-8",
                "-proc:none",
                modular ? "-p" : "-cp",
                path,
                "-d",
                classes.toString()));
    try (Stream<Path> files = Files.walk(main)) {
      files
          .map(Path::toString)
          .filter(name -> name.endsWith(".java") && (modular || !name.endsWith("module-info.java")))
          .forEach(compile::add);
    }
    tool("javac", compile);
    Path jar = folder.resolve(example + ".jar");
    List<String> pack =
        new ArrayList<>(List.of("-cf", jar.toString(), "-C", classes.toString(), "."));
    if (!modular && Files.exists(main.resolve("resources"))) {
      pack.addAll(List.of("-C", main.resolve("resources").toString(), "."));
    }
    tool("jar", pack);
    return jar;
  }

  static Run java(Path folder, String... arguments) throws IOException, InterruptedException {
    String home = System.getProperty("java.home");
    return run(
        folder,
        home,
        Stream.concat(
                Stream.of(
                    Path.of(home, "bin", "java").toString(),
                    "-XX:+UseSerialGC",
                    "-XX:TieredStopAtLevel=1"),
                Stream.of(arguments))
            .toList());
  }

  static Run run(Path folder, String javaHome, List<String> command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("JAVA_HOME", javaHome);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    int exit = builder.start().waitFor();
    return new Run(
        exit,
        Files.readString(out, StandardCharsets.UTF_8),
        Files.readString(err, StandardCharsets.UTF_8));
  }

  static void tool(String name, List<String> arguments) {
    assertThat(
            ToolProvider.findFirst(name)
                .orElseThrow()
                .run(System.out, System.err, arguments.toArray(String[]::new)))
        .as(name)
        .isZero();
  }

  /** Unpacks the zip into a path with spaces, and returns that. */
  static Path unpacked(Path folder) throws IOException {
    String name = "unseen-" + Version.current();
    Path home = folder.resolve("a path with spaces");
    try (FileSystem zip =
            FileSystems.newFileSystem(ROOT.resolve("cli-adapter/target/" + name + ".zip"));
        Stream<Path> files = Files.walk(zip.getPath(name))) {
      for (Path file : files.toList()) {
        Files.copy(file, home.resolve(zip.getPath(name).relativize(file).toString()));
      }
    }
    return home;
  }

  /** Returns the first of some programs that is on the PATH. */
  static Optional<Path> onPath(String... names) {
    return allOnPath(names).stream().findFirst();
  }

  static List<Path> allOnPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(place -> Stream.of(names).map(name -> Path.of(place, name)))
        .filter(Files::isExecutable)
        .toList();
  }

  /**
   * Returns the flags of a headless Chromium that makes no request of its own. Root has no sandbox.
   */
  static List<String> chromiumFlags() {
    return Stream.concat(
            Stream.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
            System.getProperty("user.name").equals("root")
                ? Stream.of("--no-sandbox")
                : Stream.empty())
        .toList();
  }
}
