package org.unseen.inference.sites;

import org.unseen.core.spi.DetectionFunction;

/**
 * The integral of a detection function from 0, or of x times it for points, at any distance. It is
 * tabulated against ln x, so that every site's scale shares one table.
 */
final class CurveIntegral {
  private static final double STEP = 0.05;
  // The table spans this far below and above ln w. Beyond it, g is taken as level.
  private static final double BELOW = 7;
  private static final double ABOVE = 5;
  private static final int LAST = (int) Math.rint((BELOW + ABOVE) / STEP);

  private final DetectionFunction key;
  private final double[] theta;
  private final int power;
  private final double origin;
  private final double[] sums = new double[LAST + 1];
  private final double[] slopes = new double[LAST + 1];
  private int filled;

  /**
   * Takes the power 1 for lines and 2 for points. The integrand is that power times g x^(power −
   * 1).
   */
  CurveIntegral(DetectionFunction key, double[] theta, int power, double width) {
    this.key = key;
    this.theta = theta;
    this.power = power;
    origin = Math.log(width) - BELOW;
    slopes[0] = slope(origin);
    sums[0] = slopes[0] / power;
  }

  double logAt(double distance) {
    return key.logAt(distance, theta);
  }

  // The slope in ln x.
  private double slope(double log) {
    double x = Math.exp(log);
    return power * key.at(x, theta) * (power == 1 ? x : x * x);
  }

  /** Returns the integral up to the distance with some logarithm. */
  double upTo(double log) {
    double place = (log - origin) / STEP;
    if (!(place > 0)) {
      return sums[0] * Math.exp(power * (log - origin));
    }
    int k = (int) Math.min(place, LAST - 1);
    // Simpson's rule, as far as is needed.
    for (; filled <= k; filled++) {
      slopes[filled + 1] = slope(origin + (filled + 1) * STEP);
      sums[filled + 1] =
          sums[filled]
              + STEP
                  * (slopes[filled]
                      + 4 * slope(origin + (filled + 0.5) * STEP)
                      + slopes[filled + 1])
                  / 6;
    }
    if (place > LAST) {
      return sums[LAST] + slopes[LAST] * Math.expm1(power * STEP * (place - LAST)) / power;
    }
    // Hermite's cubic between the two nearest entries.
    double u = place - k;
    return sums[k]
        + u * u * (3 - 2 * u) * (sums[k + 1] - sums[k])
        + STEP * u * (1 - u) * ((1 - u) * slopes[k] - u * slopes[k + 1]);
  }
}
