package org.unseen.estimators.coverage;

import org.unseen.estimators.frequency.RealFrequencies;

/** The sample coverage C₁, C₂ and C₃: Ashbridge and Goudie (2000), eq. 4 to 6. */
final class Coverage {
  private Coverage() {}

  static double of(RealFrequencies f, int form) {
    double t = f.occasions();
    double second = form >= 2 ? 2 * f.f(2) / (t - 1) : 0;
    double third = form >= 3 ? 6 * f.f(3) / ((t - 1) * (t - 2)) : 0;
    return Math.min(1, (f.sum(j -> j > 1 ? (double) j : 0) + second - third) / f.captures());
  }

  /** Returns 1 − (1 − p)^t for p = rate/t, or its limit. */
  static double seen(double rate, double occasions) {
    if (rate > 0.01 && occasions <= 100) {
      // Squaring is several times quicker, and loses at most four digits here.
      double missed = 1;
      double power = Math.max(0, 1 - rate / occasions);
      for (int bits = (int) occasions; bits > 0; bits >>= 1) {
        missed *= (bits & 1) == 1 ? power : 1;
        power *= power;
      }
      return 1 - missed;
    }
    return -Math.expm1(
        Double.isInfinite(occasions)
            ? -rate
            : occasions * Math.log1p(-Math.min(1, rate / occasions)));
  }
}
