package org.unseen.inference.interval;

import java.util.Optional;
import org.apache.commons.math3.special.Erf;
import org.unseen.core.Options;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Estimation;
import org.unseen.core.spi.IntervalMethod;

/** An interval that needs only the estimate, its standard error and a normal quantile. */
public abstract class NormalTheory implements IntervalMethod {
  NormalTheory() {}

  abstract Optional<Limits> around(double estimate, double se, double z, double seen);

  @Override
  public final Optional<Limits> limits(Estimation estimation, double level, Options options) {
    Estimate estimate = estimation.estimate();
    if (estimate.value().isEmpty() || estimate.se().isEmpty()) {
      return Optional.empty();
    }
    return around(
        estimate.value().getAsDouble(),
        estimate.se().getAsDouble(),
        z(level),
        (double) estimation.data().observed());
  }

  /** Returns the z with P(|Z| ≤ z) = level. */
  public static double z(double level) {
    return Math.sqrt(2) * Erf.erfInv(level);
  }
}
