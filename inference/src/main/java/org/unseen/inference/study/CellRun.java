package org.unseen.inference.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.Progress;
import org.unseen.core.Scenario;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.result.Study;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.inference.analysis.AnalysisRun;

/** Makes and analyses the data sets of one scenario. */
public final class CellRun {

  // The row of a study for the recommended answer in each stratum.
  private static final String BY_STRATUM = "each-stratum";

  private record Run(ScenarioSampler.Made made, Analysis analysis) {}

  private final Catalogue catalogue;
  private final Scenario scenario;
  private final ScenarioSampler source;
  private final Map<String, Scorecard> cards = new LinkedHashMap<>();
  private final Map<String, Long> answers = new TreeMap<>();
  private final Moments population = new Moments();
  private final Moments observed = new Moments();
  private long discarded;
  private DesignDescriptor design = DesignDescriptor.UNSTATED;

  /**
   * Prepares a scenario that has no alternatives left.
   *
   * @throws InputException if it is incomplete or contradicts itself
   */
  public CellRun(Catalogue catalogue, Scenario scenario) {
    this.catalogue = catalogue;
    this.scenario = scenario;
    source = new ScenarioSampler(catalogue, scenario);
    List<String> named = scenario.options().get(Options.METHODS);
    (named.isEmpty() ? List.of(Options.RECOMMENDED) : named)
        .stream()
            .filter(id -> !id.equals(Options.ALL))
            .forEach(id -> cards.put(id, new Scorecard()));
  }

  /** Returns the number of data sets to analyse. */
  public long runs() {
    return scenario.options().get(ScenarioOptions.RUNS);
  }

  /** Runs the cell, once. */
  public Study.Cell run(Progress progress) {
    Options options = scenario.options();
    // A simulated population holds none of the misses that the allowance is for.
    Options inner =
        Replicates.inner(
            options.has(Options.ALLOWANCE)
                ? options
                : options.with(Options.ALLOWANCE, Options.AllowanceType.NONE));
    Replicates.run(
        "study",
        runs(),
        options.with(Options.SEED, source.seed()).withProgress(progress),
        random -> {
          ScenarioSampler.Made made = source.make(random);
          return new Run(
              made,
              AnalysisRun.of(
                  catalogue, inner.with(Options.SEED, random.nextLong()), made.sample().data()));
        },
        this::record);
    return new Study.Cell(
        scenario,
        runs(),
        discarded,
        population.mean(),
        observed.mean(),
        cards.entrySet().stream()
            .map(
                card ->
                    card.getValue()
                        .performance(
                            card.getKey(),
                            card.getKey().equals(BY_STRATUM) ? card.getValue().added() : runs(),
                            options.get(Options.LEVEL)))
            .toList(),
        answers.entrySet().stream()
            .map(each -> new Study.Answer(each.getKey(), each.getValue()))
            .sorted(Comparator.comparingLong(each -> -each.runs()))
            .toList());
  }

  /** Returns the design as which the data sets were analysed, once the cell has run. */
  DesignDescriptor design() {
    return design;
  }

  private void record(Run run) {
    design = run.analysis.design();
    Population.Sample sample = run.made.sample();
    double truth = sample.truth();
    population.add(truth);
    observed.add((double) sample.data().observed());
    discarded += run.made.discarded();
    List<String> named = scenario.options().get(Options.METHODS);
    boolean every = named.isEmpty() || named.contains(Options.ALL);
    Recommendation answer = run.analysis.recommended();
    if (answer != null) {
      MethodResult chosen = run.analysis.result(answer.method());
      answers.merge(answer.method(), 1L, Long::sum);
      double raised =
          answer.widened() ? answer.interval().upper() / answer.modelInterval().upper() : 1;
      // The truth of a survey is the number in the covered area, unless its transects were
      // simulated.
      boolean counted = answer.quantity().isSize() || answer.quantity() == sample.quantity();
      Optional<StratumEstimate> total = sample.quantity().in(chosen).map(DerivedQuantity::total);
      card(Options.RECOMMENDED)
          .add(
              truth,
              answer.estimate() == null
                  ? Double.NaN
                  : counted ? answer.estimate() : chosen.estimate().point(),
              total.map(row -> OptionalDouble.of(row.se())).orElse(chosen.estimate().se()),
              (counted ? Stream.of(answer.interval()) : chosen.intervals().stream().limit(1))
                  .map(
                      own ->
                          new Interval(
                              Options.RECOMMENDED,
                              own.level(),
                              own.lower(),
                              own.upper() * (counted ? 1 : raised)))
                  .toList());
    }
    if (answer != null && !sample.strata().isEmpty()) {
      List<StratumEstimate> rows = run.analysis.abundance();
      for (int k = 0; k < sample.strata().size(); k++) {

        card(BY_STRATUM)
            .add(
                sample.strata().get(k),
                rows.isEmpty() ? Double.NaN : rows.get(k).estimate(),
                rows.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(rows.get(k).se()),
                rows.isEmpty() ? List.of() : List.of(rows.get(k).interval()));
      }
    }
    for (MethodResult result : run.analysis.results()) {
      if (every || named.contains(result.method())) {
        Scorecard card = card(result.method());
        sample
            .quantity()
            .in(result)
            .map(DerivedQuantity::total)
            .ifPresentOrElse(
                total ->
                    card.add(
                        truth,
                        total.estimate(),
                        OptionalDouble.of(total.se()),
                        List.of(total.interval())),
                () ->
                    card.add(
                        truth,
                        result.estimate().point(),
                        result.estimate().se(),
                        result.intervals()));
      }
    }
  }

  private Scorecard card(String method) {
    return cards.computeIfAbsent(method, id -> new Scorecard());
  }
}
