package org.unseen.inference.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.Version;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Logs;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Study;

/**
 * Finds the factor on the odds of being seen at which the error falls to a share of N. That is how
 * lists and two samples grow, as they cannot add occasions.
 */
final class OddsPlan {
  private static final double MOST_FACTOR = 1024;
  private static final double RESOLUTION = 1.08;

  private final Catalogue catalogue;
  private final Scenario scenario;
  private final double cv;
  private final SortedMap<Double, Study.Cell> tried = new TreeMap<>();

  OddsPlan(Catalogue catalogue, Scenario scenario, double cv) {
    this.catalogue = catalogue;
    this.scenario = scenario;
    this.cv = cv;
  }

  Plan plan(Plan.Measure measure) {
    double enough = 1;
    double tooLow = 1;
    while (tooLow > 1 / MOST_FACTOR && reaches(tooLow)) {
      enough = tooLow;
      tooLow /= 4;
    }
    while (!reaches(enough)) {
      if (enough >= MOST_FACTOR) {
        return answer(
            measure,
            null,
            "Even "
                + (int) MOST_FACTOR
                + " times the odds of being seen do not reach this precision. The individuals that are hardest to see are the limit.");
      }
      tooLow = enough;
      enough *= 4;
    }
    while (enough / tooLow > RESOLUTION) {
      double middle = Math.sqrt(enough * tooLow);
      if (reaches(middle)) {
        enough = middle;
      } else {
        tooLow = middle;
      }
    }
    Study.Cell cell = Objects.requireNonNull(tried.get(enough));
    double[] sizes = meanCatches(cell.scenario());
    String outcome =
        String.format(
            Locale.US,
            " The root mean square error of %s is then %.1f%% of N, bias included, for a population of %,.0f.",
            cell.results().get(0).method(),
            100 * Planner.error(cell),
            cell.meanPopulation());
    return measure == Plan.Measure.MARKED
        ? answer(
            measure,
            Math.ceil(sizes[0]),
            String.format(
                    Locale.US,
                    "Mark about %,.0f, and catch about %,.0f in the second sample.",
                    Math.ceil(sizes[0]),
                    Math.ceil(sizes[1]))
                + outcome)
        : answer(
            measure,
            enough,
            String.format(
                    Locale.US,
                    "The odds of being on each list must be %.2f times what they are. The lists would hold about %s, and %,.0f people in all.",
                    enough,
                    Arrays.stream(sizes)
                        .mapToObj(size -> String.format(Locale.US, "%.0f", size))
                        .collect(Collectors.joining(", ")),
                    cell.meanObserved())
                + outcome
                + " Dependence that the scenario lacks would add to it.");
  }

  private double[] meanCatches(Scenario at) {
    ScenarioSampler source = new ScenarioSampler(catalogue, at);
    List<Histories> samples =
        IntStream.range(0, 100)
            .mapToObj(
                run ->
                    (Histories) source.make(Replicates.stream(source.seed(), run)).sample().data())
            .toList();
    return IntStream.range(0, samples.get(0).occasions())
        .mapToDouble(
            j -> samples.stream().mapToLong(sample -> sample.caught(j)).average().orElseThrow())
        .toArray();
  }

  private boolean reaches(double factor) {
    return Planner.error(
            tried.computeIfAbsent(
                factor,
                key ->
                    new CellRun(
                            catalogue,
                            new Scenario(
                                String.format(Locale.ROOT, "%.3g", factor), scaled(factor), null))
                        .run(scenario.options().progress())))
        <= cv;
  }

  private Options scaled(double factor) {
    Options options = scenario.options();
    List<String> lists = ScenarioTemplates.columns(scenario).names();
    if (!options.has(ScenarioOptions.MODEL)) {
      List<Double> given = options.get(ScenarioOptions.TIME_EFFECTS);
      return options.with(
          ScenarioOptions.TIME_EFFECTS,
          (given.isEmpty() ? Collections.nCopies(lists.size(), 1.0) : given)
              .stream().map(effect -> effect * factor).toList());
    }
    String model = options.get(ScenarioOptions.MODEL);
    if (!List.of("m0", "mt", "log-linear").contains(model)) {
      throw new InputException(
          "This plan raises the odds of being seen, which it cannot do in the model "
              + model
              + ". Give --heterogeneity, or the model m0, mt or log-linear.");
    }
    List<String> parameters = new ArrayList<>();
    ModelParameters.values(options.get(ScenarioOptions.PARAMETERS))
        .forEach(
            (name, value) ->
                parameters.add(
                    name
                        + "="
                        + (float)
                            (!model.equals("log-linear")
                                ? Logs.logistic(Logs.logit(value) + Math.log(factor))
                                : value + (lists.contains(name) ? Math.log(factor) : 0))));
    return options.with(ScenarioOptions.PARAMETERS, parameters);
  }

  private Plan answer(Plan.Measure measure, @Nullable Double needed, String reason) {
    return new Plan(
        cv,
        measure,
        needed,
        reason,
        new Study(Version.current(), List.copyOf(tried.values())),
        Double.NaN,
        PlanCurves.tried(
            tried.entrySet(),
            trial ->
                measure == Plan.Measure.MARKED
                    ? Math.ceil(meanCatches(trial.getValue().scenario())[0])
                    : trial.getKey(),
            Map.Entry::getValue));
  }
}
