package org.unseen.inference.engine;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A posterior as the normal distribution that has its mode and its curvature there. */
public final class Laplace {
  private final DensitySurface surface;
  private final Point mode;
  private final double[][] covariance;
  private final double logEvidence;

  private Laplace(DensitySurface surface, Point mode, double[][] covariance, double logVolume) {
    this.surface = surface;
    this.mode = mode;
    this.covariance = covariance;
    logEvidence = mode.value + logVolume + covariance.length * Math.log(2 * Math.PI) / 2;
  }

  /** Climbs to the mode. There is none unless the climb converges to a strict maximum. */
  public static Optional<Laplace> of(LogDensity density, double[] start) {
    DensitySurface surface = DensitySurface.of(density, start.length);
    Solution found = Optimiser.from(surface, start);
    if (!found.converged()) {
      return Optional.empty();
    }
    double[][] curvature = surface.observedCurvature(found.point());
    return Optional.of(curvature)
        .filter(Matrices::finite)
        .flatMap(Cholesky::of)
        .map(
            factors ->
                new Laplace(
                    surface, found.point(), factors.inverse(), -factors.logDeterminant() / 2));
  }

  /** Returns the mode. */
  public double[] mode() {
    return mode.eta.clone();
  }

  /** Returns the log of the integral, which for a prior times a likelihood is the evidence. */
  public double logEvidence() {
    return logEvidence;
  }

  /** Returns the covariance of all the parameters. */
  public double[][] covariance() {
    return Matrices.copy(covariance);
  }

  /** Returns the covariance of two parameters. */
  public double covariance(int one, int other) {
    return covariance[one][other];
  }

  /** Returns the covariance of each parameter with a function that has some slopes. */
  public double[] covariances(double[] slopes) {
    return Matrices.times(covariance, slopes);
  }

  /** Returns the variance of each of some functions of the parameters, by the delta method. */
  public double[] variances(Function<double[], double[]> functions) {
    double[][] slopes = surface.jacobian(functions, mode.eta);
    return IntStream.range(0, slopes[0].length)
        .mapToObj(k -> Differences.column(slopes, k))
        .mapToDouble(slope -> Matrices.dot(slope, Matrices.times(covariance, slope)))
        .toArray();
  }
}
