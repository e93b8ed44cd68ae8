package org.unseen.inference.engine;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.special.Erf;
import org.unseen.core.numeric.Posterior;

/** The two forms that the posterior of the number unseen takes, given a model's parameters. */
public final class NumberUnseen {
  private static final int DRAWS = 2;
  // Above this mean, a shifted gamma with the same three moments stands in for the negative
  // binomial.
  private static final double EXACT_MEAN = 30;
  private static final double[] UNIFORMS = new double[1024];
  private static final double[] NORMALS = new double[UNIFORMS.length];

  static {
    Arrays.setAll(UNIFORMS, i -> (0.5 + i * (Math.sqrt(5) - 1) / 2) % 1);
    Arrays.setAll(NORMALS, i -> Math.sqrt(2) * Erf.erfInv(2 * UNIFORMS[i] - 1));
  }

  private NumberUnseen() {}

  /** Returns the posterior where its logarithm is normal. */
  public static Posterior logNormal(double mean, double sd) {
    return Posterior.of(new LogNormalDistribution(null, mean, sd)::cumulativeProbability);
  }

  /**
   * Returns the posterior from that of the odds of never being seen. Under the prior 1/N, the
   * number unseen is negative binomial with mean n times the odds.
   */
  public static Posterior fromOdds(long seen, Average<Draw<Double>> odds) {
    double[] probabilities = odds.probabilities();
    List<Draw<Double>> points = odds.members();
    double[] draws = new double[DRAWS * points.size()];
    double[] weights = new double[draws.length];
    Arrays.setAll(
        draws, i -> draw((double) seen, points.get(i / DRAWS).quantity(), i % UNIFORMS.length));
    Arrays.setAll(weights, i -> probabilities[i / DRAWS]);
    return Posterior.ofCounts(draws, weights);
  }

  private static double draw(double seen, double odds, int index) {
    double mean = seen * odds;
    if (mean > EXACT_MEAN) {
      // Its quantile is that of Wilson and Hilferty (1931).
      double sd = Math.sqrt(mean * (1 + odds));
      double skew = (1 + 2 * odds) / sd;
      double root = 1 + skew * (NORMALS[index] - skew / 6) / 6;
      return Math.max(0, Math.rint(mean + 2 * sd / skew * (root * root * root - 1)));
    }
    double mass = Math.exp(-seen * Math.log1p(odds));
    double left = UNIFORMS[index];
    int count = 0;
    while (left > mass && mass > 0) {
      left -= mass;
      mass *= (seen + count) / (count + 1) * odds / (1 + odds);
      count++;
    }
    return count;
  }
}
