package org.unseen.inference.assumption;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** Tail probabilities that keep their accuracy far out. */
public final class TailProbabilities {
  private TailProbabilities() {}

  /** Returns P(χ² ≥ statistic). */
  public static double chiSquared(double statistic, int df) {
    // Far beyond any df the continued fraction overflows, and the tail is 0.
    return statistic > 1e4 + 10.0 * df ? 0 : Gamma.regularizedGammaQ(df / 2.0, statistic / 2);
  }

  static double normalBelow(double z) {
    return Erf.erfc(-z / Math.sqrt(2)) / 2;
  }
}
