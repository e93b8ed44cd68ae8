package org.unseen.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Options;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.IntervalMethod;
import org.unseen.inference.Analyser;
import org.unseen.io.write.Writers;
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

  private final Services services;

  MethodsCommand(Services services) {
    this.services = services;
  }

  @Override
  public Integer call() {
    List<Descriptor<?>> methods =
        Analyser.of(services.catalogue(), Options.defaults()).methods().stream()
            .filter(this::wanted)
            .toList();
    List<Descriptor<?>> intervals =
        services.catalogue().intervals().stream()
            .<Descriptor<?>>map(IntervalMethod::descriptor)
            .filter(this::wanted)
            .toList();
    if (id != null && (!methods.isEmpty() || intervals.isEmpty())) {
      // A method wins over an interval of the same id, and an unknown id is refused here.
      methods = methods.isEmpty() ? List.of(services.catalogue().method(id).descriptor()) : methods;
      intervals = List.of();
    }
    outputFlags.write(
        Writers.methods(methods, intervals, outputFlags.format()), spec.commandLine().getOut());
    return 0;
  }

  private boolean wanted(Descriptor<?> descriptor) {
    return id == null || id.equals(descriptor.id());
  }
}
