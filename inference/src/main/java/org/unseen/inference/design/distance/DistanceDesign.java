package org.unseen.inference.design.distance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Figure;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Recommendation;
import org.unseen.core.spi.Candidates;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.core.spi.DistanceLikelihood;
import org.unseen.core.spi.FitFindings;
import org.unseen.core.spi.FittedModel;
import org.unseen.core.spi.StudyDesign;

/** Distances from lines or points. */
public final class DistanceDesign implements StudyDesign<Distances> {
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
    return options.get(MethodOptions.COVARIATES).isEmpty()
        ? List.of("half-normal", "hazard-rate", "uniform")
        : List.of("half-normal", "hazard-rate");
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
    double level = options.get(Options.LEVEL);
    StratifiedDensity density =
        new StratifiedDensity(data, model, conditional.theta(), conditional.covariance(), level);
    DetectionFit detection = new DetectionFit(data, model, conditional.theta());
    List<String> notes = new ArrayList<>();
    List<DerivedQuantity> derived =
        SurveyBootstrap.ifAsked(data, fit, density.quantities(), options, notes);
    notes.addAll(density.notes());
    return new FitFindings(
        derived,
        detection.tests(fit.method()),
        notes,
        options.get(Options.CURVES)
            ? detection.curves(conditional.covariance(), level)
            : List.of());
  }

  @Override
  public Optional<Recommendation> recommend(
      Distances data, Candidates candidates, Options options) {
    return SurveyAnswer.of(data, candidates, options.get(Options.LEVEL));
  }

  @Override
  public List<String> warnings(Distances data, Analysis analysis) {
    return SurveyWarnings.of(data, analysis);
  }

  @Override
  public List<Figure> figures(Distances data, Analysis analysis) {
    return analysis.ranked().stream()
        .limit(1)
        .flatMap(best -> SurveyFigures.of(data, best).stream())
        .toList();
  }

  @Override
  public Optional<Plan.Measure> planMeasure(Distances data) {
    return Optional.of(Plan.Measure.EFFORT);
  }
}
