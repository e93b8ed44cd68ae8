package org.unseen.it;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public data sets that may stand beside a checkout. */
final class SharedData {
  private SharedData() {}

  /** Returns a file's path, or skips the test where it is absent. */
  static Path file(String name) {
    return file("data", name);
  }

  /** Returns the path of a file in a folder, or skips the test where it is absent. */
  static Path file(String folder, String name) {
    Path file = Path.of("..", "..", "shared", folder, name).toAbsolutePath().normalize();
    assumeTrue(Files.exists(file), () -> "The public data set " + name + " is absent");
    return file;
  }
}
