package org.unseen.inference.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.Version;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.numeric.Subgroups;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.result.Validation;
import org.unseen.core.spi.KnownPopulation;
import org.unseen.inference.analysis.AnalysisRun;
import org.unseen.inference.analysis.DesignedData;
import org.unseen.inference.missing.Imputation;

/** Tries methods on the known populations that a design finds within real data. */
public final class ValidationRun {
  private static final int LEAST_SEEN = 10;
  // Nothing is scored beyond this multiple of the number seen.
  private static final double REACH = 100;

  private ValidationRun() {}

  /**
   * Returns the validation.
   *
   * @param designed the options with the design of the input
   * @throws InputException if the data hold no such population
   */
  public static Validation of(Catalogue catalogue, Input input, Options designed) {
    List<Case> all = new ArrayList<>();
    for (Input.Group group : input.groups()) {
      all.addAll(cases(catalogue, group, designed));
    }
    if (all.isEmpty()) {
      throw new InputException(
          input.name()
              + ": These data hold no population of known size. Give three or more lists, or the histories of three or more trapping occasions.");
    }
    List<Case> used = all.stream().filter(known -> known.data().observed() >= LEAST_SEEN).toList();
    if (used.isEmpty()) {
      throw new InputException(
          input.name()
              + ": In every population of known size, fewer than "
              + LEAST_SEEN
              + " were seen again, which is too few to try a method on. Give 'unseen study --like' these data instead.");
    }
    // With one list or occasion fewer, a part may be another kind of study.
    Options inner = Replicates.inner(designed.without(Options.DESIGN));
    List<Validation.Trial> trials =
        Replicates.each(
                "validation",
                used,
                designed,
                known -> trials(known, AnalysisRun.of(catalogue, inner, known.data())))
            .stream()
            .flatMap(List::stream)
            .toList();
    double level = designed.get(Options.LEVEL);
    List<Validation.Score> scores =
        trials.stream()
            .collect(
                Collectors.groupingBy(
                    Validation.Trial::method, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(own -> score(own, level))
            .sorted(
                Comparator.comparing(
                        (Validation.Score score) -> !score.method().equals(Options.RECOMMENDED))
                    .thenComparingInt(
                        score -> designed.has(MethodOptions.STRATA) ? -score.cases() : 0)
                    .thenComparingDouble(Validation.Score::score))
            .toList();
    List<String> notes = new ArrayList<>(input.warnings());
    if (designed.has(MethodOptions.STRATA)) {
      notes.add(
          "Each stratum of a population is a case too, from the same fit. A method that gives no strata is scored on the totals alone, and is listed after those that do. Any gaps in the covariates were filled first.");
    }
    if (used.size() < all.size()) {
      notes.add(
          "Left out, as fewer than "
              + LEAST_SEEN
              + " were seen again: "
              + all.stream()
                  .filter(known -> !used.contains(known))
                  .map(Case::name)
                  .collect(Collectors.joining("; "))
              + ".");
    }
    if (used.stream()
        .allMatch(
            known ->
                known.data() instanceof Captures part
                    && part.frequencies().occasions().equals(Occasions.of(2)))) {
      notes.add(
          "Each case has only two lists or occasions, so it tries the model of independence and not the rule that answers for your data. A miss shows that they depend on each other.");
    }
    notes.add(
        String.format(
            Locale.ROOT,
            "%s little. A method whose intervals hold the truth only %.0f%% of the time would still pass %s one time in 20, and cases from one study are not independent. Do not choose a method by this ranking alone.",
            used.size() == 1 ? "One case proves" : used.size() + " cases prove",
            100 * Math.pow(0.05, 1.0 / used.size()),
            used.size() == 1 ? "it" : "them all"));
    notes.add(
        "Those who were seen once are easier to see again than the whole population is. A miss here is a warning, but a hit is no guarantee.");
    return new Validation(Version.current(), input.name(), level, trials, scores, notes);
  }

  private record Stratum(String label, long size, long seen) {}

  private record Case(String name, Data data, long size, List<Stratum> strata) {}

  // A stratum's part of a known population is what the design finds within the stratum alone.
  private static List<Case> cases(Catalogue catalogue, Input.Group group, Options options) {
    Data data = Imputation.filled(group.data(), options);
    Map<String, List<Stratum>> strata = new HashMap<>();
    if (options.has(MethodOptions.STRATA) && data instanceof Histories whole) {
      Subgroups parts = new Subgroups(whole.covariates(), whole.size(), options);
      for (int s = 0; s < parts.size(); s++) {
        int own = s;
        int[] rows = IntStream.range(0, whole.size()).filter(row -> parts.of(row) == own).toArray();
        Histories part =
            Histories.of(
                whole.design(),
                Arrays.stream(rows).mapToObj(whole::history).toList(),
                Arrays.stream(rows).mapToLong(whole::count).toArray(),
                Covariates.NONE);
        for (KnownPopulation known : DesignedData.of(catalogue, part, options).knownPopulations()) {
          strata
              .computeIfAbsent(known.name(), name -> new ArrayList<>())
              .add(new Stratum(parts.label(s), known.size(), known.data().observed()));
        }
      }
    }
    return DesignedData.of(catalogue, data, options).knownPopulations().stream()
        .map(
            known ->
                new Case(
                    (group.name() == null ? "" : group.name() + ", ") + known.name(),
                    known.data(),
                    known.size(),
                    strata.getOrDefault(known.name(), List.of())))
        .toList();
  }

  private static List<Validation.Trial> trials(Case known, Analysis analysis) {
    List<Validation.Trial> trials = new ArrayList<>();
    Stratum whole = new Stratum("", known.size, known.data.observed());
    Recommendation answer = analysis.recommended();
    if (answer != null) {
      double estimate = Objects.requireNonNullElse(answer.estimate(), Double.NaN);
      trials.add(
          trial(known.name, whole, Options.RECOMMENDED, estimate, Optional.of(answer.interval())));
      trials.addAll(ofStrata(known, Options.RECOMMENDED, analysis.abundance()));
    }
    for (MethodResult result : analysis.results()) {
      double estimate = result.estimate().value().orElse(Double.NaN);
      trials.add(
          trial(
              known.name,
              whole,
              result.method(),
              estimate,
              result.intervals().stream().findFirst()));
      trials.addAll(ofStrata(known, result.method(), result.abundance()));
    }
    return trials;
  }

  private static List<Validation.Trial> ofStrata(
      Case known, String method, List<StratumEstimate> rows) {
    return known.strata.stream()
        .flatMap(
            stratum ->
                rows.stream()
                    .limit(Math.max(0, rows.size() - 1))
                    .filter(row -> row.stratum().equals(stratum.label))
                    .map(
                        row ->
                            trial(
                                known.name + ", " + stratum.label,
                                stratum,
                                method,
                                row.estimate(),
                                Optional.of(row.interval()))))
        .toList();
  }

  private static Validation.Trial trial(
      String name, Stratum known, String method, double estimate, Optional<Interval> interval) {
    return new Validation.Trial(
        name,
        known.size,
        known.seen,
        method,
        estimate,
        interval.map(Interval::lower).orElse((double) known.seen),
        interval.map(Interval::upper).orElse(Double.POSITIVE_INFINITY));
  }

  // The interval score of Gneiting and Raftery (2007), on ln N.
  private static Validation.Score score(List<Validation.Trial> trials, double level) {
    ToDoubleFunction<Validation.Trial> lower =
        trial -> Math.floor(inReach(trial, trial.lower()) + 1e-6);
    ToDoubleFunction<Validation.Trial> upper =
        trial -> Math.ceil(inReach(trial, trial.upper()) - 1e-6);
    ToDoubleFunction<Validation.Trial> ratio =
        trial -> upper.applyAsDouble(trial) / lower.applyAsDouble(trial);
    ToDoubleFunction<Validation.Trial> miss =
        trial ->
            Math.max(
                0,
                Math.max(
                    Math.log(lower.applyAsDouble(trial) / trial.truth()),
                    Math.log(trial.truth() / upper.applyAsDouble(trial))));
    return new Validation.Score(
        trials.get(0).method(),
        trials.size(),
        (int) trials.stream().filter(Validation.Trial::covers).count(),
        (int) trials.stream().filter(trial -> lower.applyAsDouble(trial) <= trial.truth()).count(),
        StatUtils.percentile(trials.stream().mapToDouble(ratio).toArray(), 50),
        trials.stream()
            .mapToDouble(
                trial -> Math.abs(Math.log(inReach(trial, trial.estimate()) / trial.truth())))
            .average()
            .orElseThrow(),
        trials.stream()
            .mapToDouble(
                trial ->
                    Math.log(ratio.applyAsDouble(trial))
                        + 2 / (1 - level) * miss.applyAsDouble(trial))
            .average()
            .orElseThrow());
  }

  private static double inReach(Validation.Trial trial, double size) {
    return Double.isNaN(size)
        ? REACH * trial.observed()
        : Math.max((double) trial.observed(), Math.min(REACH * trial.observed(), size));
  }
}
