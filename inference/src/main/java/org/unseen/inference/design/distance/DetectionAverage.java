package org.unseen.inference.design.distance;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.literature.Citations;
import org.unseen.core.numeric.Posterior;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Detail;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimator;
import org.unseen.core.spi.FitFindings;
import org.unseen.inference.engine.NumberUnseen;

/**
 * The posterior of the detection probability, averaged over the half-normal, the hazard rate and a
 * mixture of two half-normals by their marginal likelihoods. The rule and its priors are Unseen's
 * own.
 */
public final class DetectionAverage implements Estimator<Distances> {
  static final String ID = "detection-average";

  private static final Descriptor<Distances> DESCRIPTOR =
      Descriptor.of(
              ID, Distances.class, "Bayesian average over three families of detection function")
          .withCitation(Citations.HOETING)
          .withTraits(Descriptor.Trait.UNPUBLISHED);

  private static final int CURVE_STEPS = 60;

  /** Creates the provider. */
  public DetectionAverage() {}

  @Override
  public Descriptor<Distances> descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Estimate estimate(Distances data, Options options) {
    // With one bin in use, or one distance, only the prior would speak of the curve.
    if (data.observed() < 2
        || data.detections().get(0).distance()
            == data.detections().get(data.detections().size() - 1).distance()) {
      return Estimate.notEstimable(
          "There are too few different distances to show how detection falls.");
    }
    CurvePosterior posterior = new CurvePosterior(data);
    if (!posterior.exists()) {
      return Estimate.notEstimable("None of its detection functions can explain these distances.");
    }
    DoubleUnaryOperator size =
        NumberUnseen.fromOdds(data.observed(), posterior.missedOdds()).population(data.observed());
    return Estimate.of(data.observed() * Math.exp(posterior.logWeight(0.5)), Posterior.spread(size))
        .withQuantiles(size)
        .withDetail("detectionProbability", Math.exp(-posterior.logWeight(0.5)))
        .withDetails(
            List.of(
                new Detail.Table(
                    "families",
                    Stream.of(CurvePrior.values())
                        .map(
                            family ->
                                List.<Detail>of(
                                    new Detail.Text("family", family.id),
                                    new Detail.Value("probability", posterior.probability(family))))
                        .toList())))
        .withFindings(given -> findings(data, posterior, given));
  }

  private static FitFindings findings(Distances data, CurvePosterior posterior, Options options) {
    SurveyEstimates estimates =
        new SurveyEstimates(
            data,
            Inclusion.of(
                data.detections().size(),
                posterior::logWeight,
                Posterior.spread(posterior::logWeight)),
            options);
    double[] x = DetectionFit.grid(data, CURVE_STEPS);
    double level = options.get(Options.LEVEL);
    List<Curve> curves =
        !options.get(Options.CURVES)
            ? List.of()
            : List.of(
                posterior.curve(Curve.Kind.DETECTION, x, (distance, p) -> 1, level),
                posterior.curve(
                    Curve.Kind.DISTANCE_DENSITY,
                    x,
                    (distance, p) -> DetectionFit.evenDensity(data, distance) / p,
                    level));
    return new FitFindings(
        estimates.quantities(),
        List.of(),
        estimates.notes(),
        curves,
        estimates.varianceShares(),
        List.of());
  }
}
