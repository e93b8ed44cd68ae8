package org.unseen.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.unseen.application.DataSource;
import org.unseen.core.Options;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code unseen study}. */
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
@Command(
    name = "study",
    description = "Measure each method's bias, spread and coverage on many simulated data sets.",
    modelTransformer = Flags.Studying.class)
final class StudyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "SCENARIOS",
      description = "A scenario file; flags overrule its lines")
  private @Nullable Path file;

  @Mixin private LikeFlag like;
  @Mixin private OutputFlags outputFlags;
  @Mixin private ReportFlags reportFlags;

  private final Invocation invocation;

  StudyCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() {
    Options options = invocation.options(spec);
    Optional<DataSource> real = like.get(invocation, outputFlags.files());
    Optional<Path> scenarios = Optional.ofNullable(file);
    scenarios.ifPresent(outputFlags.files()::protect);
    outputFlags.check();
    reportFlags.check(outputFlags);
    reportFlags.write(invocation.simulating().study(scenarios, real, options), outputFlags, spec);
    return 0;
  }
}
