package org.unseen.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.unseen.core.InputException;

/** The files of one run. None is written over another, and each is written whole or not at all. */
public final class SafeFiles {
  private final List<Path> taken = new ArrayList<>();

  /** Reserves an input. */
  public void protect(Path input) {
    taken.add(input);
  }

  /** Reserves an output, and refuses one that is reserved or has no folder to go in. */
  public void claim(Path output, String flag) {
    try {
      for (Path other : taken) {
        if ((Files.exists(output) && Files.exists(other))
            ? (Files.isRegularFile(output) && Files.isSameFile(output, other))
            : output.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize())) {
          throw new InputException(
              output + ": This is the input, or another output. Give " + flag + " another name.");
        }
      }
      Path folder = output.toAbsolutePath().getParent();
      if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(output)) {
        throw new IOException("No such folder");
      }
    } catch (IOException e) {
      throw unwritable(output, flag, e);
    }
    taken.add(output);
  }

  public static void write(Path file, String text, String flag) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe must not be replaced.
        Files.writeString(file, text);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file, text);
      }
    } catch (IOException e) {
      throw unwritable(file, flag, e);
    }
  }

  private static void replace(Path target, String text) throws IOException {
    Path draft =
        target.resolveSibling(
            "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
    try {
      Files.writeString(draft, text);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static InputException unwritable(Path file, String flag, IOException cause) {
    return new InputException(
        file
            + ": This file cannot be written. Give "
            + flag
            + " a file in a folder that exists and that you may write to.",
        cause);
  }
}
