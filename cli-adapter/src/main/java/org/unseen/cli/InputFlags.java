package org.unseen.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unseen.application.DataSource;
import org.unseen.application.SafeFiles;
import org.unseen.core.InputException;
import picocli.CommandLine;

/** Where a command's data come from. */
final class InputFlags {
  @CommandLine.Parameters(
      arity = "0..*",
      paramLabel = "FILE",
      description = "The data, a file for each list, or a saved analysis; - is standard input")
  private List<Path> paths = List.of();

  @CommandLine.Option(
      names = "--frequencies",
      paramLabel = "F1,F2,...",
      description = "The numbers seen once, twice and so on, in place of a file")
  private @Nullable String frequencies;

  @CommandLine.Option(
      names = "--marked",
      paramLabel = "M",
      description = "The number marked in the first of two samples, in place of a file")
  private @Nullable Long marked;

  @CommandLine.Option(
      names = "--caught",
      paramLabel = "C",
      description = "The whole catch of the second sample")
  private @Nullable Long caught;

  @CommandLine.Option(
      names = "--recaptured",
      paramLabel = "R",
      description = "Those in that catch that had a mark")
  private @Nullable Long recaptured;

  DataSource get(Invocation invocation, SafeFiles files) {
    if (marked != null || caught != null || recaptured != null) {
      if (marked == null
          || caught == null
          || recaptured == null
          || frequencies != null
          || !paths.isEmpty()) {
        throw new InputException(
            "Give --marked, --caught and --recaptured together, and no FILE or --frequencies with them.");
      }
      return DataSource.twoSamples(marked, caught, recaptured);
    }
    if (paths.isEmpty() == (frequencies == null)) {
      throw new InputException(
          "Give either a FILE or --frequencies, such as --frequencies 43,16,8 --occasions 18.");
    }
    if (frequencies != null) {
      return DataSource.frequencies(frequencies);
    }
    paths.forEach(files::protect);
    return paths.size() == 1
        ? invocation.sourceOrSaved(paths.get(0), files)
        : DataSource.lists(paths);
  }
}
