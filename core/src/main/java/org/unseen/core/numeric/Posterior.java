package org.unseen.core.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Interval;
import org.unseen.core.result.StratumEstimate;

/**
 * The posterior of one quantity, which is usually the number unseen. Every Bayesian method gives
 * its distribution function, and gets its quantiles and its estimate here.
 */
public final class Posterior {
  private static final double ONE_SD_BELOW = 0.158655;
  // Quantiles are found to this share of their size, between these sizes.
  private static final double PRECISION = 1e-10;
  private static final double SMALLEST = 1e-15;
  private static final double LARGEST = 1e38;

  private final DoubleUnaryOperator cumulative;
  private final boolean whole;

  private Posterior(DoubleUnaryOperator cumulative, boolean whole) {
    this.cumulative = cumulative;
    this.whole = whole;
  }

  /** Returns that of a real quantity, from the probability that it is at most a value. */
  public static Posterior of(DoubleUnaryOperator cumulative) {
    return new Posterior(cumulative, false);
  }

  /** Returns the same for a count. */
  public static Posterior ofCount(DoubleUnaryOperator cumulative) {
    return new Posterior(cumulative, true);
  }

  /** Returns that of a count, from draws with weights in any unit. */
  public static Posterior ofCounts(double[] draws, double[] weights) {
    return tabulated(draws, weights, true);
  }

  /** Returns that of a real quantity. Half of a draw's weight is spread towards each neighbour. */
  public static Posterior ofDraws(double[] draws, double[] weights) {
    return tabulated(draws, weights, false);
  }

  private static Posterior tabulated(double[] draws, double[] weights, boolean whole) {
    double[] sorted = draws.clone();
    Arrays.sort(sorted);
    int size = 0;
    for (double draw : sorted) {
      if (size == 0 || Double.compare(draw, sorted[size - 1]) != 0) {
        sorted[size++] = draw;
      }
    }
    double[] values = Arrays.copyOf(sorted, size);
    double[] shares = new double[size];
    double total = Arrays.stream(weights).sum();
    for (int i = 0; i < draws.length; i++) {
      shares[Arrays.binarySearch(values, draws[i])] += weights[i] / total;
    }
    double below = 0;
    for (int k = 0; k < size; k++) {
      below += shares[k];
      shares[k] = whole ? below : below - shares[k] / 2;
    }
    return new Posterior(
        x -> {
          int found = Arrays.binarySearch(values, x);
          int k = found < 0 ? -found - 2 : found;
          if (k < 0 || k == values.length - 1) {
            return k < 0 ? 0 : 1;
          }
          double part = whole ? 0 : (x - values[k]) / (values[k + 1] - values[k]);
          return shares[k] + part * (shares[k + 1] - shares[k]);
        },
        whole);
  }

  /** Returns the mixture of some posteriors, by probabilities that sum to 1. */
  public static Posterior mixture(List<Posterior> parts, double[] probabilities) {
    return new Posterior(
        x -> {
          double sum = 0;
          for (int k = 0; k < probabilities.length; k++) {
            sum += probabilities[k] * parts.get(k).cumulative.applyAsDouble(x);
          }
          return sum;
        },
        parts.stream().allMatch(part -> part.whole));
  }

  /** Returns the least value that has a share of the posterior at or below it. */
  public double quantile(double share) {
    double low = -1;
    double high = 0;
    while (cumulative.applyAsDouble(high) < share && high < LARGEST) {
      low = high;
      high = 16 * high + 1;
    }
    while (low < 0 && cumulative.applyAsDouble(low) >= share && !whole && low > -LARGEST) {
      high = low;
      low *= 16;
    }
    // False position in the Illinois form, with a bisection for counts and at every fourth step.
    double below = share - cumulative.applyAsDouble(low);
    double above = cumulative.applyAsDouble(high) - share;
    boolean rose = false;
    for (int step = 0; high - low > resolution(high); step++) {
      double margin = resolution(high) / 2;
      double guess = low + (high - low) * below / (below + above);
      double x =
          whole
              ? Math.floor((low + high) / 2)
              : step % 4 == 0 || Double.isNaN(guess)
                  ? (low + high) / 2
                  : Math.max(low + margin, Math.min(high - margin, guess));
      double excess = cumulative.applyAsDouble(x) - share;
      if (excess < 0) {
        low = x;
        below = -excess;
        above /= rose ? 2 : 1;
      } else {
        high = x;
        above = excess;
        below /= rose ? 1 : 2;
      }
      rose = excess < 0;
    }
    return high;
  }

  private double resolution(double at) {
    return Math.max(whole ? 1 : SMALLEST, PRECISION * Math.abs(at));
  }

  /** Returns the quantiles of N, where this is the number unseen, rounded away from the median. */
  public DoubleUnaryOperator population(long seen) {
    return share -> {
      double unseen = quantile(share);
      return seen + (share < 0.5 ? Math.floor(unseen) : share > 0.5 ? Math.ceil(unseen) : unseen);
    };
  }

  /** Returns the estimate of N, where this is the number unseen. */
  public Estimate estimate(long seen) {
    return estimate(population(seen));
  }

  /** Returns the median of some quantiles, with their {@link #spread} as its standard error. */
  public static Estimate estimate(DoubleUnaryOperator quantiles) {
    return Estimate.of(quantiles.applyAsDouble(0.5), spread(quantiles)).withQuantiles(quantiles);
  }

  /** Returns the finding that only the prior bounds N from above. The lower limits stand. */
  public Estimate unbounded(long seen, String reason) {
    DoubleUnaryOperator size = population(seen);
    return Estimate.unbounded(reason)
        .withQuantiles(share -> share < 0.5 ? size.applyAsDouble(share) : Double.POSITIVE_INFINITY);
  }

  /** Returns the median of some quantiles as that of a stratum, with its credible interval. */
  public static StratumEstimate row(String label, DoubleUnaryOperator quantiles, double level) {
    return new StratumEstimate(
        label,
        quantiles.applyAsDouble(0.5),
        spread(quantiles),
        new Interval(
            "credible",
            level,
            quantiles.applyAsDouble((1 - level) / 2),
            quantiles.applyAsDouble((1 + level) / 2)));
  }

  /** Returns half the width of the central 68%. */
  public static double spread(DoubleUnaryOperator quantiles) {
    return (quantiles.applyAsDouble(1 - ONE_SD_BELOW) - quantiles.applyAsDouble(ONE_SD_BELOW)) / 2;
  }
}
