package org.unseen.cli;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.application.DataSource;
import org.unseen.application.Estimating;
import org.unseen.application.OptionParser;
import org.unseen.application.Plugins;
import org.unseen.application.SafeFiles;
import org.unseen.application.SavedAnalysis;
import org.unseen.application.SavedSource;
import org.unseen.application.Simulating;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.ScenarioOptions;
import org.unseen.io.read.ReadOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What one run of a command was given: its options, its methods and its standard input. */
final class Invocation {
  private final Main flags;
  private final InputStream in;
  // The catalogue is needed only once the flags are parsed, so another core builds it meanwhile.
  private final CompletableFuture<Catalogue> installed =
      CompletableFuture.supplyAsync(Catalogue::installed);
  private @Nullable Catalogue catalogue;
  private List<String> beside = List.of();

  Invocation(Main flags, InputStream in) {
    this.flags = flags;
    this.in = in;
  }

  /** Returns what is installed, with any plug-ins that the flags name. */
  Catalogue catalogue() {
    if (catalogue == null) {
      catalogue =
          flags
              .plugins()
              .map(folder -> Plugins.add(installed.join(), folder))
              .orElseGet(installed::join);
    }
    return catalogue;
  }

  Estimating estimating() {
    return new Estimating(catalogue());
  }

  Simulating simulating() {
    return new Simulating(catalogue());
  }

  /** Returns the options that a command's flags set, with the terminal's progress bar and log. */
  Options options(CommandSpec command) {
    beside =
        Stream.of(ReadOptions.JOIN, ReadOptions.TRAPS, ReadOptions.HABITAT)
            .flatMap(option -> values(command, option.name()).stream())
            .toList();
    return new OptionParser(catalogue())
        .parse(
            option -> values(command, option.name()),
            values(command, "option"),
            command.findOption("--" + ScenarioOptions.POPULATION.name()) != null)
        .withProgress(TerminalProgress.ifOnTerminal())
        .withLogger(flags.verbose() ? new VerboseLog(command.commandLine().getErr()) : null);
  }

  private static List<String> values(CommandSpec command, String name) {
    OptionSpec flag = command.findOption("--" + name);
    return flag == null ? List.of() : flag.originalStringValues();
  }

  /** Returns a saved analysis, or else what {@link #source} does. */
  DataSource sourceOrSaved(Path file, SafeFiles files) {
    if (!saved(file)) {
      return source(file, files);
    }
    beside.forEach(other -> files.protect(Path.of(other)));
    return new SavedSource(file, files);
  }

  private static boolean saved(Path file) {
    return file.toString().endsWith(SavedAnalysis.EXTENSION);
  }

  /** Returns a file, which no output may then replace, or standard input for "-". */
  DataSource source(Path file, SafeFiles files) {
    if (saved(file)) {
      throw new InputException(
          file
              + ": This is a saved analysis, which only estimate, describe and validate open. Give its file of data.");
    }
    beside.forEach(other -> files.protect(Path.of(other)));
    if (file.toString().equals("-")) {
      return DataSource.stream(in, "standard input");
    }
    files.protect(file);
    return DataSource.file(file);
  }
}
