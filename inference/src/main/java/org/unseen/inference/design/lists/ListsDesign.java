package org.unseen.inference.design.lists;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Histories;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.Figure;
import org.unseen.core.result.Interval;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Supplement;
import org.unseen.core.spi.Allowance;
import org.unseen.core.spi.Candidates;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.core.spi.KnownPopulation;
import org.unseen.inference.design.captures.Allowances;
import org.unseen.inference.design.captures.CaptureDesign;
import org.unseen.inference.design.captures.CaptureReasons;
import org.unseen.inference.design.captures.Completeness;
import org.unseen.inference.design.captures.KnownPopulations;

/** Overlapping registers or observers. */
public final class ListsDesign extends CaptureDesign {
  // Beyond this many lists, a search among log-linear models is too slow to run unasked.
  private static final int MOST_SEARCHED = 10;

  /** Creates the provider. */
  public ListsDesign() {
    super(
        new DesignDescriptor(
            "lists", "Overlapping registers or observers", "individuals", "lists", "Population"));
  }

  @Override
  public Optional<String> obstacle(Captures data) {
    if (losses(data)) {
      return Optional.of("cannot take individuals that were not released");
    }
    return unordered(data)
        ? Optional.empty()
        : Optional.of("needs a column for each list, with no order in time (see --order)");
  }

  @Override
  public boolean usualFor(Captures data) {
    return !twoAtMost(data);
  }

  @Override
  protected List<String> methods(Captures data) {
    if (twoAtMost(data)) {
      return List.of("chapman", "lincoln-petersen", "m0", "mt", "log-linear");
    }
    return searched(data)
        ? List.of(
            LogLinearBayes.ID, ENSEMBLE, "chao", "takahasi", "mt", "latent-class", "log-linear")
        : List.of(
            LogLinearBayes.ID,
            ENSEMBLE,
            "chao",
            "chao-corrected",
            "ichao",
            "ice",
            "jackknife-1",
            "jackknife-interpolated");
  }

  @Override
  protected List<String> preferred(Captures data) {
    if (twoAtMost(data)) {
      return List.of("mt", "m0");
    }
    return data.frequencies().occasions().count() > ShrunkenLogLinear.MOST_LISTS
        ? List.of(ENSEMBLE, "chao")
        : List.of(LogLinearBayes.ID, "mt");
  }

  /** Where the user states which lists depend on each other, that model is the answer. */
  @Override
  public List<String> candidates(Captures data, Options options) {
    boolean ruled = preferred(data).contains(LogLinearBayes.ID);
    boolean stated = options.has(MethodOptions.INTERACTIONS) && searched(data);
    if (stated && !(ruled && regressed(data, options))) {
      return List.of("log-linear", "mt");
    }
    return Stream.of(
            stated ? List.of("log-linear") : List.<String>of(),
            ruled ? List.of(LogLinearBayes.ID) : List.<String>of(),
            ruled && !whole(options) ? preferred(data) : super.candidates(data, options),
            whole(options) && searched(data) ? List.of("log-linear") : List.<String>of())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** The envelope of the log-linear models is computed to stand beside the answer. */
  @Override
  protected Interval widened(Captures data, Interval own, Candidates candidates) {
    candidates.results().stream()
        .filter(result -> result.method().equals("log-linear"))
        .forEach(result -> candidates.interval(result, List.of("lr-envelope")));
    return own;
  }

  private static boolean searched(Captures data) {
    return data.frequencies().occasions().count() <= MOST_SEARCHED;
  }

  @Override
  protected String reason(Captures data, Estimate estimate, Interval interval) {
    if (twoAtMost(data)) {
      return CaptureReasons.TWO_SAMPLES;
    }
    String reach =
        estimate
            .effect(Effect.Kind.COVARIATES)
            .map(effect -> " The reach of the lists depends on " + effect.terms() + ".")
            .orElse("");
    if (estimate.quantiles().isEmpty()) {
      return estimate
              .effect(Effect.Kind.LIST_DEPENDENCE)
              .map(
                  effect ->
                      "It allows for the lists that you said depend on each other: "
                          + effect.terms()
                          + ".")
              .orElse("It takes the lists to be independent, as you asked.")
          + reach
          + " The interval takes that pattern as known. Any other positive dependence makes the estimate too low.";
    }
    return estimate.effect(Effect.Kind.LIST_DEPENDENCE).isEmpty()
        ? CaptureReasons.ensemble(estimate, descriptor())
        : "It lets every pair of lists depend on each other, and takes in a dependence among all the lists that no data can show. More cases would not narrow that part of the interval."
            + reach;
  }

  /** Simpler models of lists are narrow by assumption, so that they disagree is no news. */
  @Override
  protected List<String> ownWarnings(Captures data, Analysis analysis, Options options) {
    List<String> warnings = new ArrayList<>();
    if (data instanceof Histories lists) {
      warnings.addAll(ListWarnings.of(lists, options));
    }
    Recommendation answer = analysis.recommended();
    if (answer != null && regressions().contains(answer.method()) && !twoAtMost(data)) {
      warnings.add(
          "This regression has no term for lists that depend on each other, as where one refers cases to another. Its estimate and its strata are then too low.");
    }
    return warnings;
  }

  @Override
  public Supplement supplement(Captures data, Analysis analysis, Options options) {
    Recommendation answer = analysis.recommended();
    if (answer == null || answer.estimate() == null || !(data instanceof Histories lists)) {
      return Supplement.NONE;
    }
    Supplement shares = Completeness.of(lists, analysis, answer, options);
    List<EstimateTable> tables = new ArrayList<>(shares.tables());
    List<Figure> figures = new ArrayList<>(shares.figures());
    for (EstimateTable table : analysis.tables()) {
      if (table.key().equals(ListTables.DEPENDENCE)) {
        tables.add(ListTables.leftOut(lists, options));
        figures.add(ListTables.figure(table));
      }
    }
    return new Supplement(tables, figures);
  }

  @Override
  public List<KnownPopulation> knownPopulations(Captures data) {
    return data instanceof Histories lists ? KnownPopulations.onEachList(lists) : List.of();
  }

  @Override
  public Optional<Plan.Measure> planMeasure(Captures data) {
    return Optional.of(Plan.Measure.ODDS);
  }

  @Override
  protected Optional<Allowance> ownAllowance(Captures data) {
    return Optional.of(Allowances.LISTS);
  }
}
