package org.unseen.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.unseen.application.DataSource;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.io.write.Writers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code unseen plan}. */
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
@Command(
    name = "plan",
    description = "Find the occasions or effort that reach a wanted precision.",
    modelTransformer = Flags.Studying.class)
final class PlanCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @CommandLine.Option(
      names = "--cv",
      paramLabel = "SHARE",
      description = "The wanted error as a share of N, bias included; 0.1 if not given")
  private double cv = 0.1;

  @CommandLine.Option(
      names = "--coverage",
      paramLabel = "SHARE",
      description = "For species, the wanted sample coverage, in place of --cv")
  private @Nullable Double coverage;

  @Mixin private LikeFlag like;
  @Mixin private OutputFlags outputFlags;

  private final Invocation invocation;

  PlanCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() {
    Options given = invocation.options(spec);
    Options options =
        coverage == null ? given : given.with(MethodOptions.COVERAGES, List.of(coverage));
    if (options.has(MethodOptions.COVERAGES)
        && spec.commandLine().getParseResult().hasMatchedOption("--cv")) {
      throw new InputException("A plan has one aim. Give either --cv or --coverage.");
    }
    Optional<DataSource> real = like.get(invocation, outputFlags.files());
    outputFlags.check();
    outputFlags.write(
        Writers.plan(invocation.simulating().plan(real, options, cv), outputFlags.format()),
        spec.commandLine().getOut());
    return 0;
  }
}
