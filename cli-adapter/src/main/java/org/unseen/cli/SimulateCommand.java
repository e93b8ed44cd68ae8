package org.unseen.cli;

import java.util.concurrent.Callable;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.inference.Simulator;
import org.unseen.io.write.Format;
import org.unseen.io.write.Writers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code unseen simulate}. */
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
@Command(
    name = "simulate",
    description = "Write one made data set as CSV.",
    modelTransformer = Flags.Simulating.class)
final class SimulateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private LikeFlag like;
  @Mixin private OutputFlags outputFlags;

  private final Services services;

  SimulateCommand(Services services) {
    this.services = services;
  }

  @Override
  public Integer call() {
    if (outputFlags.format() == Format.JSON) {
      throw new InputException("Made data are written as CSV. Leave out --format.");
    }
    Options options = Flags.parse(spec, services::catalogue);
    Simulator simulator = Simulator.of(services.catalogue());
    Scenario scenario =
        like.read(services, options, outputFlags)
            .map(real -> simulator.like(real.data(), options).get(0))
            .orElse(Scenario.of(options));
    outputFlags.check();
    outputFlags.write(
        Writers.madeData(simulator.simulate(scenario), scenario), spec.commandLine().getOut());
    return 0;
  }
}
