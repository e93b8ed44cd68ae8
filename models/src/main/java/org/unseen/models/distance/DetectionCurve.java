package org.unseen.models.distance;

import org.unseen.core.data.Distances;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.spi.DetectionFunction;

/** One detection function with all its values set: a key times its adjustment. */
final class DetectionCurve {
  // A difference of closed forms below this share of the larger has lost too many digits.
  private static final double CANCELLED = 1e-3;
  private static final double CLOSE = 0.01;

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

  private double adjustment(double distance) {
    return series.at(distance, coefficients);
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

  /**
   * Returns the {@link #integral} between neighbouring detections, by Gauss's two nodes if they are
   * close.
   */
  double step(double from, double to) {
    if (to <= from || to - from > CLOSE * to) {
      return integral(from, to);
    }
    double half = (to - from) / 2;
    double near = from + half * (1 - 1 / Math.sqrt(3));
    double far = from + to - near;
    return half
        * (transect == Distances.Transect.LINE
            ? at(near) + at(far)
            : near * at(near) + far * at(far));
  }

  CurveSlopes slopes() {
    return new CurveSlopes(key, values, series, coefficients);
  }

  Quadrature quadrature(double from, double to) {
    return new Quadrature(this::at, transect, from, to, key.monotone());
  }
}
