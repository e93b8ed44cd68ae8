package org.unseen.inference.design.spatial;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.unseen.core.Catalogue;
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Figure;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spi.Candidates;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.FitFindings;
import org.unseen.core.spi.FittedModel;
import org.unseen.core.spi.StudyDesign;
import org.unseen.inference.engine.Average;
import org.unseen.inference.fit.CurveDesign;
import org.unseen.inference.spatial.SpatialLikelihood;
import org.unseen.inference.spatial.SpatialModel;
import org.unseen.inference.study.Population;
import org.unseen.inference.study.ScenarioDesign;

/** Marked animals at traps or cameras whose places are known. */
public final class SpatialDesign
    implements StudyDesign<SpatialCaptures>, CurveDesign, ScenarioDesign {
  private static final DesignDescriptor DESCRIPTOR =
      new DesignDescriptor(
          SpatialCaptures.DESIGN,
          "Marked animals at traps or cameras whose places are known",
          "animals",
          "occasions",
          "Number of activity centres around the traps");

  /** Creates the provider. */
  public SpatialDesign() {}

  @Override
  public DesignDescriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Class<SpatialCaptures> takes() {
    return SpatialCaptures.class;
  }

  @Override
  public DetectabilityModel<?> model(DetectionFunction function) {
    return new SpatialModel(function);
  }

  @Override
  public Trial trial(Options options) {
    return SpatialScenario.trial(options);
  }

  @Override
  public List<String> defaults(SpatialCaptures data, Options options) {
    return List.of(SpatialAverage.ID, "half-normal", "negative-exponential");
  }

  @Override
  public List<String> candidates(SpatialCaptures data, Options options) {
    return List.of(SpatialAverage.ID);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MethodOptions.STRATA, MethodOptions.TOTAL);
  }

  @Override
  public FitFindings examine(SpatialCaptures data, FittedModel fit, Options options) {
    return fit.likelihood() instanceof SpatialLikelihood model
        ? SpatialFindings.of(
            Average.of(List.of(model.fit(fit.theta(), fit.covariance())), only -> 0),
            "log-normal",
            model.region(),
            options)
        : FitFindings.NONE;
  }

  @Override
  public Optional<Recommendation> recommend(
      SpatialCaptures data, Candidates candidates, Options options) {
    return candidates.results().stream()
        .filter(result -> result.method().equals(SpatialAverage.ID))
        .findFirst()
        .map(result -> answer(result, options));
  }

  private static Recommendation answer(MethodResult result, Options options) {
    Estimate estimate = result.estimate();
    Optional<StratumEstimate> total =
        result.derived(DerivedQuantity.Kind.DENSITY).map(DerivedQuantity::total);
    return new Recommendation(
        result.method(),
        Recommendation.Quantity.DENSITY,
        total.map(StratumEstimate::estimate).orElse(null),
        total
            .map(StratumEstimate::interval)
            .orElse(new Interval("none", options.get(Options.LEVEL), 0, Double.POSITIVE_INFINITY)),
        total.isEmpty() ? estimate.notes().get(0) : reason(estimate));
  }

  private static String reason(Estimate estimate) {
    return "It allows for any shape of the detection function from exponential to flat-topped"
        + estimate
            .effect(Effect.Kind.BEHAVIOUR)
            .map(
                effect ->
                    ", and for a behavioural response"
                        + (effect.probability() == 1
                            ? ""
                            : String.format(
                                Locale.ROOT,
                                ", whose probability is %.0f%%",
                                100 * effect.probability())))
            .orElse("")
        + "."
        + estimate
            .effect(Effect.Kind.TIME)
            .map(effect -> " Each occasion has its own capture probability.")
            .orElse("")
        + estimate
            .effect(Effect.Kind.COVARIATES)
            .map(effect -> " Capture probability and range depend on " + effect.terms() + ".")
            .orElse("")
        + " It assumes that activity centres stay in place. If some animals range much farther than others for unrecorded reasons, it is too low.";
  }

  @Override
  public List<String> warnings(SpatialCaptures data, Analysis analysis, Options options) {
    return SpatialWarnings.of(data, analysis, options);
  }

  @Override
  public List<Figure> figures(SpatialCaptures data, Analysis analysis) {
    return List.of(Maps.movements(data));
  }

  @Override
  public Optional<Plan.Measure> planMeasure(SpatialCaptures data) {
    return Optional.of(Plan.Measure.OCCASIONS);
  }

  @Override
  public Optional<Population> population(Catalogue catalogue, Scenario scenario) {
    return Optional.of(new SpatialScenario(catalogue, scenario).population());
  }

  @Override
  public boolean imitates() {
    return true;
  }

  @Override
  public Optional<Plan> plan(Catalogue catalogue, Scenario scenario, double cv) {
    return new SpacingPlan(catalogue, scenario, cv).plan();
  }
}
