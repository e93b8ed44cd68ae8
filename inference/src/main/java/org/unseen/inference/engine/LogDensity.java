package org.unseen.inference.engine;

import java.util.Optional;

/**
 * The log of a likelihood, or of a prior times a likelihood, in parameters that are unconstrained
 * and in which a change of 1 is of ordinary size. Derivatives that it lacks come from differences.
 */
@FunctionalInterface
public interface LogDensity {
  /** Returns its value, which outside the model is NaN or minus infinity. */
  double at(double[] x);

  /** Returns the gradient. */
  default Optional<double[]> gradient(double[] x) {
    return Optional.empty();
  }

  /** Returns minus the Hessian. */
  default Optional<double[][]> curvature(double[] x) {
    return Optional.empty();
  }

  /** Returns a cheaper matrix that can stand for the curvature in the first steps of a climb. */
  default Optional<double[][]> roughCurvature(double[] x) {
    return Optional.empty();
  }

  /** Tells whether a climb has run off beyond anything that the data could support. */
  default boolean escaped(double[] x) {
    return false;
  }

  /** Tells whether each gradient takes a pass over many rows, so that they are to be spared. */
  default boolean costly() {
    return false;
  }
}
