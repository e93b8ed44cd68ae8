package org.unseen.cli;

import java.util.concurrent.Callable;
import org.unseen.application.DataSource;
import org.unseen.core.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code unseen validate}. */
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
@Command(
    name = "validate",
    description =
        "Try the methods on populations of known size within your own lists or histories.",
    modelTransformer = Flags.Analysing.class)
final class ValidateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private InputFlags source;
  @Mixin private OutputFlags outputFlags;

  private final Invocation invocation;

  ValidateCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() {
    Options options = invocation.options(spec);
    DataSource data = source.get(invocation, outputFlags.files());
    outputFlags.check();
    outputFlags.write(
        invocation.estimating().validate(data, options, outputFlags.format()),
        spec.commandLine().getOut());
    return 0;
  }
}
