package org.unseen.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.data.Input;
import org.unseen.core.result.Plan;
import org.unseen.inference.Simulator;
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

  @Mixin private LikeFlag like;
  @Mixin private OutputFlags outputFlags;

  private final Services services;

  PlanCommand(Services services) {
    this.services = services;
  }

  @Override
  public Integer call() {
    Options options =
        Flags.parse(spec, services::catalogue).withProgress(TerminalProgress.ifOnTerminal());
    Simulator simulator = Simulator.of(services.catalogue());
    Optional<Input> pilot = like.read(services, options, outputFlags);
    outputFlags.check();
    Plan plan =
        pilot
            .map(real -> simulator.plan(real.data(), options, cv))
            .orElseGet(() -> simulator.plan(Scenario.of(options), cv));
    outputFlags.write(Writers.plan(plan, outputFlags.format()), spec.commandLine().getOut());
    return 0;
  }
}
