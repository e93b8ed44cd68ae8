package org.unseen.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;
import org.unseen.core.InputException;
import org.unseen.io.write.Format;
import picocli.CommandLine;

/** Where a command's result goes, and in what form. */
final class Destination {
  @CommandLine.Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "The form of the output")
  private Format format = Format.TEXT;

  @CommandLine.Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write to a file in place of standard output")
  private @Nullable Path output;

  Format format() {
    return format;
  }

  /** Refuses, before any work is done, to write over the input. */
  void protect(Path input) {
    try {
      if (output != null
          && Files.exists(output)
          && Files.exists(input)
          && Files.isSameFile(input, output)) {
        throw new InputException(output + ": This is the input. Give --output another name.");
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  void write(String text, PrintWriter standardOutput) {
    if (output == null) {
      standardOutput.print(text);
      standardOutput.flush();
      return;
    }
    try {
      if (Files.exists(output) && !Files.isRegularFile(output)) {
        // A device or a pipe must not be replaced.
        Files.writeString(output, text);
      } else {
        replace(Files.exists(output) ? output.toRealPath() : output, text);
      }
    } catch (IOException e) {
      throw unwritable(e);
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

  private InputException unwritable(IOException cause) {
    return new InputException(
        output
            + ": This file cannot be written. Give --output a file in a folder that exists and that you may write to.",
        cause);
  }
}
