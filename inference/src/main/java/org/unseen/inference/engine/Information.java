package org.unseen.inference.engine;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.unseen.core.Options.InformationType;

/** The information in k of all n observations, on the unconstrained scale. */
final class Information {
  private Information() {}

  /** Returns the information of a type, if the model has it and it is finite. */
  static Optional<double[][]> of(InformationType type, Surface surface, double[] eta) {
    Optional<double[][]> information =
        switch (type) {
          case EXPECTED -> surface.information(eta).or(() -> expected(surface, eta));
          case OBSERVED -> Optional.of(surface.curvature(eta, 0));
          case SCORE ->
              Optional.of(
                  outerProducts(
                      surface,
                      eta,
                      surface.likelihood::logDensities,
                      i -> (double) surface.likelihood.count(i)));
        };
    return information.filter(Matrices::finite);
  }

  private static Optional<double[][]> expected(Surface surface, double[] eta) {
    double[] theta = surface.theta(eta);
    return surface
        .likelihood
        .sampleSpace(theta)
        .map(
            space -> {
              double[] logs = space.logDensities(theta);
              return outerProducts(
                  surface,
                  eta,
                  space::logDensities,
                  i -> surface.seen * space.weight(i) * Math.exp(logs[i]));
            });
  }

  private static double[][] outerProducts(
      Surface surface,
      double[] eta,
      Function<double[], double[]> logDensities,
      IntToDoubleFunction weight) {
    double[][] scores = Differences.jacobian(at -> logDensities.apply(surface.theta(at)), eta);
    double[][] sum = new double[eta.length][eta.length];
    for (int i = 0; eta.length > 0 && i < scores[0].length; i++) {
      Matrices.addOuter(sum, weight.applyAsDouble(i), Differences.column(scores, i));
    }
    return sum;
  }
}
