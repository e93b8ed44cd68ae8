package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The zip, unpacked outside the checkout in a path with spaces. */
class DistributionIT {
  @TempDir Path folder;

  @Test
  void runsTheMainJobOnEveryInstalledJdk() throws Exception {
    assumeTrue(Files.exists(Path.of("/bin/sh")), "No POSIX shell");
    Path home = Outside.unpacked(folder);
    for (Path jdk : jdks()) {
      Outside.Run run =
          Outside.run(
              folder,
              jdk.toString(),
              List.of(
                  "/bin/sh",
                  home.resolve("bin/unseen").toString(),
                  "estimate",
                  home.resolve("examples/cottontail.csv").toString()));
      assertThat(run.err()).as("%s", jdk).doesNotContainIgnoringCase("warning");
      // Burnham and Overton (1979), Table 3.
      assertThat(run.out()).as("%s", jdk).contains("jackknife-interpolated", "142.");
      assertThat(home.resolve("lib/unseen.jsa.for")).content().startsWith(jdk.toString());
    }
  }

  @Test
  void holdsCompletionAndALicenceForEveryLibrary() throws Exception {
    Path home = Outside.unpacked(folder);
    assertThat(home.resolve("bin/unseen.bat")).exists();
    assertThat(home.resolve("Start on Windows.bat")).content().contains("serve\r\n");
    assertThat(home.resolve("Start on macOS.command"))
        .hasSameBinaryContentAs(home.resolve("Start on Linux.sh"));
    assertThat(home.resolve("completion/unseen.bash"))
        .content()
        .contains("estimate", "--occasions");
    String notices = Files.readString(home.resolve("licences/README.md"));
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      assertThat(
              jars.map(jar -> jar.getFileName().toString().replaceFirst("-\\d.*", ""))
                  .filter(name -> !name.startsWith("unseen")))
          .isNotEmpty()
          .allSatisfy(name -> assertThat(notices).contains(name));
    }
  }

  private ProcessBuilder doubleClick(Path javaHome) throws IOException {
    assumeTrue(Files.exists(Path.of("/bin/sh")), "No POSIX shell");
    ProcessBuilder start =
        new ProcessBuilder(
                "/bin/sh", Outside.unpacked(folder).resolve("Start on Linux.sh").toString())
            .redirectErrorStream(true);
    start.environment().keySet().removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY"));
    start.environment().put("JAVA_HOME", javaHome.toString());
    return start;
  }

  private static void script(Path file, String line) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, "#!/bin/sh\n" + line + "\n").toFile().setExecutable(true))
        .isTrue();
  }

  @Test
  @Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aDoubleClickHandsThePagesAddressToTheBrowser() throws Exception {
    ProcessBuilder start = doubleClick(Path.of(System.getProperty("java.home")));
    Path opened = folder.resolve("opened");
    for (String opener : List.of("xdg-open", "open")) {
      script(
          folder.resolve("tools").resolve(opener),
          "echo \"$1\" >'" + opened + ".part'; mv '" + opened + ".part' '" + opened + "'");
    }
    start.environment().merge("PATH", folder.resolve("tools") + ":", (path, first) -> first + path);
    Process server = start.start();
    try {
      while (server.isAlive() && !Files.exists(opened)) {
        Thread.sleep(100);
      }
      assertThat(opened).content().startsWith("http://127.0.0.1:");
    } finally {
      server.descendants().forEach(ProcessHandle::destroy);
      server.waitFor();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "echo java.base@11.0.2", "exit 1"})
  void aDoubleClickSaysPlainlyThatJavaIsMissingOrTooOld(String java) throws Exception {
    ProcessBuilder start = doubleClick(folder.resolve("jdk"));
    if (!java.isEmpty()) {
      script(folder.resolve("jdk/bin/java"), java);
    }
    Process run = start.start();
    assertThat(run.getInputStream())
        .asString(StandardCharsets.UTF_8)
        .startsWith("Unseen needs Java 17 or later");
    assertThat(run.waitFor()).isEqualTo(2);
  }

  // This JDK, and the later ones that are installed beside it.
  private static Set<Path> jdks() throws IOException {
    Path own = Path.of(System.getProperty("java.home")).toRealPath();
    Set<Path> homes = new TreeSet<>(Set.of(own));
    try (Stream<Path> siblings = Files.list(own.getParent())) {
      for (Path sibling : siblings.toList()) {
        Path release = sibling.resolve("release");
        if (Files.exists(release)
            && Files.readString(release).matches("(?s).*JAVA_VERSION=\"[2-9]\\d.*")) {
          homes.add(sibling.toRealPath());
        }
      }
    }
    return homes;
  }
}
