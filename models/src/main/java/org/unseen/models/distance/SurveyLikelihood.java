package org.unseen.models.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.unseen.core.data.Distances;
import org.unseen.core.numeric.LastValueCache;
import org.unseen.core.numeric.Logs;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Derivatives;
import org.unseen.core.spi.DistanceLikelihood;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Quantity;
import org.unseen.core.spi.Requirement;
import org.unseen.core.spi.SampleSpace;
import org.unseen.core.spi.Sampler;

/**
 * The likelihood of distances from l to w (Liu et al. 2018, scenario D and §4.2). With u(x) = 1 for
 * lines and x for points, p = ∫ u g / ∫ u and k(x) = u(x) g(x) / ∫ u g. A bin has the integral of
 * k.
 */
sealed class SurveyLikelihood implements DistanceLikelihood permits CovariateLikelihood {
  // Buckland et al. (2001) advise at least 60 to 80 detections on lines, and more at points.
  static final int FEW_DETECTIONS = 60;

  final Distances data;
  final DistinctDetections sightings;
  private final CurveFamily family;
  private final double[] warmStart;
  private final boolean followed;
  private final LastValueCache<Integrals> latest = new LastValueCache<>(this::integrals);

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Integrals(List<DetectionCurve> curves, double[] values) {}

  /**
   * Binds a family of curves to data.
   *
   * @param warmStart an earlier fit, or empty. One with a term fewer marks a trial in a search
   * @param searched whether a search among adjustments is under way or has chosen this likelihood
   */
  SurveyLikelihood(
      Distances data,
      DistinctDetections sightings,
      CurveFamily family,
      double[] warmStart,
      boolean searched) {
    this.data = data;
    this.sightings = sightings;
    this.family = family;
    this.warmStart = warmStart;
    followed = searched && data.observed() >= FEW_DETECTIONS;
  }

  @Override
  public List<Parameter> parameters() {
    return family.parameters();
  }

  @Override
  public int observations() {
    return sightings.counts.length;
  }

  @Override
  public long count(int observation) {
    return sightings.counts[observation];
  }

  @Override
  public double detectionProbability(double[] theta) {
    return probabilities(theta)[0];
  }

  @Override
  public double logDensity(int observation, double[] theta) {
    DistinctDetections.Sighting sighting = sightings.distinct.get(observation);
    DetectionCurve curve = family.curve(theta, sightings.rows.get(sighting.curve()));
    return logDensity(sighting, curve, logIntegral(integral(curve)));
  }

  private double logDensity(
      DistinctDetections.Sighting sighting, DetectionCurve curve, double logIntegral) {
    double x = sighting.to();
    if (sighting.from() < x) {
      return Math.log(curve.integral(sighting.from(), x)) - logIntegral;
    }
    // u(x) is free of θ, so any constant can stand for it at a distance of 0 from a point.
    double logU =
        data.transect() == Distances.Transect.LINE ? 0 : Math.log(x > 0 ? x : data.width());
    return logU + curve.logAt(x) - logIntegral;
  }

  @Override
  public double[] logDensities(double[] theta) {
    return logDensities(sightings.distinct, theta);
  }

  @Override
  public double logLikelihood(double[] theta) {
    double[] logs = logDensities(sightings.nodes, theta);
    double sum = 0;
    for (int i = 0; i < logs.length; i++) {
      sum += sightings.weights[i] * logs[i];
    }
    return sum;
  }

  double[] logDensities(List<DistinctDetections.Sighting> points, double[] theta) {
    Integrals integrals = latest.at(theta);
    List<DetectionCurve> curves = integrals.curves;
    double[] logIntegrals = new double[curves.size()];
    Arrays.setAll(logIntegrals, c -> logIntegral(integrals.values[c]));
    double[] logs = new double[points.size()];
    for (int i = 0; i < logs.length; i++) {
      DistinctDetections.Sighting point = points.get(i);
      logs[i] = logDensity(point, curves.get(point.curve()), logIntegrals[point.curve()]);
    }
    return logs;
  }

  @Override
  public List<double[]> starts(double population) {
    if (followed && warmStart.length > 0) {
      return List.of(Arrays.copyOf(warmStart, parameters().size()));
    }
    double n = (double) data.observed();
    double missed = Math.max(0, population - n);
    List<double[]> starts =
        withWarmStart(
            search(
                n / population,
                theta -> {
                  double p = detectionProbability(theta);
                  return logLikelihood(theta)
                      + Logs.times(n, Math.log(p))
                      + Logs.times(missed, Math.log1p(-p));
                }));
    // In a small sample, the level curve of a census can be a second maximum.
    return family.key().parameters().isEmpty() && family.terms() > 0 && !trial()
        ? Stream.concat(starts.stream(), Stream.of(new double[family.terms()])).toList()
        : starts;
  }

  // The earlier fit has already compared the key's shapes.
  final List<double[]> withWarmStart(List<double[]> cold) {
    return warmStart.length == 0
        ? cold
        : Stream.concat(
                Stream.of(Arrays.copyOf(warmStart, parameters().size())), cold.stream().limit(1))
            .toList();
  }

  /** Returns starts from scales down to the median distance, or to a share of the width. */
  List<double[]> search(double share, ToDoubleFunction<double[]> height) {
    List<Distances.Detection> seen = data.detections();
    double median = seen.isEmpty() ? data.width() : seen.get(seen.size() / 2).distance();
    double farthest = seen.isEmpty() ? 0 : seen.get(seen.size() - 1).distance();
    return Starts.search(
        family,
        Math.min(median, share * data.width()) / 4,
        farthest > 0 ? farthest : data.width(),
        height);
  }

  /**
   * Under a flat key, g and its constraints are linear in θ, so the likelihood at each N is
   * concave. A trial of one more term only climbs from the fit before it. So do all the later fits
   * of a search, unless the sample is small enough for rival maxima.
   */
  @Override
  public boolean unimodal() {
    return family.key().parameters().isEmpty() || trial() || followed;
  }

  private boolean trial() {
    return warmStart.length > 0 && warmStart.length < parameters().size();
  }

  @Override
  public double[] constraints(double[] theta) {
    return family.constraints(theta, sightings.rows);
  }

  @Override
  public Optional<Derivatives> derivatives() {
    return family.terms() == 0
        ? Optional.empty()
        : Optional.of(new AdjustedDerivatives(data, family, sightings));
  }

  @Override
  public Optional<SampleSpace> sampleSpace(double[] theta) {
    return Optional.of(new DistanceSpace(this, data, curves(theta).get(0)));
  }

  @Override
  public Optional<Sampler> sampler(long population, double[] theta) {
    return Optional.of(
        new DistanceSampler(
            data, curves(theta), sightings.curveOf, population, detectionProbability(theta)));
  }

  @Override
  public List<Quantity> quantities() {
    return family.quantities();
  }

  @Override
  public double[] theta(ToDoubleFunction<String> quantity) {
    return family.theta(quantity);
  }

  @Override
  public Optional<String> describes() {
    return data.bins().isEmpty() ? Optional.empty() : Optional.of("binned distances");
  }

  @Override
  public Estimate review(Estimate estimate, double[] theta) {
    KeyContract contract = family.contract(theta, sightings.rows.get(0));
    Estimate reviewed = estimate;
    if (estimate.status().hasEstimate()) {
      if (!contract.range().holds()) {
        return Estimate.notEstimable(breach(contract.range()));
      }
      reviewed =
          reviewed.withNotes(
              contract.ofShape().stream()
                  .filter(rule -> !rule.holds())
                  .map(SurveyLikelihood::breach)
                  .toList());
      double integral = detectionProbability(theta) * measure();
      reviewed =
          data.transect() == Distances.Transect.LINE
              ? reviewed.withDetail("effectiveStripHalfWidth", integral)
              : reviewed.withDetail("effectiveRadius", Math.sqrt(2 * integral));
    }
    if (family.terms() > 0) {
      reviewed =
          reviewed
              .withDetail("adjustmentTerms", family.terms())
              .withEffect(Effect.of(Effect.Kind.ADJUSTMENT, family.adjustments()));
    }
    if (family.predictors().size() > 0) {
      reviewed = reviewed.withEffect(family.predictors().effect());
    }
    if (parameters().isEmpty()) {
      return reviewed.withNote(
          "This model assumes that nothing within the truncation distance was missed.");
    }
    return data.observed() < FEW_DETECTIONS
        ? reviewed.withNote("The detection function rests on too few detections to be sure of.")
        : reviewed;
  }

  private static String breach(Requirement rule) {
    return "This detection function is faulty: it must hold that "
        + rule.claim()
        + ". Check it with verify-model.";
  }

  @Override
  public List<Requirement> requirements(double[] theta) {
    return family.contract(theta, sightings.rows.get(0)).all();
  }

  @Override
  public double[] inclusionProbabilities(double[] theta) {
    double[] p = probabilities(theta);
    return Arrays.stream(sightings.curveOf).mapToDouble(curve -> p[curve]).toArray();
  }

  @Override
  public double[] cumulativeProbabilities(double[] theta) {
    List<DetectionCurve> curves = curves(theta);
    double[] totals = curves.stream().mapToDouble(this::integral).toArray();
    double[] reached = new double[totals.length];
    Arrays.fill(reached, data.left());
    double[] sums = new double[totals.length];
    double[] cumulative = new double[sightings.curveOf.length];
    for (int i = 0; i < cumulative.length; i++) {
      int c = sightings.curveOf[i];
      double x = data.detections().get(i).distance();
      sums[c] += curves.get(c).step(reached[c], x);
      reached[c] = x;
      cumulative[i] = Math.min(1, sums[c] / totals[c]);
    }
    return cumulative;
  }

  @Override
  public double[] expectedCounts(double[] cuts, double[] theta) {
    List<DetectionCurve> curves = curves(theta);
    double[] expected = new double[cuts.length - 1];
    for (int c = 0; c < curves.size(); c++) {
      double weight = sightings.detections[c] / integral(curves.get(c));
      for (int i = 0; i < expected.length; i++) {
        expected[i] += weight * curves.get(c).integral(cuts[i], cuts[i + 1]);
      }
    }
    return expected;
  }

  @Override
  public double[] meanDetection(double[] distances, double[] theta) {
    List<DetectionCurve> curves = curves(theta);
    double[] sums = new double[distances.length];
    double total = 0;
    for (int c = 0; c < curves.size(); c++) {
      double weight = Math.max(1, sightings.detections[c]) / integral(curves.get(c));
      total += weight;
      for (int i = 0; i < sums.length; i++) {
        sums[i] += weight * curves.get(c).at(distances[i]);
      }
    }
    for (int i = 0; i < sums.length; i++) {
      sums[i] /= total;
    }
    return sums;
  }

  /** Returns p for each distinct row of predictors. */
  double[] probabilities(double[] theta) {
    double[] integrals = latest.at(theta).values;
    double[] p = new double[integrals.length];
    Arrays.setAll(p, c -> Math.min(1, integrals[c] / measure()));
    return p;
  }

  /** Returns the curve of a likelihood with no covariates. */
  DetectionCurve curve(double[] theta) {
    return latest.at(theta).curves.get(0);
  }

  private Integrals integrals(double[] theta) {
    List<DetectionCurve> curves = curves(theta);
    double[] values = new double[curves.size()];
    Arrays.setAll(values, c -> integral(curves.get(c)));
    return new Integrals(curves, values);
  }

  private List<DetectionCurve> curves(double[] theta) {
    List<DetectionCurve> curves = new ArrayList<>(sightings.rows.size());
    for (double[] row : sightings.rows) {
      curves.add(family.curve(theta, row));
    }
    return curves;
  }

  private double measure() {
    return DetectionCurve.measure(data.transect(), data.left(), data.width());
  }

  private double integral(DetectionCurve curve) {
    return curve.integral(data.left(), data.width());
  }

  // An integral that has underflowed must not pass for an infinite density.
  private static double logIntegral(double integral) {
    return integral >= Double.MIN_NORMAL ? Math.log(integral) : Double.NaN;
  }
}
