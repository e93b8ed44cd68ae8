package org.unseen.cli;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.unseen.io.write.Format;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code unseen methods}. */
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
@Command(
    name = "methods",
    description = "List what is installed, or show one method's options and citation.")
final class MethodsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private OutputFlags outputFlags;

  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "ID",
      description = "A method or an interval type")
  private @Nullable String id;

  private final Invocation invocation;

  MethodsCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() {
    outputFlags.check();
    Format format = outputFlags.format();
    outputFlags.write(
        id == null
            ? invocation.estimating().methods(format)
            : invocation.estimating().method(id, format),
        spec.commandLine().getOut());
    return 0;
  }
}
