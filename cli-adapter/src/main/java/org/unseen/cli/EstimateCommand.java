package org.unseen.cli;

import java.util.concurrent.Callable;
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

  private final Services services;

  EstimateCommand(Services services) {
    this.services = services;
  }

  @Override
  public Integer call() {
    Options options =
        Flags.parse(spec, services::catalogue).withProgress(TerminalProgress.ifOnTerminal());
    source.file().ifPresent(destination.files()::protect);
    destination.check();
    publication.check(destination);
    services.log().debug("Reading");
    Input input = source.read(services, options);
    services.log().debug("Analysing {} data sets", input.groups().size());
    Report report =
        Analyser.of(services.catalogue(), options.with(Options.CURVES, publication.wanted()))
            .analyse(input);
    services.log().debug("Writing");
    destination.write(Writers.report(report, destination.format()), spec.commandLine().getOut());
    publication.write(
        destination,
        () -> Writers.html(report, services.catalogue(), Publication.command(spec)),
        () -> Writers.charts(report));
    return 0;
  }
}
