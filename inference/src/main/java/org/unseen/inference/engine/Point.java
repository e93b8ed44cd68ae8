package org.unseen.inference.engine;

/** A value of the parameters with the likelihood there. */
final class Point {
  final double[] eta;

  /** m = N − n. This and the next two are NaN but for a detectability model. */
  final double unseen;

  final double logMiss;

  /** ℓc = Σ ln k. */
  final double conditional;

  /** The likelihood being maximised; a full one is less its constant ln n!. */
  final double value;

  /** The value less any penalty for broken constraints. */
  final double merit;

  /** The size of the terms that the value sums, which sets its rounding error. */
  final double magnitude;

  Point(
      double[] eta,
      double unseen,
      double logMiss,
      double conditional,
      double value,
      double penalty,
      double magnitude) {
    boolean valid = Double.isFinite(value) && Double.isFinite(penalty);
    this.eta = eta;
    this.unseen = unseen;
    this.logMiss = logMiss;
    this.conditional = conditional;
    this.value = valid ? value : Double.NEGATIVE_INFINITY;
    this.merit = valid ? value - penalty : Double.NEGATIVE_INFINITY;
    this.magnitude = valid ? magnitude : 0;
  }

  /** Returns a point of any other function, whose terms are taken to be of its own size. */
  static Point of(double[] eta, double value) {
    return new Point(eta, Double.NaN, Double.NaN, Double.NaN, value, 0, 10 * (1 + Math.abs(value)));
  }

  boolean valid() {
    return value > Double.NEGATIVE_INFINITY;
  }

  double rounding() {
    return 1e-15 * magnitude;
  }

  /** Returns the least difference in likelihood that two searches can be trusted to resolve. */
  double resolution() {
    return 1e-6 + 20 * rounding();
  }
}
