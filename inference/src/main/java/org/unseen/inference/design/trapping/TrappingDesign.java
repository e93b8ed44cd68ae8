package org.unseen.inference.design.trapping;

import java.util.List;
import java.util.Optional;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Histories;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Figure;
import org.unseen.core.result.Interval;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.TestResult;
import org.unseen.core.spi.Allowance;
import org.unseen.core.spi.Candidates;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.core.spi.KnownPopulation;
import org.unseen.inference.design.captures.Allowances;
import org.unseen.inference.design.captures.CaptureDesign;
import org.unseen.inference.design.captures.CaptureReasons;
import org.unseen.inference.design.captures.KnownPopulations;
import org.unseen.inference.open.OpenAnswer;
import org.unseen.inference.open.Survival;

/** Marked individuals on occasions in time. */
public final class TrappingDesign extends CaptureDesign {
  /** Creates the provider. */
  public TrappingDesign() {
    super(DesignDescriptor.of("trapping", "Marked individuals on occasions in time"));
  }

  @Override
  public Optional<String> obstacle(Captures data) {
    if (unlimited(data)) {
      return Optional.of("needs a number of occasions, and these counts are unlimited");
    }
    if (removed(data)) {
      return Optional.of("needs releases, and everyone here was removed");
    }
    return unordered(data) && !losses(data)
        ? Optional.of("needs occasions in time, and these were read as lists (see --order)")
        : Optional.empty();
  }

  @Override
  public boolean usualFor(Captures data) {
    return !twoAtMost(data);
  }

  @Override
  protected List<String> methods(Captures data) {
    if (data.totalsOnly()) {
      return manyUnmarked(data)
          ? List.of("schnabel", "schumacher-eschmeyer", "mt")
          : List.of("mt", "schnabel", "schumacher-eschmeyer", "m0", "mb");
    }
    return losses(data)
        ? List.of(ENSEMBLE, "m0", "mt", "mb", "mtb")
        : List.of(
            ENSEMBLE,
            "coverage-adjusted-3",
            "overton",
            "chao-lee-jeng-1",
            "jackknife-interpolated",
            "chao",
            "m0",
            "mt",
            "mb",
            "beta-binomial",
            "mh-mixture");
  }

  @Override
  protected List<String> preferred(Captures data) {
    return manyUnmarked(data)
        ? List.of("schnabel", "mt")
        : data.totalsOnly() ? List.of("mt", "schnabel") : List.of(ENSEMBLE, "m0");
  }

  @Override
  protected List<TestResult> ownTests(Histories data) {
    return Survival.test(data).stream().toList();
  }

  @Override
  public Optional<Recommendation> recommend(Captures data, Candidates candidates, Options options) {
    if (!OpenAnswer.calledFor(candidates.tests())) {
      return super.recommend(data, candidates, options);
    }
    return (options.get(OpenAnswer.CLOSED)
            ? OpenAnswer.kept(candidates, options)
            : Optional.<Recommendation>empty())
        .or(() -> Optional.of(OpenAnswer.of(data, candidates, options)));
  }

  @Override
  public List<Option<?>> options() {
    return List.of(OpenAnswer.CLOSED);
  }

  @Override
  public List<String> warnings(Captures data, Analysis analysis, Options options) {
    return OpenAnswer.calledFor(analysis.tests())
        ? OpenAnswer.warnings(analysis, options)
        : super.warnings(data, analysis, options);
  }

  @Override
  protected List<Figure> ownFigures(Captures data, Analysis analysis) {
    return data
        .as(Histories.class)
        .flatMap(histories -> OpenAnswer.figure(histories, analysis))
        .stream()
        .toList();
  }

  @Override
  protected String reason(Captures data, Estimate estimate, Interval interval) {
    if (manyUnmarked(data)) {
      return "Many were caught and not released with a mark. The estimate takes them to have been put back, and the interval also allows for their removal. If they were removed, give them in a column headed dead.";
    }
    return data.totalsOnly()
        ? "It lets the capture probability differ between samples. Totals cannot show whether some are easier to catch than others; if they are, the estimate is too low."
        : CaptureReasons.ensemble(estimate, descriptor());
  }

  @Override
  public List<KnownPopulation> knownPopulations(Captures data) {
    return data instanceof Histories histories && !data.totalsOnly()
        ? KnownPopulations.markedFirst(histories)
        : List.of();
  }

  // The models take the lost to be gone. Below a tenth, that hardly matters.
  private static boolean manyUnmarked(Captures data) {
    return data instanceof Histories totals
        && totals.design().returnsPossible()
        && data.totalsOnly()
        && 10 * totals.losses() > totals.observed();
  }

  @Override
  protected Interval widened(Captures data, Interval own, Candidates candidates) {
    if (!manyUnmarked(data)) {
      return own;
    }
    return candidates.results().stream()
        .filter(result -> preferred(data).contains(result.method()))
        .flatMap(result -> candidates.interval(result, List.of("lr", "poisson")).stream())
        .reduce(CaptureDesign::spanning)
        .orElse(own);
  }

  @Override
  protected List<String> ownWarnings(Captures data, Analysis analysis, Options options) {
    // The interval then spans mt's, so that they differ is no news.
    return manyUnmarked(data) ? List.of() : super.ownWarnings(data, analysis, options);
  }

  @Override
  protected Optional<Allowance> ownAllowance(Captures data) {
    return data.totalsOnly() ? Optional.of(Allowances.TOTALS) : Optional.empty();
  }
}
