package org.unseen.core.regression;

import java.util.function.IntUnaryOperator;

/** A conditional likelihood that knows how the numbers missed change with its parameters. */
public interface MissedSlopes {
  /** Returns the gradient of Σ (1 − p)/p over each of some parts that the rows fall into. */
  double[][] missedSlopes(double[] theta, int parts, IntUnaryOperator partOfRow);
}
