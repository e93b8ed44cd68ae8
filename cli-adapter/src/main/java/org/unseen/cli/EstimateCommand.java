package org.unseen.cli;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.InputStream;
import java.util.concurrent.Callable;
import org.slf4j.Logger;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.data.Input;
import org.unseen.core.result.Report;
import org.unseen.inference.Analyser;
import org.unseen.io.write.Writers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code unseen estimate}. */
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
@Command(
    name = "estimate",
    description = "Read the data, test the assumptions, estimate and recommend.",
    modelTransformer = Flags.Analysing.class)
final class EstimateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private Source source;
  @Mixin private Destination destination;
  @Mixin private Publication publication;
  private final Provider<Catalogue> catalogue;
  private final Provider<Logger> log;
  private final InputStream in;

  @Inject
  EstimateCommand(Provider<Catalogue> catalogue, Provider<Logger> log, InputStream in) {
    this.catalogue = catalogue;
    this.log = log;
    this.in = in;
  }

  @Override
  public Integer call() {
    Options options =
        Flags.parse(spec, catalogue::get).withProgress(TerminalProgress.ifOnTerminal());
    source.file().ifPresent(destination.files()::protect);
    destination.check();
    publication.check(destination);
    log.get().debug("Reading");
    Input input = source.read(in, options);
    log.get().debug("Analysing {} data sets", input.groups().size());
    Report report =
        Analyser.of(catalogue.get(), options.with(Options.CURVES, publication.wanted()))
            .analyse(input);
    log.get().debug("Writing");
    destination.write(Writers.report(report, destination.format()), spec.commandLine().getOut());
    publication.write(
        destination,
        () -> Writers.html(report, catalogue.get(), Publication.command(spec)),
        () -> Writers.charts(report));
    return 0;
  }
}
