package org.unseen.cli;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.unseen.application.Estimating;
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

  private final Provider<Estimating> estimating;

  @Inject
  MethodsCommand(Provider<Estimating> estimating) {
    this.estimating = estimating;
  }

  @Override
  public Integer call() {
    outputFlags.check();
    Format format = outputFlags.format();
    outputFlags.write(
        id == null ? estimating.get().methods(format) : estimating.get().method(id, format),
        spec.commandLine().getOut());
    return 0;
  }
}
