package org.unseen.inference.design.captures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Subsets;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Figure;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Status;
import org.unseen.core.result.TestResult;
import org.unseen.core.spi.Allowance;
import org.unseen.core.spi.Candidates;
import org.unseen.core.spi.ConditionalLikelihood;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.core.spi.FitFindings;
import org.unseen.core.spi.FittedModel;
import org.unseen.core.spi.StudyDesign;
import org.unseen.inference.analysis.ModelAverage;
import org.unseen.inference.assumption.Closure;
import org.unseen.inference.assumption.GoodnessOfFit;
import org.unseen.inference.assumption.TimeVariation;
import org.unseen.inference.missing.Imputation;
import org.unseen.inference.open.OpenAnswer;

/**
 * A design for capture data. It recommends the first of its preferred methods that serves, and
 * shares the tests, warnings and figures of such data.
 */
public abstract class CaptureDesign implements StudyDesign<Captures> {
  /** The id of the Bayesian average that most of these designs prefer. */
  protected static final String ENSEMBLE = "ensemble";

  private static final List<String> TRUSTED_INTERVALS =
      List.of("credible", "lr-envelope", "lr", "chao", "normal");

  private final DesignDescriptor descriptor;

  /** Creates a design with its name and words. */
  protected CaptureDesign(DesignDescriptor descriptor) {
    this.descriptor = descriptor;
  }

  /** Returns the ids of the default methods, beside the average and any regression. */
  protected abstract List<String> methods(Captures data);

  /** Returns the ids of the methods that may give the answer, best first. */
  protected abstract List<String> preferred(Captures data);

  /** Returns why the first of the preferred methods is the answer, from what it fitted. */
  protected abstract String reason(Captures data, Estimate estimate, Interval interval);

  /**
   * Returns why there is no answer where no one was seen twice, unless such data still give one.
   */
  protected Optional<String> withoutRecaptures() {
    return Optional.of(
        "There were no recaptures, so these data set no upper limit on the population. More "
            + descriptor.occasions()
            + " or more effort are needed.");
  }

  @Override
  public final DesignDescriptor descriptor() {
    return descriptor;
  }

  @Override
  public final Class<Captures> takes() {
    return Captures.class;
  }

  @Override
  public final List<String> defaults(Captures data, Options options) {
    return Stream.of(
            regressed(data, options) ? regressions() : List.<String>of(),
            methods(data),
            List.of(ModelAverage.ID))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  @Override
  public List<String> candidates(Captures data, Options options) {
    return Stream.concat(
            regressed(data, options) ? regressions().stream().limit(2) : Stream.empty(),
            preferred(data).stream())
        .distinct()
        .toList();
  }

  /** Returns the ids of the methods that take covariates. The first two may give the answer. */
  protected List<String> regressions() {
    return List.of("huggins-average", "huggins");
  }

  /** Tells whether the data or the options call for a regression. */
  protected static boolean regressed(Captures data, Options options) {
    return modelsIndividuals(options) || gaps(data);
  }

  private static boolean modelsIndividuals(Options options) {
    return options.has(MethodOptions.COVARIATES)
        || options.has(MethodOptions.EFFECTS)
        || options.has(MethodOptions.STRATA);
  }

  @Override
  public final List<TestResult> tests(Captures data) {
    List<TestResult> tests = new ArrayList<>();
    if (data instanceof Histories whole && !data.totalsOnly()) {
      Histories histories = Subsets.merged(whole);
      if (histories.losses() == 0 && !gaps(data)) {
        TimeVariation.test(histories).ifPresent(tests::add);
      }
      Closure.test(histories).ifPresent(tests::add);
      tests.addAll(ownTests(histories));
    }
    return tests;
  }

  /** Returns the design's own tests of real histories. */
  protected List<TestResult> ownTests(Histories data) {
    return List.of();
  }

  @Override
  public final FitFindings examine(Captures data, FittedModel fit, Options options) {
    if (data.totalsOnly()) {
      return FitFindings.NONE;
    }
    Optional<double[]> shares =
        options.get(Options.CURVES)
            ? fit.likelihood().frequencyShares(fit.theta())
            : Optional.empty();
    Optional<SubgroupSizes> strata = SubgroupSizes.of(data, fit, options);
    return new FitFindings(
        strata.map(SubgroupSizes::abundance).stream().toList(),
        GoodnessOfFit.test(fit.method(), data, fit.likelihood(), fit.theta()).stream().toList(),
        fit.likelihood() instanceof ConditionalLikelihood model
            ? SubgroupSizes.leverage(model::count, model.detectionProbabilities(fit.theta()))
                .stream()
                .toList()
            : List.of(),
        shares.stream().map(each -> CaptureFigures.fitted(data, each)).toList(),
        List.of(),
        List.of(),
        List.of(),
        strata.map(sizes -> sizes.joint().comparisons(options)).orElse(List.of()));
  }

  @Override
  public Optional<Recommendation> recommend(Captures data, Candidates candidates, Options options) {
    List<String> order = candidates(data, options);
    List<MethodResult> results =
        candidates.results().stream()
            .filter(result -> order.contains(result.method()))
            .sorted(Comparator.comparingInt(result -> order.indexOf(result.method())))
            .toList();
    Optional<String> unbounded =
        withoutRecaptures().filter(why -> data.frequencies().mostTimes() < 2);
    // With no recapture, a model still gives a floor.
    MethodResult chosen =
        results.stream()
            .filter(
                result ->
                    unbounded.isPresent()
                        ? result.model() != null && result.estimate().status() == Status.UNBOUNDED
                        : usable(result))
            .findFirst()
            .or(() -> results.stream().findFirst())
            .orElse(null);
    if (chosen == null) {
      return Optional.empty();
    }
    Interval interval =
        candidates
            .interval(chosen, TRUSTED_INTERVALS)
            .filter(found -> !(unbounded.isPresent() && found.bounded()))
            .map(found -> widened(data, found, candidates))
            .orElse(
                new Interval(
                    "none",
                    options.get(Options.LEVEL),
                    (double) data.observed(),
                    Double.POSITIVE_INFINITY));
    Estimate estimate = chosen.estimate();
    boolean finite = unbounded.isEmpty() && estimate.status().hasEstimate();
    return Optional.of(
        new Recommendation(
            chosen.method(),
            Recommendation.Quantity.POPULATION,
            finite ? estimate.point() : null,
            interval,
            finite
                ? explain(data, chosen, results.get(0), interval)
                : unbounded.orElse(
                    "These data give no estimate. " + String.join(" ", estimate.notes()))));
  }

  @Override
  public Optional<Allowance> allowance(Captures data) {
    return twoAtMost(data) ? Optional.of(Allowances.twoSamples(data)) : ownAllowance(data);
  }

  /** Returns the allowance where there are more than two samples. */
  protected Optional<Allowance> ownAllowance(Captures data) {
    return Optional.empty();
  }

  /** Returns the answer's interval, from that of its method. */
  protected Interval widened(Captures data, Interval own, Candidates candidates) {
    return own;
  }

  /** Returns the least interval that holds two of the same level. */
  protected static Interval spanning(Interval one, Interval other) {
    return new Interval(
        "combined",
        one.level(),
        Math.min(one.lower(), other.lower()),
        Math.max(one.upper(), other.upper()));
  }

  // An interval of no width, from a standard error of 0, would claim certainty.
  private static boolean usable(MethodResult result) {
    Estimate estimate = result.estimate();
    boolean hollow =
        result.model() == null && estimate.quantiles().isEmpty() && estimate.se().orElse(0) == 0;
    return estimate.status() == Status.UNBOUNDED || (estimate.status().hasEstimate() && !hollow);
  }

  private String explain(
      Captures data, MethodResult chosen, MethodResult usual, Interval interval) {
    if (!chosen.method().equals(usual.method())) {
      return "The usual choice, "
          + usual.method()
          + ", gives no answer for these data. "
          + usual.estimate().notes().stream()
              .limit(1)
              .map(note -> note + " ")
              .collect(Collectors.joining())
          + "This is the next one: "
          + chosen.descriptor().description()
          + ".";
    }
    return preferred(data).contains(chosen.method()) || !regressions().contains(chosen.method())
        ? reason(data, chosen.estimate(), interval)
        : CaptureReasons.regression(chosen.estimate());
  }

  @Override
  public List<String> warnings(Captures data, Analysis analysis, Options options) {
    Recommendation answer = analysis.recommended();
    boolean unmodelled =
        modelsIndividuals(options)
            && answer != null
            && answer.estimate() != null
            && !Imputation.reads(analysis.result(answer.method()).descriptor());
    return Stream.of(
            unmodelled
                ? List.of(
                    "The answer is not by a regression, so it uses no covariate and gives no strata.")
                : List.<String>of(),
            CaptureWarnings.of(data, analysis),
            CaptureWarnings.ofRegression(analysis, regressions().get(0), regressions().get(1)),
            ownWarnings(data, analysis, options))
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the design's own warnings: by default, where the models disagree with the answer. */
  protected List<String> ownWarnings(Captures data, Analysis analysis, Options options) {
    return CaptureWarnings.ofModels(analysis);
  }

  /** Tells whether the default analysis was asked for, and not some methods alone. */
  public static boolean whole(Options options) {
    return options.get(Options.METHODS).isEmpty()
        || options.get(Options.METHODS).contains(Options.ALL);
  }

  @Override
  public final List<Figure> figures(Captures data, Analysis analysis) {
    return data.observed() == 0
        ? List.of()
        : Stream.concat(
                ownFigures(data, analysis).stream(),
                new CaptureFigures(descriptor).of(data, analysis.ranked()).stream())
            .toList();
  }

  /** Returns the design's own figures, which come first. */
  protected List<Figure> ownFigures(Captures data, Analysis analysis) {
    return List.of();
  }

  @Override
  public Optional<Plan.Measure> planMeasure(Captures data) {
    return unlimited(data) ? Optional.empty() : Optional.of(Plan.Measure.OCCASIONS);
  }

  @Override
  public Optional<Plan> plan(Captures pilot, Options options) {
    if (gaps(pilot) || OpenAnswer.calledFor(tests(pilot))) {
      throw new InputException(
          "A plan needs a closed pilot in which all were looked for on every occasion, and this is not one. Choose such a part of it with --where, or describe a population with --population and --heterogeneity.");
    }
    return Optional.empty();
  }

  /** Tells whether the counts have no upper limit. */
  protected static boolean unlimited(Captures data) {
    return data.frequencies().occasions().unlimited();
  }

  /** Tells whether there are at most two occasions. */
  protected static boolean twoAtMost(Captures data) {
    return !unlimited(data) && data.frequencies().occasions().count() <= 2;
  }

  /** Tells whether no one was released. */
  protected static boolean removed(Captures data) {
    return data instanceof Histories histories && histories.removal();
  }

  /** Tells whether some were not looked for on every occasion. */
  protected static boolean gaps(Captures data) {
    return data instanceof Histories histories && histories.partlySampled() > 0;
  }

  /** Tells whether some were not released. */
  protected static boolean losses(Captures data) {
    return data instanceof Histories histories && histories.losses() > 0;
  }

  /** Tells whether these are histories whose columns have no order. */
  protected static boolean unordered(Captures data) {
    return data instanceof Histories histories && !histories.design().ordered();
  }
}
