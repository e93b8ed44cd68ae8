package org.unseen.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.unseen.application.SafeFiles;
import org.unseen.io.write.Format;
import picocli.CommandLine;

/** Where a command's result goes, and in what form. */
final class OutputFlags {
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

  private final SafeFiles files = new SafeFiles();

  Format format() {
    return format;
  }

  SafeFiles files() {
    return files;
  }

  /**
   * Refuses, before any work is done, an output that cannot be written or would replace an input.
   */
  void check() {
    if (output != null) {
      files.claim(output, "--output");
    }
  }

  void write(String text, PrintWriter standardOutput) {
    if (output == null) {
      standardOutput.print(text);
      standardOutput.flush();
    } else {
      SafeFiles.write(output, text, "--output");
    }
  }
}
