package org.unseen.inference.design.spatial;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.Version;
import org.unseen.core.data.Occasions;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Study;
import org.unseen.core.spatial.SpatialOptions;
import org.unseen.inference.study.CellRun;
import org.unseen.inference.study.PlanCurves;
import org.unseen.inference.study.Planner;
import org.unseen.inference.study.Population;

/**
 * Compares spacings of traps: those that a scenario lists or, where it has none, some multiples of
 * σ.
 */
final class SpacingPlan {
  private static final List<Double> SIGMAS = List.of(1.0, 1.5, 2.0, 2.5, 3.0);
  private static final int COUNTED_RUNS = 20;

  private final Catalogue catalogue;
  private final Scenario scenario;
  private final double cv;

  SpacingPlan(Catalogue catalogue, Scenario scenario, double cv) {
    this.catalogue = catalogue;
    this.scenario = scenario;
    this.cv = cv;
  }

  /**
   * Returns the plan, or nothing where there is one spacing and more occasions may reach the aim.
   */
  Optional<Plan> plan() {
    List<Scenario> cells = scenario.grid();
    if (cells.stream()
            .map(cell -> cell.options().without(SpatialOptions.SPACING))
            .distinct()
            .count()
        > 1) {
      throw new InputException(
          "A plan compares only alternatives of --spacing. Give one of each other, or run a study.");
    }
    if (scenario.like() == null && !scenario.options().has(SpatialOptions.SPACING)) {
      double sigma = new SpatialScenario(catalogue, cells.get(0)).sigma();
      return Optional.of(
          compare(
              SIGMAS.stream()
                  .map(
                      times ->
                          new BigDecimal(times * sigma, new MathContext(2))
                              .stripTrailingZeros()
                              .toPlainString())
                  .map(
                      spacing ->
                          scenario.with(
                              cells
                                  .get(0)
                                  .options()
                                  .withText(SpatialOptions.SPACING.name(), spacing)))
                  .toList()));
    }
    return cells.size() > 1 ? Optional.of(compare(cells)) : hopeless();
  }

  private Plan compare(List<Scenario> spacings) {
    List<Study.Cell> cells =
        spacings.stream()
            .map(each -> new CellRun(catalogue, each).run(each.options().progress()))
            .toList();
    Study.Cell best = cells.stream().min(Comparator.comparingDouble(Planner::error)).orElseThrow();
    double error = Planner.error(best);
    String spacing = best.scenario().options().asText().get(SpatialOptions.SPACING.name());
    return new Plan(
        cv,
        Plan.Measure.SPACING,
        error <= cv ? best.scenario().options().get(SpatialOptions.SPACING) : null,
        Double.isInfinite(error)
            ? "At each of these spacings the data too often give no estimate. Use more traps or more occasions."
            : String.format(
                Locale.ROOT,
                "Of these spacings, %s is the best. With it, the root mean square error of %s is %.1f%% of the density, bias included, and about %.0f animals are caught.%s",
                spacing,
                best.results().get(0).method(),
                100 * error,
                best.meanObserved(),
                error <= cv
                    ? ""
                    : " That misses the aim. Use more traps, or give --spacing "
                        + spacing
                        + " for the occasions that reach it."),
        new Study(Version.current(), cells),
        Double.NaN,
        PlanCurves.tried(
            cells, cell -> cell.scenario().options().get(SpatialOptions.SPACING), cell -> cell));
  }

  // The number caught is Poisson, so n animals never give a CV below 1/√n, however well they are
  // known.
  private Optional<Plan> hopeless() {
    Population longest =
        new SpatialScenario(
                catalogue,
                scenario.with(
                    scenario
                        .options()
                        .with(ScenarioOptions.OCCASIONS, Occasions.of(Planner.MOST_OCCASIONS))))
            .population();
    double caught =
        IntStream.range(0, COUNTED_RUNS)
            .mapToLong(
                run ->
                    longest
                        .draw(Replicates.stream(scenario.options().get(Options.SEED), run))
                        .data()
                        .observed())
            .average()
            .orElseThrow();
    return caught * cv * cv >= 1
        ? Optional.empty()
        : Optional.of(
            new Plan(
                cv,
                Plan.Measure.OCCASIONS,
                null,
                String.format(
                    Locale.US,
                    "No number of occasions reaches this precision, which needs at least %,.0f animals. Even %d occasions would catch about %,.0f. Use more traps, or space them more widely.",
                    Math.ceil(1 / (cv * cv) - 1e-9),
                    Planner.MOST_OCCASIONS,
                    caught),
                new Study(Version.current(), List.of())));
  }
}
