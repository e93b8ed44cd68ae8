package org.unseen.inference.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Status;
import org.unseen.core.spi.ConditionalLikelihood;
import org.unseen.core.spi.Derivatives;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Quantity;
import org.unseen.core.spi.Sampler;
import org.unseen.inference.engine.Link;
import org.unseen.inference.engine.Matrices;

/**
 * The likelihood on one mask, for the engine. An animal's p is its effective area as a share of the
 * {@link SpatialFit#region}, so that N is density times that area.
 */
public final class SpatialLikelihood implements ConditionalLikelihood, Derivatives {
  private final SpatialFit start;
  private final Detection detection;
  private final Terms terms;
  private final double region;

  SpatialLikelihood(SpatialFit start) {
    this.start = start;
    detection = start.detection();
    terms = start.integrator.terms;
    // Where everyone in the region is caught, rounding must not take p to 1.
    region = start.region() * (1 + 1e-9);
  }

  /** Returns the fit at θ, given the covariance of θ on its natural scale. */
  public SpatialFit fit(double[] theta, double[][] natural) {
    double[][] covariance = new double[theta.length][];
    for (int k = 0; k < theta.length; k++) {
      covariance[k] = new double[theta.length];
      Matrices.add(
          covariance[k], 1 / detection.links[k].slope(theta[k]), perSlope(natural[k], theta));
    }
    return start.at(eta(theta), covariance);
  }

  /** Returns the area in which N is counted. */
  public double region() {
    return region;
  }

  private double[] eta(double[] theta) {
    return Link.eta(detection.links, theta);
  }

  private double[] perSlope(double[] values, double[] theta) {
    double[] divided = new double[theta.length];
    Arrays.setAll(divided, k -> values[k] / detection.links[k].slope(theta[k]));
    return divided;
  }

  private Evaluation at(double[] theta) {
    return start.integrator.at(eta(theta));
  }

  @Override
  public List<Parameter> parameters() {
    return List.copyOf(detection.parameters);
  }

  @Override
  public int observations() {
    return terms.counts.length;
  }

  @Override
  public long count(int observation) {
    return terms.counts[observation];
  }

  @Override
  public double logDensity(int observation, double[] theta) {
    return at(theta).logDensities[observation];
  }

  @Override
  public double[] logDensities(double[] theta) {
    return at(theta).logDensities.clone();
  }

  @Override
  public double logLikelihood(double[] theta) {
    return at(theta).logLikelihood;
  }

  @Override
  public double[] detectionProbabilities(double[] theta) {
    double[] areas = at(theta).areas;
    return Arrays.stream(terms.areaOf).mapToDouble(area -> areas[area] / region).toArray();
  }

  @Override
  public List<double[]> starts(double population) {
    return List.of(Link.theta(detection.links, start.eta()));
  }

  @Override
  public Optional<Derivatives> derivatives() {
    return Optional.of(this);
  }

  @Override
  public double[] score(double[] theta) {
    return perSlope(at(theta).score, theta);
  }

  @Override
  public double[] detectionGradient(double[] theta) {
    double[] gradient = new double[theta.length];
    Matrices.add(gradient, -detectionProbability(theta), perSlope(at(theta).densitySlope, theta));
    return gradient;
  }

  @Override
  public List<Quantity> quantities() {
    return IntStream.range(0, detection.links.length)
        .mapToObj(
            k ->
                new Quantity(
                    detection.parameters.get(k).name(), theta -> detection.reported(eta(theta))[k]))
        .toList();
  }

  @Override
  public Optional<String> describes() {
    return Optional.of("captures at traps");
  }

  @Override
  public Optional<Sampler> sampler(long population, double[] theta) {
    return Optional.of(
        new TrapSampler(
            detection.data.layout(),
            detection.data.covariates(),
            detection.scale,
            start.buffer(),
            withoutError(theta).residents((double) population / region / at(theta).density)));
  }

  private SpatialFit withoutError(double[] theta) {
    return start.at(eta(theta), new double[theta.length][theta.length]);
  }

  @Override
  public Estimate review(Estimate estimate, double[] theta) {
    return estimate.status() == Status.UNBOUNDED
            || (estimate.se().isPresent() && withoutError(theta).suited())
        ? detection.declare(estimate)
        : Estimate.notEstimable(
            "These data cannot identify density under this model: very different curves fit about equally well.");
  }
}
