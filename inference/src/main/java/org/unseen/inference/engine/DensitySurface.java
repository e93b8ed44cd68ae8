package org.unseen.inference.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unseen.core.numeric.Interrupts;

/** A {@link LogDensity} with the derivatives that it lacks. */
final class DensitySurface implements Surface {
  private final LogDensity density;
  private final Link[] links;
  private final FitLog log;
  private @Nullable Boolean analytic;

  DensitySurface(LogDensity density, Link[] links, FitLog log) {
    this.density = density;
    this.links = links;
    this.log = log;
  }

  /** Returns the surface of a density whose parameters have no edge. */
  static DensitySurface of(LogDensity density, int parameters) {
    Link[] links = new Link[parameters];
    Arrays.fill(links, Link.IDENTITY);
    return new DensitySurface(density, links, FitLog.NONE);
  }

  @Override
  public Link[] links() {
    return links;
  }

  @Override
  public FitLog log() {
    return log;
  }

  @Override
  public Point at(double[] eta) {
    return Point.of(eta, value(eta));
  }

  private double value(double[] eta) {
    Interrupts.check();
    return density.at(eta);
  }

  @Override
  public double[] gradient(Point point) {
    return gradient(point.eta);
  }

  private double[] gradient(double[] eta) {
    return density.gradient(eta).orElseGet(() -> Differences.gradient(this::value, eta));
  }

  @Override
  public boolean analytic(double[] eta) {
    if (analytic == null) {
      analytic = density.gradient(eta).isPresent();
    }
    return analytic;
  }

  @Override
  public double[][] observedCurvature(Point point) {
    return observedCurvature(point.eta);
  }

  double[][] observedCurvature(double[] eta) {
    return density
        .curvature(eta)
        .orElseGet(
            () ->
                analytic(eta)
                    ? Differences.curvatureFromJacobian(jacobian(this::gradient, eta))
                    : Differences.curvature(this::value, eta));
  }

  @Override
  public Optional<double[][]> expectedCurvature(Point point) {
    return density.roughCurvature(point.eta).filter(Matrices::finite);
  }

  /** Returns ∂f_k/∂η_i at [i][k], always from the same points as the curvature. */
  double[][] jacobian(Function<double[], double[]> f, double[] eta) {
    return costly() ? Differences.forwardJacobian(f, eta) : Differences.jacobian(f, eta);
  }

  @Override
  public boolean costly() {
    return density.costly();
  }

  @Override
  public boolean escaped(Point point) {
    return density.escaped(point.eta);
  }
}
