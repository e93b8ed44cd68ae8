package org.unseen.inference.engine;

import java.util.stream.IntStream;
import org.unseen.core.Options.InformationType;
import org.unseen.core.spi.ConditionalLikelihood;

/**
 * The large-sample covariance of N and θ (Liu et al. 2018, Lemma 1; Burnham 1972, 3.3.8): Cov(θ) =
 * I⁻¹/(Np), Cov(N, θ) = −N Cov(θ) p₁ and Var(N) = N(1 − p)/p + N² p₁ᵀ Cov(θ) p₁.
 */
public final class Uncertainty {

  private final LinkedLikelihood linked;
  private final Point point;
  private final double population;
  private final double[] logSeenGradient;
  private final Covariance theta;
  private final InformationType used;

  Uncertainty(LinkedLikelihood linked, Point point, InformationType wanted) {
    this.linked = linked;
    this.point = point;

    population = linked.seen + point.unseen;
    logSeenGradient = linked.logSeenGradient(point.eta);
    InformationType type = wanted;
    Covariance found = invert(type);
    while (!found.available() && type != InformationType.SCORE) {
      type = type == InformationType.EXPECTED ? InformationType.OBSERVED : InformationType.SCORE;
      found = invert(type);
    }
    used = type;
    theta = found;
  }

  private Covariance invert(InformationType type) {
    return new Covariance(
        linked.links,
        point,
        Information.of(type, linked, point.eta),
        linked.seen / (population * -Math.expm1(point.logMiss)),
        i -> Math.abs(logSeenGradient[i]) < 1e-3,
        0);
  }

  /** Returns the type of information that could be used. */
  public InformationType used() {
    return used;
  }

  /** Returns the covariance of θ alone. */
  public Covariance theta() {
    return theta;
  }

  /** Tells whether p can change in a direction about which the data say nothing. */
  public boolean blindToPopulation() {
    return theta.blindTo(logSeenGradient);
  }

  /** Returns the standard error of N, or NaN. */
  public double populationSe() {
    double binomial = population / Math.expm1(-point.logMiss);
    if (linked.likelihood instanceof ConditionalLikelihood individual) {
      // Huggins (1989): Σ (1 − p_i)/p_i².
      double[] p = individual.detectionProbabilities(linked.theta(point.eta));
      binomial =
          IntStream.range(0, p.length)
              .mapToDouble(i -> individual.count(i) * (1 - p[i]) / (p[i] * p[i]))
              .sum();
    }
    return Math.sqrt(binomial + population * population * theta.variance(logSeenGradient));
  }

  /** Returns the covariance of (N, θ), with N first. */
  public double[][] covariance() {
    int d = point.eta.length;
    double[] cross = theta.withTheta(logSeenGradient);
    double[][] inner = theta.natural();
    double[][] all = new double[d + 1][d + 1];
    all[0][0] = Math.pow(populationSe(), 2);
    for (int i = 0; i < d; i++) {
      all[0][i + 1] = -population * cross[i];
      all[i + 1][0] = all[0][i + 1];
      System.arraycopy(inner[i], 0, all[i + 1], 1, d);
    }
    return all;
  }
}
