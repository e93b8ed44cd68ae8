package org.unseen.inference.design.distance;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.unseen.core.spi.DistanceLikelihood;
import org.unseen.core.spi.FittedModel;

/** How many objects each detection stands for, 1/p, and how sure that is. */
final class Inclusion {
  /** 1/p of each detection. */
  final double[] weights;

  /** The slope of each of those in each parameter. */
  final double[][] slopes;

  private final ToDoubleFunction<double[]> variance;
  private final @Nullable DoubleUnaryOperator logQuantiles;

  private Inclusion(
      double[] weights,
      double[][] slopes,
      ToDoubleFunction<double[]> variance,
      @Nullable DoubleUnaryOperator logQuantiles) {
    this.weights = weights;
    this.slopes = slopes;
    this.variance = variance;
    this.logQuantiles = logQuantiles;
  }

  /** Returns those of a fit, with the delta method's variance. */
  static Inclusion of(FittedModel fit) {
    UnaryOperator<double[]> inverse =
        theta ->
            Arrays.stream(((DistanceLikelihood) fit.likelihood()).inclusionProbabilities(theta))
                .map(p -> 1 / p)
                .toArray();
    DeltaMethod delta = new DeltaMethod(fit.likelihood(), fit.theta(), fit.covariance());
    double[] weights = inverse.apply(fit.theta());
    return new Inclusion(weights, delta.slopes(inverse, weights.length), delta::variance, null);
  }

  /** Returns those of a posterior of ln(1/p) that all detections share, from its quantiles. */
  static Inclusion of(int detections, DoubleUnaryOperator logQuantiles, double logSd) {
    double[] weights = new double[detections];
    Arrays.fill(weights, Math.exp(logQuantiles.applyAsDouble(0.5)));
    return new Inclusion(
        weights,
        new double[][] {weights},
        gradient -> Math.pow(logSd * gradient[0], 2),
        logQuantiles);
  }

  /** Returns weights that are taken as known. */
  static Inclusion known(double[] weights) {
    return new Inclusion(weights, new double[0][], gradient -> 0, null);
  }

  double variance(double[] gradient) {
    return variance.applyAsDouble(gradient);
  }

  /** Returns the quantile function of ln(1/p), where there is a posterior. */
  Optional<DoubleUnaryOperator> logQuantiles() {
    return Optional.ofNullable(logQuantiles);
  }
}
