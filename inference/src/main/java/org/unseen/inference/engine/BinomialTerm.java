package org.unseen.inference.engine;

import org.unseen.core.numeric.Logs;

/**
 * The part of the full likelihood that holds N: ln C(N, n) + m ln(1 − p) + n ln p, with m = N − n
 * unseen. Everything is in terms of m, so that nothing cancels when N is near n or far above it.
 */
public final class BinomialTerm {
  private static final int SERIES_FROM = 12;

  private BinomialTerm() {}

  static double logProbability(double seen, double unseen, double logSeen, double logMiss) {
    double ways =
        Logs.rising(Math.max(seen, unseen), Math.min(seen, unseen))
            - Logs.factorial(Math.min(seen, unseen));
    return ways + Logs.times(unseen, logMiss) + seen * logSeen;
  }

  /** Returns ψ(N + 1) − ψ(m + 1), by recurrence and Abramowitz and Stegun 6.3.18. */
  public static double digammaGap(double seen, double unseen) {
    double sum = 0;
    double a = unseen + 1;
    for (; a < SERIES_FROM; a++) {
      sum += seen / (a * (a + seen));
    }
    double b = a + seen;
    return sum + Math.log1p(seen / a) + seen / (2 * a * b) + digammaTail(a) - digammaTail(b);
  }

  /** Returns ψ′(m + 1) − ψ′(N + 1), by recurrence and Abramowitz and Stegun 6.4.12. */
  static double trigammaGap(double seen, double unseen) {
    double sum = 0;
    double a = unseen + 1;
    for (; a < SERIES_FROM; a++) {
      sum += 1 / (a * a) - 1 / ((a + seen) * (a + seen));
    }
    double b = a + seen;
    return sum
        + seen / (a * b) * (1 + (a + b) / (2 * a * b))
        + (1 / (a * a * a) - 1 / (b * b * b)) / 6;
  }

  /** Returns the m ≥ 0 at which the term is highest for this p. */
  static double likeliestUnseen(double seen, double logMiss) {
    // ψ(x + 1) ≈ ln(x + 1/2) gives the start; the gap is convex, so Newton's method is safe.
    double unseen = Math.max(0, seen / Math.expm1(-logMiss) - 0.5);
    for (int i = 0; i < 30 && unseen < 1e7; i++) {
      double next =
          Math.max(0, unseen + (digammaGap(seen, unseen) + logMiss) / trigammaGap(seen, unseen));
      if (!(Math.abs(next - unseen) > 1e-7 * (1 + unseen))) {
        return next;
      }
      unseen = next;
    }
    return unseen;
  }

  private static double digammaTail(double x) {
    double r = 1 / (x * x);
    return r * (1.0 / 12 - r * (1.0 / 120 - r * (1.0 / 252 - r * (1.0 / 240 - r / 132))));
  }
}
