package org.unseen.inference.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A posterior as the normal distribution that has its mode and its curvature there. */
public final class Laplace {
  private final DensitySurface surface;
  private final Point mode;
  private final double[][] covariance;
  private final double logEvidence;

  private Laplace(DensitySurface surface, Point mode, List<Matrices.Axis> axes, double logVolume) {
    this.surface = surface;
    this.mode = mode;
    covariance = new double[axes.size()][axes.size()];
    axes.forEach(axis -> Matrices.addOuter(covariance, 1 / axis.value, axis.vector));
    logEvidence = mode.value + logVolume + axes.size() * Math.log(2 * Math.PI) / 2;
  }

  /** Climbs to the mode. There is none unless the climb converges to a strict maximum. */
  public static Optional<Laplace> of(LogDensity density, double[] start) {
    DensitySurface surface = DensitySurface.of(density, start.length);
    Solution found = Optimiser.from(surface, start);
    if (!found.converged()) {
      return Optional.empty();
    }
    double[][] curvature = surface.observedCurvature(found.point());
    List<Matrices.Axis> axes = Matrices.finite(curvature) ? Matrices.axes(curvature) : List.of();
    if (axes.size() < start.length || axes.stream().anyMatch(axis -> !(axis.value > 0))) {
      return Optional.empty();
    }
    // The axes are those of the matrix scaled to a unit diagonal.
    double logDeterminant =
        IntStream.range(0, start.length)
            .mapToDouble(k -> Math.log(axes.get(k).value * curvature[k][k]))
            .sum();
    return Optional.of(new Laplace(surface, found.point(), axes, -logDeterminant / 2));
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

  /** Returns the variance of each of some functions of the parameters, by the delta method. */
  public double[] variances(Function<double[], double[]> functions) {
    double[][] slopes = surface.jacobian(functions, mode.eta);
    return IntStream.range(0, slopes[0].length)
        .mapToObj(k -> Differences.column(slopes, k))
        .mapToDouble(slope -> Matrices.dot(slope, Matrices.times(covariance, slope)))
        .toArray();
  }
}
