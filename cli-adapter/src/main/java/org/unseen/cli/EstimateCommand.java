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
  @Mixin private InputFlags source;
  @Mixin private OutputFlags outputFlags;
  @Mixin private ReportFlags reportFlags;

  private final Services services;

  EstimateCommand(Services services) {
    this.services = services;
  }

  @Override
  public Integer call() {
    Options options =
        Flags.parse(spec, services::catalogue).withProgress(TerminalProgress.ifOnTerminal());
    source.file().ifPresent(outputFlags.files()::protect);
    outputFlags.check();
    reportFlags.check(outputFlags);
    services.log().debug("Reading");
    Input input = source.read(services, options);
    services.log().debug("Analysing {} data sets", input.groups().size());
    Report report =
        Analyser.of(services.catalogue(), options.with(Options.CURVES, reportFlags.wanted()))
            .analyse(input);
    services.log().debug("Writing");
    outputFlags.write(Writers.report(report, outputFlags.format()), spec.commandLine().getOut());
    reportFlags.write(
        outputFlags,
        () -> Writers.html(report, services.catalogue(), ReportFlags.command(spec)),
        () -> Writers.charts(report));
    return 0;
  }
}
