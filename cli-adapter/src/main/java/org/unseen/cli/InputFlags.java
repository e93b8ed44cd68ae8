package org.unseen.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.unseen.application.DataSource;
import org.unseen.application.SafeFiles;
import org.unseen.core.InputException;
import picocli.CommandLine;

/** Where a command's data come from. */
final class InputFlags {
  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The data; - is standard input")
  private @Nullable Path file;

  @CommandLine.Option(
      names = "--frequencies",
      paramLabel = "F1,F2,...",
      description = "The numbers seen once, twice and so on, in place of a file")
  private @Nullable String frequencies;

  DataSource get(Invocation invocation, SafeFiles files) {
    if ((file == null) == (frequencies == null)) {
      throw new InputException(
          "Give either a FILE or --frequencies, such as --frequencies 43,16,8 --occasions 18.");
    }
    if (frequencies != null) {
      return DataSource.frequencies(frequencies);
    }
    return invocation.source(Objects.requireNonNull(file), files);
  }
}
