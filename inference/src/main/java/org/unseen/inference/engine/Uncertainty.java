package org.unseen.inference.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unseen.core.Options.InformationType;
import org.unseen.core.spi.ConditionalLikelihood;
import org.unseen.core.spi.Parameter;

/**
 * The large-sample covariance of N and θ (Liu et al. 2018, Lemma 1; Burnham 1972, 3.3.8): Cov(θ) =
 * I⁻¹/(Np), Cov(N, θ) = −N Cov(θ) p₁ and Var(N) = N(1 − p)/p + N² p₁ᵀ Cov(θ) p₁. A parameter on an
 * edge is held fixed there.
 */
public final class Uncertainty {
  private static final double NULL_EIGENVALUE = 1e-11;

  private final LinkedLikelihood linked;
  private final Point point;
  private final double population;
  private final double[] logSeenGradient;
  private final boolean[] onEdge;
  private final double[][] covariance;
  private final List<double[]> blindDirections = new ArrayList<>();
  private final InformationType used;
  private final boolean available;

  Uncertainty(LinkedLikelihood linked, Point point, InformationType wanted) {
    this.linked = linked;
    this.point = point;
    int d = point.eta.length;
    population = linked.seen + point.unseen;
    logSeenGradient = linked.logSeenGradient(point.eta);
    onEdge = new boolean[d];
    covariance = new double[d][d];
    InformationType type = wanted;
    boolean inverted = invert(type);
    while (!inverted && type != InformationType.SCORE) {
      type = type == InformationType.EXPECTED ? InformationType.OBSERVED : InformationType.SCORE;
      inverted = invert(type);
    }
    used = type;
    available = inverted;
  }

  private boolean invert(InformationType type) {
    double[][] information = Information.of(type, linked, point.eta).orElse(null);
    if (information == null) {
      return false;
    }
    int d = onEdge.length;
    double slight = 1e-4 + 1e6 * point.rounding();
    for (int i = 0; i < d; i++) {
      boolean idle = Math.abs(information[i][i]) < slight && Math.abs(logSeenGradient[i]) < 1e-3;
      onEdge[i] = linked.links[i].outlying(point.eta[i]) && idle;
    }
    for (int i = 0; i < d; i++) {
      for (int j = 0; j < d && onEdge[i]; j++) {
        information[i][j] = i == j ? 1 : 0;
        information[j][i] = information[i][j];
      }
    }
    List<Matrices.Axis> axes = Matrices.axes(information);
    if (axes.size() < d || axes.stream().anyMatch(axis -> axis.value < -1e-8)) {
      return false;
    }
    double perExpected = linked.seen / (population * -Math.expm1(point.logMiss));
    for (Matrices.Axis axis : axes) {
      for (int i = 0; i < d; i++) {
        axis.vector[i] = onEdge[i] ? 0 : axis.vector[i];
      }
      if (axis.value > NULL_EIGENVALUE) {
        Matrices.addOuter(covariance, perExpected / axis.value, axis.vector);
      } else {
        blindDirections.add(axis.vector);
      }
    }
    return true;
  }

  /** Returns the type of information that could be used. */
  public InformationType used() {
    return used;
  }

  /** Returns the names of the parameters that lie on an edge of their support. */
  public List<String> edges() {
    List<Parameter> parameters = linked.likelihood.parameters();
    return IntStream.range(0, onEdge.length)
        .filter(i -> onEdge[i])
        .mapToObj(i -> parameters.get(i).name())
        .toList();
  }

  /** Tells whether p can change in a direction about which the data say nothing. */
  public boolean blindToPopulation() {
    return blindTo(logSeenGradient);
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
    return Math.sqrt(binomial + population * population * variance(logSeenGradient));
  }

  /**
   * Returns the delta-method standard error of a function of θ, or NaN if it moves with an edge.
   */
  public double se(ToDoubleFunction<double[]> function) {
    double[] gradient =
        Differences.gradient(eta -> function.applyAsDouble(linked.theta(eta)), point.eta);
    double variance = variance(gradient);
    for (int i = 0; i < gradient.length; i++) {
      if (onEdge[i] && gradient[i] * gradient[i] >= 1e-4 * variance) {
        return gradient[i] == 0 && variance > 0 ? Math.sqrt(variance) : Double.NaN;
      }
    }
    return Math.sqrt(variance);
  }

  /** Returns the covariance of θ on its natural scale, with zeros for a parameter on an edge. */
  public double[][] thetaCovariance() {
    double[] slopes = slopes();
    double[][] natural = new double[slopes.length][slopes.length];
    for (int i = 0; i < slopes.length; i++) {
      for (int j = 0; j < slopes.length; j++) {
        natural[i][j] = available ? covariance[i][j] * slopes[i] * slopes[j] : Double.NaN;
      }
    }
    return natural;
  }

  /** Returns the covariance of (N, θ), with N first. */
  public double[][] covariance() {
    int d = onEdge.length;
    double[] slopes = slopes();
    double[] cross = Matrices.times(covariance, logSeenGradient);
    double[][] inner = thetaCovariance();
    double[][] all = new double[d + 1][d + 1];
    all[0][0] = Math.pow(populationSe(), 2);
    for (int i = 0; i < d; i++) {
      all[0][i + 1] = available ? -population * cross[i] * slopes[i] : Double.NaN;
      all[i + 1][0] = all[0][i + 1];
      System.arraycopy(inner[i], 0, all[i + 1], 1, d);
    }
    return all;
  }

  private double[] slopes() {
    double[] theta = linked.theta(point.eta);
    return IntStream.range(0, theta.length)
        .mapToDouble(i -> linked.links[i].slope(theta[i]))
        .toArray();
  }

  private double variance(double[] gradient) {
    return available && !blindTo(gradient)
        ? Matrices.dot(gradient, Matrices.times(covariance, gradient))
        : Double.NaN;
  }

  private boolean blindTo(double[] gradient) {
    double size = Math.sqrt(Matrices.dot(gradient, gradient));
    return blindDirections.stream()
        .anyMatch(
            way ->
                Math.abs(Matrices.dot(way, gradient))
                    > 1e-4 * size * Math.sqrt(Matrices.dot(way, way)));
  }
}
