package org.unseen.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.unseen.application.DataSource;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.io.write.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code unseen simulate}. */
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
@Command(
    name = "simulate",
    description = "Write one simulated data set as CSV.",
    modelTransformer = Flags.Population.class)
final class SimulateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private LikeFlag like;
  @Mixin private OutputFlags outputFlags;

  private final Invocation invocation;

  SimulateCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() {
    if (outputFlags.format() == Format.JSON) {
      throw new InputException("Simulated data are written as CSV. Leave out --format.");
    }
    Options options = invocation.options(spec);
    Optional<DataSource> real = like.get(invocation, outputFlags.files());
    outputFlags.check();
    outputFlags.write(invocation.simulating().simulate(real, options), spec.commandLine().getOut());
    return 0;
  }
}
