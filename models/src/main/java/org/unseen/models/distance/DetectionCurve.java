package org.unseen.models.distance;

import org.unseen.core.data.Distances;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.spi.DetectionFunction;

/** One detection function with all its values set: a key times its adjustment. */
final class DetectionCurve {
  // A difference of closed forms below this share of the larger has lost too many digits.
  private static final double CANCELLED = 1e-3;

  private final Distances.Transect transect;
  private final DetectionFunction key;
  private final double[] values;
  private final Series series;
  private final double[] coefficients;

  DetectionCurve(
      Distances.Transect transect,
      DetectionFunction key,
      double[] values,
      Series series,
      double[] coefficients) {
    this.transect = transect;
    this.key = key;
    this.values = values;
    this.series = series;
    this.coefficients = coefficients;
  }

  /** Returns the {@link #integral} of certain detection. */
  static double measure(Distances.Transect transect, double from, double to) {
    return transect == Distances.Transect.LINE ? to - from : (to - from) * (to + from) / 2;
  }

  double at(double distance) {
    return key.at(distance, values) * adjustment(distance);
  }

  double logAt(double distance) {
    double log = key.logAt(distance, values);
    return coefficients.length == 0 ? log : log + Math.log(Math.max(0, adjustment(distance)));
  }

  double adjustment(double distance) {
    return series.at(distance, coefficients);
  }

  /**
   * Returns how far g falls between two distances, on a scale that stays about 1 however small the
   * key has become. The span is their gap as a share of the distance over which g can change.
   */
  double fall(double near, double far, double span) {
    double logFar = key.logAt(far, values);
    double kept = Double.isFinite(logFar) ? Math.exp(logFar - key.logAt(near, values)) : 0;
    return (adjustment(near) - kept * adjustment(far)) / (span + Math.abs(1 - kept));
  }

  /** Returns the integral of g(x) for lines, or of x g(x) for points. */
  double integral(double from, double to) {
    Interrupts.check();
    if (to <= from) {
      return 0;
    }
    if (coefficients.length == 0) {
      double whole = key.integral(transect, to, values).orElse(Double.NaN);
      double near = from == 0 ? 0 : key.integral(transect, from, values).orElse(Double.NaN);
      if (whole - near >= CANCELLED * whole) {
        return whole - near;
      }
    }
    return quadrature(from, to).integral();
  }

  CurveSlopes slopes() {
    return new CurveSlopes(key, values, series, coefficients);
  }

  Quadrature quadrature(double from, double to) {
    return new Quadrature(this::at, transect, from, to, key.monotone());
  }
}
