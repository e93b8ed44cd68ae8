package org.unseen.models.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Distances.SeenBy;
import org.unseen.core.numeric.LastValueCache;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.ConditionalLikelihood;
import org.unseen.core.spi.DistanceLikelihood;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Quantity;
import org.unseen.core.spi.SampleSpace;

/**
 * The likelihood of two observers (Laake and Borchers 2004): that of who saw each object, given its
 * distance, times that of the distances. Under point independence a key gives the curve's shape and
 * the logistic model only its height at 0. Under full independence the logistic model gives both,
 * and is fitted to who saw what alone.
 */
final class ObserverLikelihood implements DistanceLikelihood, ConditionalLikelihood {
  // A trial stands for no others. An infinite p would leave the variance undefined.
  private static final double UNCOUNTED = 1e100;
  // On the logit scale, as for huggins.
  private static final double RUNAWAY = 25;

  private final ObserverTerms terms;
  private final Distances data;
  private final @Nullable SurveyLikelihood key;
  private final int[] counted;
  private final LastValueCache<double[]> integrals = new LastValueCache<>(this::integrals);

  /** Binds the terms to the likelihood of the counted distances under a key, or to none. */
  ObserverLikelihood(ObserverTerms terms, @Nullable SurveyLikelihood key) {
    this.terms = terms;
    this.key = key;
    data = terms.data;
    counted =
        IntStream.range(0, data.detections().size())
            .filter(i -> terms.counts(data.detections().get(i)))
            .toArray();
  }

  private double[] shape(double[] theta) {
    return Arrays.copyOf(theta, theta.length - terms.size());
  }

  private double g(int curve, double distance, double[] theta) {
    return key == null
        ? terms.counted(curve, distance, theta)
        : terms.counted(curve, 0, theta) * key.curve(shape(theta)).at(distance);
  }

  private double integral(int curve, double from, double to, double[] theta) {
    return key == null
        ? new Quadrature(x -> terms.counted(curve, x, theta), data.transect(), from, to, true)
            .integral()
        : terms.counted(curve, 0, theta) * key.curve(shape(theta)).integral(from, to);
  }

  private double[] integrals(double[] theta) {
    return IntStream.range(0, terms.sightings.rows.size())
        .mapToDouble(curve -> integral(curve, data.left(), data.width(), theta))
        .toArray();
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(
            key == null ? Stream.empty() : key.parameters().stream(),
            terms.names().stream().map(Parameter::real))
        .toList();
  }

  @Override
  public int observations() {
    return data.detections().size();
  }

  @Override
  public long count(int observation) {
    return 1;
  }

  @Override
  public double logDensity(int observation, double[] theta) {
    return terms.logSeenBy(observation, data.detections().get(observation).seenBy(), theta)
        + logDistance(observation, theta);
  }

  /** Who saw each object counts by its expectation, as in a logistic regression. */
  @Override
  public Optional<SampleSpace> scoreTerms(double[] theta) {
    List<SeenBy> outcomes = List.of(SeenBy.FIRST, SeenBy.SECOND, SeenBy.BOTH);
    int n = observations();
    IntFunction<ToDoubleFunction<double[]>> term =
        i -> at -> i < n ? logDistance(i, at) : terms.logSeenBy(i % n, outcomes.get(i / n - 1), at);
    return Optional.of(
        new SampleSpace() {
          @Override
          public int size() {
            return (1 + outcomes.size()) * n;
          }

          @Override
          public double[] logDensities(double[] at) {
            return IntStream.range(0, size())
                .mapToDouble(i -> term.apply(i).applyAsDouble(at))
                .toArray();
          }

          @Override
          public double weight(int i) {
            boolean noTrial = terms.trial && data.detections().get(i % n).seenBy() == SeenBy.FIRST;
            return i < n ? 1 : noTrial ? 0 : Math.exp(term.apply(i).applyAsDouble(theta));
          }
        });
  }

  // Under full independence, who saw what gives the curve alone.
  private double logDistance(int observation, double[] theta) {
    if (key == null || !terms.counts(data.detections().get(observation))) {
      return 0;
    }
    int curve = terms.sightings.curveOf[observation];
    DistinctDetections.Sighting place =
        terms.sightings.distinct.get(terms.sightings.observationOf[observation]);
    double mass =
        place.from() < place.to()
            ? integral(curve, place.from(), place.to(), theta)
            : g(curve, place.to(), theta)
                * (data.transect() == Distances.Transect.LINE
                    ? 1
                    : place.to() > 0 ? place.to() : data.width());
    return Math.log(mass / integrals.at(theta)[curve]);
  }

  @Override
  public double[] inclusionProbabilities(double[] theta) {
    double[] p = new double[observations()];
    Arrays.fill(p, Double.POSITIVE_INFINITY);
    double[] own = integrals.at(theta);
    for (int i : counted) {
      p[i] =
          own[terms.sightings.curveOf[i]]
              / DetectionCurve.measure(data.transect(), data.left(), data.width());
    }
    return p;
  }

  @Override
  public double[] detectionProbabilities(double[] theta) {
    return Arrays.stream(inclusionProbabilities(theta)).map(p -> Math.min(p, UNCOUNTED)).toArray();
  }

  /** In trials the two observers may see more than the first one's estimate. */
  @Override
  public double detectionProbability(double[] theta) {
    return Math.min(1, ConditionalLikelihood.super.detectionProbability(theta));
  }

  @Override
  public List<double[]> starts(double population) {
    return (key == null ? List.of(new double[0]) : key.starts(population))
        .stream()
            .map(
                shape -> {
                  double[] theta = Arrays.copyOf(shape, shape.length + terms.size());
                  theta[shape.length] = 1;
                  theta[shape.length + 1] = -1;
                  return theta;
                })
            .toList();
  }

  @Override
  public boolean unimodal() {
    return true;
  }

  @Override
  public List<Quantity> quantities() {
    List<Quantity> all =
        new ArrayList<>(
            List.of(new Quantity("g(0)", theta -> meanDetection(new double[1], theta)[0])));
    if (key != null) {
      key.quantities()
          .forEach(
              own ->
                  all.add(
                      new Quantity(own.name(), theta -> own.value().applyAsDouble(shape(theta)))));
    }
    List<String> names = terms.names();
    IntStream.range(0, names.size())
        .forEach(
            term ->
                all.add(new Quantity(names.get(term), theta -> terms.coefficient(term, theta))));
    return all;
  }

  @Override
  public Optional<String> describes() {
    return Optional.of(
        (key == null ? "" : "distances and ") + (terms.trial ? "trials" : "two observers"));
  }

  @Override
  public Estimate review(Estimate estimate, double[] theta) {
    if (!estimate.status().hasEstimate()) {
      return estimate;
    }
    double onTheLine = meanDetection(new double[1], theta)[0];
    Estimate reviewed = estimate.withDetail("detectionAtZero", onTheLine);
    if (Arrays.stream(theta, theta.length - terms.size(), theta.length)
        .anyMatch(coefficient -> Math.abs(coefficient) > RUNAWAY)) {
      reviewed =
          reviewed.withNote(
              "Some objects were always or never seen by both observers, so a coefficient has no finite estimate. Use fewer covariates.");
    }
    return terms.sightings.predictors.size() > 0
        ? reviewed.withEffect(terms.sightings.predictors.effect())
        : reviewed;
  }

  @Override
  public double[] cumulativeProbabilities(double[] theta) {
    return Arrays.stream(counted)
        .mapToDouble(
            i -> {
              int curve = terms.sightings.curveOf[i];
              double x = data.detections().get(i).distance();
              return x > data.left()
                  ? Math.min(1, integral(curve, data.left(), x, theta) / integrals.at(theta)[curve])
                  : 0;
            })
        .toArray();
  }

  @Override
  public double[] expectedCounts(double[] cuts, double[] theta) {
    double[] weights = weights(theta);
    return IntStream.range(1, cuts.length)
        .mapToDouble(
            bin ->
                IntStream.range(0, weights.length)
                    .mapToDouble(
                        curve -> weights[curve] * integral(curve, cuts[bin - 1], cuts[bin], theta))
                    .sum())
        .toArray();
  }

  @Override
  public double[] meanDetection(double[] distances, double[] theta) {
    return mean(distances, weights(theta), (curve, x) -> g(curve, x, theta));
  }

  @Override
  public Optional<double[]> observerDetection(SeenBy observer, double[] distances, double[] theta) {
    double[] seen = Arrays.stream(terms.sightings.detections).asDoubleStream().toArray();
    return terms.trial && observer == SeenBy.SECOND
        ? Optional.empty()
        : Optional.of(
            mean(distances, seen, (curve, x) -> terms.detection(observer, curve, x, theta)));
  }

  // In proportion to the objects that have each row of covariates.
  private double[] weights(double[] theta) {
    double[] own = integrals.at(theta);
    double[] weights = new double[own.length];
    Arrays.stream(counted)
        .map(i -> terms.sightings.curveOf[i])
        .forEach(curve -> weights[curve] += 1 / own[curve]);
    return weights;
  }

  private interface Curves {
    double at(int curve, double distance);
  }

  private static double[] mean(double[] distances, double[] weights, Curves curves) {
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(distances)
        .map(
            x ->
                IntStream.range(0, weights.length)
                        .mapToDouble(curve -> weights[curve] * curves.at(curve, x))
                        .sum()
                    / total)
        .toArray();
  }
}
