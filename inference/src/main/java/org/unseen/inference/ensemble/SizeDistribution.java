package org.unseen.inference.ensemble;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.unseen.inference.engine.Posterior;

/**
 * The posterior of N. Under the prior 1/N, the number unseen is negative binomial with mean n times
 * the odds of never being seen, so the posterior is a mixture of negative binomials.
 */
public final class SizeDistribution implements DoubleUnaryOperator {
  private static final int DRAWS = 2;
  // Above this mean, a shifted gamma with the same three moments stands in for the negative
  // binomial.
  private static final double EXACT_MEAN = 30;
  private static final double[] UNIFORMS = new double[DRAWS * Posterior.MOST_POINTS];
  private static final double[] NORMALS = new double[UNIFORMS.length];

  static {
    Arrays.setAll(UNIFORMS, i -> (0.5 + i * (Math.sqrt(5) - 1) / 2) % 1);
    Arrays.setAll(NORMALS, i -> Math.sqrt(2) * Erf.erfInv(2 * UNIFORMS[i] - 1));
  }

  private final double seen;
  private final double[] sorted;
  private final double[] cumulative;

  /** Mixes the points of a posterior whose weights have a given log-sum. */
  public SizeDistribution(long seen, List<Posterior.Value> points, double logTotal) {
    this.seen = (double) seen;
    double[] draws = new double[DRAWS * points.size()];
    Arrays.setAll(draws, i -> unseen(points.get(i / DRAWS).quantity(), i % UNIFORMS.length));
    // Equal draws are merged.
    double[] all = draws.clone();
    Arrays.sort(all);
    int size = 0;
    for (double draw : all) {
      if (size == 0 || draw != all[size - 1]) {
        all[size++] = draw;
      }
    }
    sorted = Arrays.copyOf(all, size);
    cumulative = new double[size];
    for (int i = 0; i < draws.length; i += DRAWS) {
      double weight = Math.exp(points.get(i / DRAWS).logDensity() - logTotal) / DRAWS;
      for (int k = i; k < i + DRAWS; k++) {
        cumulative[Arrays.binarySearch(sorted, draws[k])] += weight;
      }
    }
    for (int i = 1; i < size; i++) {
      cumulative[i] += cumulative[i - 1];
    }
  }

  private double unseen(double odds, int index) {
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

  /** Returns the least N that has a given share of the posterior at or below it. */
  @Override
  public double applyAsDouble(double share) {
    int found = Arrays.binarySearch(cumulative, share);
    return seen + sorted[Math.min(sorted.length - 1, found < 0 ? -found - 1 : found)];
  }
}
