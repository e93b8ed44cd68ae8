package org.unseen.estimators.frequency;

import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Frequencies;
import org.unseen.core.result.Estimate;

/** Frequencies as real numbers, so that a formula in them can be differentiated. */
public final class RealFrequencies {
  private final Frequencies data;
  private final int movedRow;
  private final double movedBy;

  private RealFrequencies(Frequencies data, int movedRow, double movedBy) {
    this.data = data;
    this.movedRow = movedRow;
    this.movedBy = movedBy;
  }

  /** Returns the frequencies as they are. */
  public static RealFrequencies of(Frequencies data) {
    return new RealFrequencies(data, -1, 0);
  }

  /** Returns Σ a(j) f_j. */
  public double sum(LongToDoubleFunction weight) {
    return sumUpTo(Long.MAX_VALUE, weight);
  }

  /** Returns Σ a(j) f_j over the j up to a limit. */
  public double sumUpTo(long most, LongToDoubleFunction weight) {
    double sum = 0;
    for (int row = 0; row < data.size() && data.times(row) <= most; row++) {
      sum +=
          weight.applyAsDouble(data.times(row))
              * (data.count(row) + (row == movedRow ? movedBy : 0));
    }
    return sum;
  }

  /** Returns f_j. */
  public double f(long j) {
    return data.f(j) + ((movedRow >= 0 && data.times(movedRow) == j) ? movedBy : 0);
  }

  /** Returns n. */
  public double seen() {
    return data.observed() + movedBy;
  }

  /** Returns Z. */
  public double captures() {
    return sum(j -> (double) j);
  }

  /** Returns t, which is infinite if the occasions are unlimited. */
  public double occasions() {
    return data.occasions().unlimited() ? Double.POSITIVE_INFINITY : data.occasions().count();
  }

  /** Returns a formula's value, with se² = Σ g_j² f_j − N̂ and g_j = ∂N̂/∂f_j. */
  public static Estimate estimate(Frequencies data, ToDoubleFunction<RealFrequencies> formula) {
    double squares = 0;
    for (int row = 0; row < data.size(); row++) {
      double step = 1e-5 * data.count(row);
      double slope =
          (formula.applyAsDouble(new RealFrequencies(data, row, step))
                  - formula.applyAsDouble(new RealFrequencies(data, row, -step)))
              / (2 * step);
      squares += slope * slope * data.count(row);
    }
    return estimate(data, formula.applyAsDouble(of(data)), squares);
  }

  /** Returns Σ a_j f_j, with se² = Σ a_j² f_j − N̂ (Burnham 1972, 6.1.2). */
  public static Estimate linear(Frequencies data, LongToDoubleFunction weight) {
    return estimate(
        data, of(data).sum(weight), of(data).sum(j -> Math.pow(weight.applyAsDouble(j), 2)));
  }

  /** Returns an estimate whose variance is a sum of squared influences less the estimate. */
  public static Estimate estimate(Captures data, double value, double squares) {
    double variance = squares - value;
    return reported(
        data, value, Math.abs(variance) < 1e-8 * Math.abs(value) ? 0 : Math.sqrt(variance));
  }

  /** Returns an estimate, with the status and the notes that its value calls for. */
  public static Estimate reported(Captures data, double value, double se) {
    if (value == Double.POSITIVE_INFINITY) {
      return Estimate.unbounded("There are no recaptures for this formula to divide by.");
    }
    if (!(value > 0)) {
      return Estimate.notEstimable("The formula gives no positive number for these data.");
    }
    Estimate estimate = Estimate.of(value, se);
    estimate =
        estimate.se().isEmpty()
            ? estimate.withNote("These data give no standard error.")
            : estimate;
    return value < data.observed() * (1 - 1e-12)
        ? estimate.withNote(
            "The estimate is below the number seen, so this method does not suit these data.")
        : estimate;
  }
}
