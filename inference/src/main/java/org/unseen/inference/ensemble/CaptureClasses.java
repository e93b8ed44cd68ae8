package org.unseen.inference.ensemble;

import java.util.Arrays;

/** Classes of individuals, each with its share and its odds of capture on an occasion. */
final class CaptureClasses {
  private static final double REACH = 3.3;
  private static final double MOST_LOG_ODDS = 15;

  final double[] odds;
  final double[] shares;

  // The level is the mean of the log-odds weighted by the odds, which the recaptures fix whatever
  // the spread. That keeps the posterior nearly straight.
  private CaptureClasses(double level, double[] effects, double[] shares) {
    this.shares = shares;
    odds = new double[shares.length];
    double total = 0;
    double mean = 0;
    for (int k = 0; k < odds.length; k++) {
      odds[k] = Math.exp(effects[k]);
      total += shares[k] * odds[k];
      mean += shares[k] * odds[k] * effects[k];
    }
    double factor = Math.exp(level - mean / total);
    double most = Math.exp(MOST_LOG_ODDS);
    for (int k = 0; k < odds.length; k++) {
      odds[k] = Math.min(most, odds[k] * factor);
    }
  }

  /** Returns the shares of a standard normal at evenly spaced nodes. */
  static double[] normalShares(int nodes) {
    double[] shares = new double[nodes];
    Arrays.setAll(shares, k -> Math.exp(-Math.pow(node(k, nodes), 2) / 2));
    double total = Arrays.stream(shares).sum();
    return Arrays.stream(shares).map(share -> share / total).toArray();
  }

  private static double node(int k, int nodes) {
    return REACH * (2.0 * k / (nodes - 1) - 1);
  }

  /**
   * Returns log-odds σ (1 − e<sup>−qz</sup>)/q with z standard normal. A skew q of 0 is the
   * logit-normal, one of about σ/3 is close to a beta, and one of 0.7 to a uniform from 0.
   */
  static CaptureClasses smooth(double level, double spread, double skew, double[] normalShares) {
    int nodes = normalShares.length;
    double q = Math.abs(skew) < 1e-6 ? 1e-6 : skew;
    double ratio = Math.exp(-q * (node(1, nodes) - node(0, nodes)));
    double power = Math.exp(q * REACH);
    double[] effects = new double[nodes];
    for (int k = 0; k < nodes; k++) {
      effects[k] = spread * (1 - power) / q;
      power *= ratio;
    }
    return new CaptureClasses(level, effects, normalShares);
  }

  /** Returns two classes whose log-odds lie 2σ apart, with a share in the harder one. */
  static CaptureClasses twoClasses(double level, double spread, double hardShare) {
    return new CaptureClasses(
        level, new double[] {-spread, spread}, new double[] {hardShare, 1 - hardShare});
  }
}
