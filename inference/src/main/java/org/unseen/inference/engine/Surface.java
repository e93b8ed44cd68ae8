package org.unseen.inference.engine;

import java.util.Optional;

/** What the {@link Optimiser} climbs: a function on the unconstrained scale, with its slopes. */
interface Surface {
  /** Returns the link of each parameter, which sets its range and its unit. */
  Link[] links();

  FitLog log();

  Point at(double[] eta);

  double[] gradient(Point point);

  /** Tells whether the gradient is exact, and not from differences. */
  boolean analytic(double[] eta);

  /** Returns minus the Hessian. */
  double[][] observedCurvature(Point point);

  /** Returns a cheaper matrix that can stand for the curvature in the first steps. */
  default Optional<double[][]> expectedCurvature(Point point) {
    return Optional.empty();
  }

  /** Returns the curvature to assume in a parameter for which it cannot be found. */
  default double usualCurvature() {
    return 1;
  }

  /** Tells whether the curvature costs so much that it is better learnt from the steps. */
  default boolean costly() {
    return false;
  }

  /** Tells whether the climb has run off beyond anything that data could support. */
  default boolean escaped(Point point) {
    return false;
  }

  /** Tells whether the function may have a corner here, where its slope need not vanish. */
  default boolean cornered(Point point) {
    return false;
  }
}
