package org.unseen.inference.engine;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.unseen.core.Options.InformationType;

/** The information in k of all n observations, on the unconstrained scale. */
final class Information {
  private Information() {}

  /** Returns the information of a type, if the model has it and it is finite. */
  static Optional<double[][]> of(InformationType type, LinkedLikelihood linked, double[] eta) {
    Optional<double[][]> information =
        switch (type) {
          case EXPECTED -> linked.information(eta).or(() -> expected(linked, eta));
          case OBSERVED -> Optional.of(linked.curvature(eta, 0));
          case SCORE ->
              linked
                  .likelihood
                  .scoreTerms(linked.theta(eta))
                  .map(terms -> outerProducts(linked, eta, terms::logDensities, terms::weight))
                  .or(
                      () ->
                          Optional.of(
                              outerProducts(
                                  linked,
                                  eta,
                                  linked.likelihood::logDensities,
                                  i -> (double) linked.likelihood.count(i))));
        };
    return information.filter(Matrices::finite);
  }

  private static Optional<double[][]> expected(LinkedLikelihood linked, double[] eta) {
    double[] theta = linked.theta(eta);
    return linked
        .likelihood
        .sampleSpace(theta)
        .map(
            space -> {
              double[] logs = space.logDensities(theta);
              return outerProducts(
                  linked,
                  eta,
                  space::logDensities,
                  i -> linked.seen * space.weight(i) * Math.exp(logs[i]));
            });
  }

  private static double[][] outerProducts(
      LinkedLikelihood linked,
      double[] eta,
      Function<double[], double[]> logDensities,
      IntToDoubleFunction weight) {
    double[][] scores = Differences.jacobian(at -> logDensities.apply(linked.theta(at)), eta);
    double[][] sum = new double[eta.length][eta.length];
    for (int i = 0; eta.length > 0 && i < scores[0].length; i++) {
      Matrices.addOuter(sum, weight.applyAsDouble(i), Differences.column(scores, i));
    }
    return sum;
  }
}
