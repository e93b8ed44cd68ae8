package org.unseen.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.data.Input;
import org.unseen.core.result.Study;
import org.unseen.inference.Simulator;
import org.unseen.io.read.Readers;
import org.unseen.io.read.Scenarios;
import org.unseen.io.write.Writers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code unseen study}. */
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
@Command(
    name = "study",
    description = "Measure each method's bias, spread and coverage on many made data sets.",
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

  private final Services services;

  StudyCommand(Services services) {
    this.services = services;
  }

  @Override
  public Integer call() {
    Options options =
        Flags.parse(spec, services::catalogue).withProgress(TerminalProgress.ifOnTerminal());
    Simulator simulator = Simulator.of(services.catalogue());
    List<Scenario> scenarios = List.of(Scenario.of(options));
    List<String> sources = new ArrayList<>();
    if (file != null) {
      outputFlags.files().protect(file);
      Scenarios read = Readers.scenarios(file, services.catalogue(), options);
      scenarios = read.sections();
      sources.add(source(file.toString(), read.sha256()));
    }
    Input real = like.read(services, options, outputFlags).orElse(null);
    outputFlags.check();
    reportFlags.check(outputFlags);
    if (real != null) {
      sources.add(source(real.name(), real.sha256()));
      scenarios =
          scenarios.stream()
              .flatMap(scenario -> scenario.grid().stream())
              .flatMap(scenario -> simulator.like(real.data(), scenario.options()).stream())
              .toList();
    }
    Study study = simulator.study(scenarios);
    outputFlags.write(Writers.study(study, outputFlags.format()), spec.commandLine().getOut());
    reportFlags.write(
        outputFlags,
        () -> Writers.html(study, services.catalogue(), ReportFlags.command(spec), sources),
        () -> Writers.charts(study));
    return 0;
  }

  private static String source(String name, String sha256) {
    return name + ", with SHA-256 " + sha256;
  }
}
