package org.unseen.cli;

import java.util.concurrent.Callable;
import org.unseen.core.data.Input;
import org.unseen.io.write.Writers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code unseen describe}. */
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
@Command(
    name = "describe",
    description = "Show what was read and how, with the usual summary.",
    modelTransformer = Flags.Reading.class)
final class DescribeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private InputFlags source;
  @Mixin private OutputFlags outputFlags;

  private final Services services;

  DescribeCommand(Services services) {
    this.services = services;
  }

  @Override
  public Integer call() {
    source.file().ifPresent(outputFlags.files()::protect);
    outputFlags.check();
    Input input = source.read(services, Flags.parse(spec, services::catalogue));
    outputFlags.write(
        Writers.description(input, outputFlags.format()), spec.commandLine().getOut());
    return 0;
  }
}
