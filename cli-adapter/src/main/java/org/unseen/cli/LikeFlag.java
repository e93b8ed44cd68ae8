package org.unseen.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Input;
import picocli.CommandLine;

/** The real data that a simulation is to resemble. */
final class LikeFlag {
  @CommandLine.Option(
      names = "--like",
      paramLabel = "FILE",
      description = "Make data like these, from the models that fit them")
  private @Nullable Path file;

  Optional<Input> read(Services services, Options options, OutputFlags outputFlags) {
    if (file == null) {
      return Optional.empty();
    }
    outputFlags.files().protect(file);
    Input input = services.read(file, options);
    if (input.groups().size() > 1) {
      throw new InputException(
          file + ": This holds several data sets. Choose one with --where COLUMN=VALUE.");
    }
    return Optional.of(input);
  }
}
