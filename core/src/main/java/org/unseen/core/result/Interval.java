package org.unseen.core.result;

/**
 * A confidence interval.
 *
 * @param type the id of the interval method
 * @param level the confidence level
 * @param lower the lower limit
 * @param upper the upper limit, which is infinite where the data set none
 */
public record Interval(String type, double level, double lower, double upper) {
  /** Tells whether the upper limit is finite. */
  public boolean bounded() {
    return Double.isFinite(upper);
  }

  /** Tells whether a value lies within the limits. */
  public boolean contains(double value) {
    return lower <= value && value <= upper;
  }
}
