package org.unseen.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Input;
import org.unseen.io.read.Readers;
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

  Optional<Path> file() {
    return Optional.ofNullable(file).filter(path -> !path.toString().equals("-"));
  }

  Input read(Services services, Options options) {
    if ((file == null) == (frequencies == null)) {
      throw new InputException(
          "Give either a FILE or --frequencies, such as --frequencies 43,16,8 --occasions 18.");
    }
    if (frequencies != null) {
      return Readers.frequencies(frequencies, options);
    }
    return services.read(Objects.requireNonNull(file), options);
  }
}
