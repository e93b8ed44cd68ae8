package org.unseen.cli;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.unseen.application.DataSource;
import org.unseen.application.Simulating;
import org.unseen.core.Options;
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

  @Mixin private LikeFlag like;
  @Mixin private OutputFlags outputFlags;

  private final Invocation invocation;
  private final Provider<Simulating> simulating;

  @Inject
  PlanCommand(Invocation invocation, Provider<Simulating> simulating) {
    this.invocation = invocation;
    this.simulating = simulating;
  }

  @Override
  public Integer call() {
    Options options = invocation.options(spec);
    Optional<DataSource> real = like.get(invocation, outputFlags.files());
    outputFlags.check();
    outputFlags.write(
        simulating.get().plan(real, options, cv, outputFlags.format()),
        spec.commandLine().getOut());
    return 0;
  }
}
