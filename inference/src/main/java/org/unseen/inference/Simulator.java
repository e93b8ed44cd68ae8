package org.unseen.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.Progress;
import org.unseen.core.Scenario;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.Version;
import org.unseen.core.data.Data;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Study;
import org.unseen.inference.study.CellRun;
import org.unseen.inference.study.FittedScenarios;
import org.unseen.inference.study.Planner;
import org.unseen.inference.study.ScenarioSampler;

/**
 * Simulates data, and measures how methods do on them. The results depend on the seed and never on
 * the threads. Interrupting the calling thread ends the work with a {@link CancellationException}.
 * Immutable, and safe to share among threads.
 *
 * <pre>{@code
 * Study study = Simulator.withDefaults().study(List.of(Scenario.of(Options.defaults()
 *     .with(ScenarioOptions.POPULATION, 100)
 *     .with(ScenarioOptions.OCCASIONS, Occasions.of(5))
 *     .with(ScenarioOptions.HETEROGENEITY, "beta:2,8"))));
 * }</pre>
 *
 * <p>Every method throws {@link InputException} if a scenario is incomplete or contradicts itself.
 */
public final class Simulator {
  private final Catalogue catalogue;

  private Simulator(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** Returns a simulator with all installed methods. */
  public static Simulator withDefaults() {
    return of(Catalogue.installed());
  }

  /** Returns a simulator with the given methods. */
  public static Simulator of(Catalogue catalogue) {
    return new Simulator(catalogue);
  }

  /** Simulates one data set: the first that a study of the scenario would analyse. */
  public Data simulate(Scenario scenario) {
    ScenarioSampler source = new ScenarioSampler(catalogue, ScenarioSampler.single(scenario));
    return source.make(Replicates.stream(source.seed(), 0)).sample().data();
  }

  /** Analyses many simulated data sets for each cell of each scenario's grid. */
  public Study study(List<Scenario> scenarios) {
    List<Scenario> grid = scenarios.stream().flatMap(scenario -> scenario.grid().stream()).toList();
    // Every cell is checked before any is run.
    List<CellRun> runs = grid.stream().map(cell -> new CellRun(catalogue, cell)).toList();
    long total = runs.stream().mapToLong(CellRun::runs).sum();
    List<Study.Cell> cells = new ArrayList<>();
    long finished = 0;
    for (int i = 0; i < runs.size(); i++) {
      long before = finished;
      Progress listener = grid.get(i).options().progress();
      cells.add(runs.get(i).run((task, done, all) -> listener.update(task, before + done, total)));
      finished += runs.get(i).runs();
    }
    return new Study(Version.current(), cells);
  }

  /**
   * Returns scenarios that imitate real data: the fit of {@link ScenarioOptions#MODEL} or, without
   * it, of each default model with at least 5% of the AICc weight, best first.
   */
  public List<Scenario> like(Data data, Options options) {
    return FittedScenarios.of(catalogue, data, options);
  }

  /**
   * Finds the occasions or effort at which the root mean square error is a share {@code cv} of N.
   */
  public Plan plan(Scenario scenario, double cv) {
    return new Planner(catalogue, cv).plan(scenario);
  }

  /** Finds the same for the population that a pilot study suggests. */
  public Plan plan(Data pilot, Options options, double cv) {
    return new Planner(catalogue, cv).plan(pilot, options);
  }
}
