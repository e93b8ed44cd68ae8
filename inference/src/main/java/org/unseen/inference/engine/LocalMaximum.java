package org.unseen.inference.engine;

/**
 * A local maximum within the model's constraints: an {@link Optimiser} under ever stiffer
 * penalties.
 */
final class LocalMaximum {
  private static final int MOST_TIGHTENINGS = 12;
  // Degrees of infeasibility.
  private static final double ASTRAY = 0.05;
  private static final double NEARLY_FEASIBLE = 1e-3;
  private static final double TOLERABLE = 1e-6;
  private static final double FEASIBLE = 1e-9;

  private LocalMaximum() {}

  static Solution from(Objective objective, double[] start) {
    return from(objective, start, Double.NEGATIVE_INFINITY);
  }

  /** Leaves a search unfinished once it is clear that it will stay below a worthwhile height. */
  static Solution from(Objective objective, double[] start, double worthwhile) {
    Objective current = objective;
    double[] eta = start;
    for (int round = 0; ; round++) {
      Solution found = Optimiser.from(current, eta, worthwhile);
      Point point = found.point();
      double infeasibility = current.infeasibility(point);
      if (!point.valid() || infeasibility <= FEASIBLE) {
        return found;
      }
      // Meeting the constraints could only lower it further.
      if (point.value < worthwhile && infeasibility < NEARLY_FEASIBLE) {
        return new Solution(point, false);
      }
      if (round == MOST_TIGHTENINGS) {
        return infeasibility < TOLERABLE
            ? found
            : new Solution(new Point(eta, 0, 0, 0, Double.NaN, 0, 0), false);
      }
      // Far outside its constraints a likelihood can rise without end, so such a climb is redone.
      boolean astray = !found.converged() && infeasibility > ASTRAY;
      current = astray ? current.stiffened() : current.tightened(point);
      eta = astray ? eta : point.eta;
    }
  }
}
