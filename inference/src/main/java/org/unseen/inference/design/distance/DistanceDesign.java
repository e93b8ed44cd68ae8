package org.unseen.inference.design.distance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Figure;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Recommendation;
import org.unseen.core.spi.Allowance;
import org.unseen.core.spi.Candidates;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.core.spi.DistanceLikelihood;
import org.unseen.core.spi.FitFindings;
import org.unseen.core.spi.FittedModel;
import org.unseen.core.spi.StudyDesign;
import org.unseen.inference.design.captures.Allowances;

/** Distances from lines or points. */
public final class DistanceDesign implements StudyDesign<Distances> {
  static final String TWO_OBSERVERS = "double-observer";
  static final List<String> KEYS = List.of("half-normal", "hazard-rate", "uniform");

  private static final DesignDescriptor DESCRIPTOR =
      new DesignDescriptor(
          "distance",
          "Distances from lines or points",
          "detections",
          "transects",
          "Number in the covered area");

  /** Creates the provider. */
  public DistanceDesign() {}

  @Override
  public DesignDescriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Class<Distances> takes() {
    return Distances.class;
  }

  @Override
  public List<String> defaults(Distances data, Options options) {
    boolean plain = options.get(MethodOptions.COVARIATES).isEmpty();
    if (data.twoObservers()) {
      return plain
          ? List.of(TWO_OBSERVERS, "double-observer-full", "half-normal")
          : List.of(TWO_OBSERVERS, "double-observer-full");
    }
    return plain
        ? Stream.concat(Stream.of(DetectionAverage.ID), KEYS.stream()).toList()
        : List.of("half-normal", "hazard-rate");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MethodOptions.STRATA, MethodOptions.TOTAL, MethodOptions.VARIANCE);
  }

  @Override
  public Options defaultOptions(Distances data, Options given) {
    return given.get(MethodOptions.COVARIATES).isEmpty() && !given.has(MethodOptions.ADJUSTMENT)
        ? given.with(MethodOptions.ADJUSTMENT, MethodOptions.Adjustment.COSINE)
        : given;
  }

  /** Density always comes from the conditional fit. */
  @Override
  public FitFindings examine(Distances data, FittedModel fit, Options options) {
    FittedModel conditional = fit.conditional().orElse(null);
    if (conditional == null) {
      return new FitFindings(
          List.of(),
          List.of(),
          List.of("There is no density: the conditional likelihood gives no estimate."),
          List.of());
    }
    if (!(conditional.likelihood() instanceof DistanceLikelihood model)) {
      return FitFindings.NONE;
    }
    Inclusion inclusion = Inclusion.of(conditional);
    SurveyEstimates estimates = new SurveyEstimates(data, inclusion, options);
    boolean trials = Arrays.stream(inclusion.weights).anyMatch(weight -> weight == 0);
    DetectionFit detection =
        new DetectionFit(
            trials ? DetectionFit.byFirstObserver(data) : data, model, conditional.theta());
    List<Curve> curves =
        options.get(Options.CURVES)
            ? detection.curves(conditional.covariance(), options.get(Options.LEVEL))
            : List.of();
    return new SurveyBootstrap(data, fit, inclusion, options)
        .applyTo(
            new FitFindings(
                estimates.quantities(),
                detection.tests(fit.method()),
                estimates.notes(),
                curves,
                estimates.varianceShares(),
                List.of()));
  }

  @Override
  public Optional<Recommendation> recommend(
      Distances data, Candidates candidates, Options options) {
    return SurveyAnswer.of(data, candidates, options.get(Options.LEVEL))
        .map(answer -> SurveyWarnings.cautioned(data, answer));
  }

  @Override
  public List<String> warnings(Distances data, Analysis analysis, Options options) {
    return SurveyWarnings.of(data, analysis, options);
  }

  @Override
  public List<Figure> figures(Distances data, Analysis analysis) {
    return SurveyFigures.of(data, analysis.ranked());
  }

  @Override
  public Optional<Plan.Measure> planMeasure(Distances data) {
    return Optional.of(Plan.Measure.EFFORT);
  }

  @Override
  public Optional<Allowance> allowance(Distances data) {
    return Optional.of(Allowances.SURVEY);
  }
}
