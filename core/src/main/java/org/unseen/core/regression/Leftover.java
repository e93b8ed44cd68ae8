package org.unseen.core.regression;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How individuals differ beyond their covariates: a distribution of shifts in the linear predictor,
 * in units of its spread σ. The priors are set out in docs/reference/recommendation.md.
 */
public enum Leftover {
  /** Not at all. */
  NONE,
  /** Normally. */
  NORMAL,
  /** With a tail of those who are hard to see, much as for gamma rates of shape 1. */
  SKEWED,
  /** With a far longer tail and a wider spread, much as for gamma rates of shape 1/2 or less. */
  LONG_TAILED,
  /** In two classes, of which the harder to see is the larger. */
  TWO_CLASSES;

  private static final int NODES = 15;
  private static final double LARGER_SHARE = 0.7;

  /** Returns the prior weight, relative to the others. */
  public double weight() {
    return this == LONG_TAILED ? 0.3 : 1;
  }

  /** Returns the prior median of σ. */
  public double usualSpread() {
    return this == LONG_TAILED ? 1.6 : 0.7;
  }

  /** Returns the shift of each class, for a spread of 1. */
  public double[] shifts() {
    return switch (this) {
      case NONE -> new double[] {0};
      case NORMAL -> grid().toArray();
      case SKEWED -> skewed(0.35);
      case LONG_TAILED -> skewed(0.6);
      case TWO_CLASSES ->
          new double[] {
            -Math.sqrt((1 - LARGER_SHARE) / LARGER_SHARE),
            Math.sqrt(LARGER_SHARE / (1 - LARGER_SHARE))
          };
    };
  }

  /** Returns the share of each class. */
  public double[] shares() {
    double total = grid().map(z -> Math.exp(-z * z / 2)).sum();
    return switch (this) {
      case NONE -> new double[] {1};
      case NORMAL, SKEWED, LONG_TAILED -> grid().map(z -> Math.exp(-z * z / 2) / total).toArray();
      case TWO_CLASSES -> new double[] {LARGER_SHARE, 1 - LARGER_SHARE};
    };
  }

  private static double[] skewed(double skew) {
    return grid().map(z -> -Math.expm1(-skew * z) / skew).toArray();
  }

  private static DoubleStream grid() {
    return IntStream.range(0, NODES).mapToDouble(k -> 0.55 * (k - (NODES - 1) / 2.0));
  }
}
