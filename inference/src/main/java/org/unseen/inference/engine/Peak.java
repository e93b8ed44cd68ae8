package org.unseen.inference.engine;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** The maximum of a function of one variable, by Brent's method. */
public final class Peak {
  private Peak() {}

  /** Returns its place in an interval, to a hundredth of what a number of individuals can show. */
  public static double of(UnivariateFunction logDensity, double from, double to, double seen) {
    return new BrentOptimizer(1e-10, 0.01 / Math.sqrt(seen))
        .optimize(
            new MaxEval(1000),
            new UnivariateObjectiveFunction(logDensity),
            GoalType.MAXIMIZE,
            new SearchInterval(from, to))
        .getPoint();
  }
}
