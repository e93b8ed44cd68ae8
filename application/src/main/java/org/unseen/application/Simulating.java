package org.unseen.application;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.data.Input;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Study;
import org.unseen.inference.Analyser;
import org.unseen.inference.Simulator;
import org.unseen.io.read.Readers;
import org.unseen.io.read.Scenarios;
import org.unseen.io.write.Writers;

/** The use cases for simulated data, each of which may imitate real data. */
public final class Simulating {
  private final Catalogue catalogue;
  private final Simulator simulator;

  /** Creates the use cases with what is installed. */
  public Simulating(Catalogue catalogue) {
    this.catalogue = catalogue;
    simulator = Simulator.of(catalogue);
  }

  /** Returns one simulated data set as CSV. */
  public String simulate(Optional<DataSource> like, Options options) {
    Scenario scenario =
        read(like, options).map(real -> like(real, options).get(0)).orElse(Scenario.of(options));
    return Writers.madeData(simulator.simulate(scenario), scenario);
  }

  /** Measures methods on the scenarios of a file, or else on that of the options. */
  public Outcome study(Optional<Path> file, Optional<DataSource> like, Options options) {
    List<Scenario> scenarios = List.of(Scenario.of(options));
    List<String> sources = new ArrayList<>();
    if (file.isPresent()) {
      Scenarios read = Readers.scenarios(file.get(), catalogue, options);
      scenarios = read.sections();
      sources.add(source(file.get().toString(), read.sha256()));
    }
    Input real = read(like, options).orElse(null);
    if (real != null) {
      sources.add(source(real.name(), real.sha256()));
      scenarios =
          scenarios.stream()
              .flatMap(scenario -> scenario.grid().stream())
              .flatMap(scenario -> like(real, scenario.options()).stream())
              .toList();
    }
    Study study = simulator.study(scenarios);
    return new Outcome(
        format -> Writers.study(study, format),
        (command, wording) -> Writers.html(study, catalogue, command, sources),
        () -> Writers.charts(study));
  }

  /** Returns the sampling at which the error is a share {@code cv} of N. */
  public Plan plan(Optional<DataSource> pilot, Options options, double cv) {
    return read(pilot, options)
        .map(real -> simulator.plan(real.data(), designed(real, options), cv))
        .orElseGet(() -> simulator.plan(Scenario.of(options), cv));
  }

  private List<Scenario> like(Input real, Options options) {
    return simulator.like(real.data(), designed(real, options));
  }

  private Optional<Input> read(Optional<DataSource> source, Options options) {
    Optional<Input> input = source.map(given -> given.read(options, catalogue));
    if (input.isPresent() && input.get().groups().size() > 1) {
      throw new InputException(
          input.get().name()
              + ": This holds several data sets, such as '"
              + input.get().groups().get(0).name()
              + "'. Choose one with --like-group NAME.");
    }
    return input;
  }

  private static String source(String name, String sha256) {
    return name + ", with SHA-256 " + sha256;
  }

  // Simulated data do not show what they count, so they take the design that the source showed.
  private Options designed(Input real, Options options) {
    return real.design() == null
        ? options
        : options.with(
            Options.DESIGN,
            Analyser.of(catalogue, options).design(real, real.groups().get(0)).id());
  }
}
