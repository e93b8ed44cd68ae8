package org.unseen.cli;

import java.util.concurrent.Callable;
import org.unseen.application.DataSource;
import org.unseen.core.Options;
import org.unseen.io.write.Format;
import picocli.CommandLine;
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

  @CommandLine.Option(
      names = "--detail",
      description = "Show every group, method, parameter and test")
  private boolean detail;

  private final Invocation invocation;

  EstimateCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() {
    Options given = invocation.options(spec).with(Options.CURVES, reportFlags.wanted());
    // Without the flag, a saved analysis keeps its own choice.
    Options options =
        detail
            ? given.with(Options.DETAIL, true)
            : outputFlags.format() == Format.TEXT && !reportFlags.wanted()
                ? given.with(Options.OUTLINE, true)
                : given;
    DataSource data = source.get(invocation, outputFlags.files());
    outputFlags.check();
    reportFlags.check(outputFlags);
    reportFlags.write(
        TerminalProgress.during(options, () -> invocation.estimating().estimate(data, options)),
        outputFlags,
        spec);
    return 0;
  }
}
