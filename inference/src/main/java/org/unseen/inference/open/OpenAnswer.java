package org.unseen.inference.open;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Histories;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Curve;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Figure;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.result.TestResult;
import org.unseen.core.spi.Candidates;
import org.unseen.core.spi.Descriptor;
import org.unseen.inference.assumption.Closure;

/** Finds that a trapped population was not closed, and answers for it. */
public final class OpenAnswer {
  /** The level at which both tests must reject. */
  static final double LEVEL = 0.01;

  private static final String CAUTION =
      "The population was not closed: individuals came or went during the study, as the tests of closure and of survival both show.";

  /** Whether the answer is that for a closed population, whatever the tests say. */
  public static final Option<Boolean> CLOSED =
      Option.flag("closed", "Give a closed estimate even where the tests find the population open");

  private OpenAnswer() {}

  /**
   * Returns a closed answer for such a population. Chao's bound cannot take arrivals for a
   * behavioural response.
   */
  public static Optional<Recommendation> kept(Candidates candidates, Options options) {
    return candidates
        .fit("chao", options)
        .flatMap(
            fit ->
                candidates
                    .interval(fit, List.of("chao"))
                    .map(
                        interval ->
                            new Recommendation(
                                    fit.method(),
                                    Recommendation.Quantity.POPULATION,
                                    fit.estimate().point(),
                                    interval,
                                    "It is Chao's lower bound, as the usual rule takes arrivals for a behavioural response.")
                                .saying(
                                    CAUTION
                                        + " This closed estimate is likely to exceed the number present at one time. Shorter --sessions may be closed, and --option closed=false gives the superpopulation.",
                                    "")));
  }

  /** Tells whether the tests of closure and of survival both reject. */
  public static boolean calledFor(List<TestResult> tests) {
    return Stream.of(Closure.ID, Survival.ID)
        .allMatch(
            id -> tests.stream().anyMatch(test -> test.test().equals(id) && test.p() < LEVEL));
  }

  /** Returns the superpopulation, by the form of {@link JollySeber} with the least AICc. */
  public static Recommendation of(Captures data, Candidates candidates, Options options) {
    Options chosen =
        options
            .with(JollySeber.SELECT, true)
            .with(
                MethodOptions.EFFECTS,
                options.get(MethodOptions.EFFECTS).stream()
                    .filter("time"::equalsIgnoreCase)
                    .toList());
    Interval floor =
        new Interval(
            "none", options.get(Options.LEVEL), (double) data.observed(), Double.POSITIVE_INFINITY);
    MethodResult fit = candidates.fit(JollySeber.ID, chosen).orElse(null);
    if (fit == null) {
      return new Recommendation(
              candidates.results().get(0).method(),
              Recommendation.Quantity.SUPERPOPULATION,
              null,
              floor,
              "There is no estimate, as the model of an open population cannot allow for occasions with no effort. Use --by for the places that share their occasions, or give --missing zero to take the gaps as not seen.")
          .saying(CAUTION, "");
    }
    boolean finite = fit.estimate().status().hasEstimate();
    return new Recommendation(
            fit.method(),
            Recommendation.Quantity.SUPERPOPULATION,
            finite ? fit.estimate().point() : null,
            candidates.interval(fit, List.of("lr-envelope", "lr")).orElse(floor),
            finite
                ? reason(fit)
                : "These data give no estimate. " + String.join(" ", fit.estimate().notes()))
        .saying(CAUTION, "");
  }

  private static Optional<DerivedQuantity> target(MethodResult fit, String name) {
    return fit.derived().stream()
        .filter(quantity -> quantity.kind().key().equals(name))
        .findFirst();
  }

  private static String reason(MethodResult fit) {
    StratumEstimate present = target(fit, JollySeber.PRESENT).orElseThrow().total();
    DerivedQuantity survival = target(fit, JollySeber.SURVIVAL).orElseThrow();
    return String.format(
        Locale.US,
        "The superpopulation is all who were present on at least one occasion. The number present at one time averaged %,.0f (%s), and survival was %.3f %s. %s",
        present.estimate(),
        present.interval().bounded()
            ? String.format(
                Locale.US, "%,.0f to %,.0f", present.interval().lower(), present.interval().upper())
            : String.format(Locale.US, "%,.0f or more", present.interval().lower()),
        survival.total().estimate(),
        survival.unit(),
        effects(fit.estimate()));
  }

  private static String effects(Estimate estimate) {
    return (estimate.effect(Effect.Kind.HETEROGENEITY).isPresent()
            ? "It allows for some being easier to catch than others. "
            : "Individuals show no clear difference in capture. ")
        + (estimate.effect(Effect.Kind.TIME).isPresent()
            ? "The occasions differ, and the first and last are taken to be like their neighbours, which no data can check. "
            : "")
        + "No method can count those that are almost never seen.";
  }

  /** Returns the warnings of an analysis of such a population. */
  public static List<String> warnings(Analysis analysis, Options options) {
    Recommendation answer = analysis.recommended();
    if (answer == null) {
      return analysis.results().stream()
              .allMatch(result -> result.descriptor().has(Descriptor.Trait.OPEN))
          ? List.of()
          : List.of(
              CAUTION
                  + " Methods for a closed population are unsuitable. Leave out --method, or give --method "
                  + JollySeber.ID
                  + ".");
    }
    List<String> warnings = new ArrayList<>();
    if (answer.estimate() != null) {
      warnings.addAll(analysis.result(answer.method()).estimate().notes());
    }
    if (options.has(MethodOptions.COVARIATES)
        || options.has(MethodOptions.STRATA)
        || !options.get(MethodOptions.EFFECTS).stream().allMatch("time"::equalsIgnoreCase)) {
      warnings.add(
          "The answer uses no covariate, stratum or behavioural response. For an answer for each subgroup, give --by.");
    }
    return warnings;
  }

  /** Returns the numbers present over time, if the model was fitted. */
  public static Optional<Figure> figure(Histories data, Analysis analysis) {
    return analysis.results().stream()
        .filter(result -> result.method().equals(JollySeber.ID) && !result.abundance().isEmpty())
        .findFirst()
        .map(fit -> figure(Periods.of(data), fit.abundance()));
  }

  private static Figure figure(Periods periods, List<StratumEstimate> rows) {
    List<Integer> all = IntStream.range(0, periods.data().occasions()).boxed().toList();
    return new Figure(
        "numbers-over-time",
        "Numbers present over time",
        "The line is the number present on each occasion under the Jolly-Seber model, and the band joins its intervals. Points are the numbers caught.",
        periods.axis(),
        Figure.Scale.counts("Number of individuals"),
        List.of(
            new Figure.Line(
                "present",
                all.stream()
                    .map(j -> new Curve.Point(periods.place(j), rows.get(j).estimate()))
                    .toList(),
                all.stream()
                    .map(
                        j ->
                            new Curve.Span(
                                periods.place(j),
                                rows.get(j).interval().lower(),
                                rows.get(j).interval().upper()))
                    .toList()),
            new Figure.Points(
                "caught",
                all.stream()
                    .map(j -> new Curve.Point(periods.place(j), (double) periods.data().caught(j)))
                    .toList())));
  }
}
