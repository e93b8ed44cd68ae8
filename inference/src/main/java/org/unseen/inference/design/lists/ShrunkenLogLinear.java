package org.unseen.inference.design.lists;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unseen.core.numeric.LastValueCache;
import org.unseen.core.numeric.Logs;
import org.unseen.core.numeric.Subsets;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.inference.engine.Laplace;
import org.unseen.inference.engine.LogDensity;

/**
 * The posterior of a log-linear model in which every interaction has a prior, by Laplace's
 * approximation. The log of the expected number on exactly the k lists of a cell is
 *
 * <p>α + Σ a(i) + Σ b(i, j) + Σ e(l) C(k − l, 2), for l from 0 to t − 2,
 *
 * <p>so two lists have the log odds ratio b(i, j) + e(0) + … + e(l) among those on l other lists. α
 * is the log of the number missed. No data tell e(0) from e(1), so only the priors bound it.
 */
final class ShrunkenLogLinear implements LogDensity {
  static final int MOST_LISTS = 16;

  // The mean of e(0), and the standard deviation of each b and e: see
  // docs/reference/recommendation.md.
  private static final double USUAL_DEPENDENCE = 0.4;
  private static final double SPREAD = 0.6;
  private static final double VAGUE = 10;

  private final int lists;
  private final double[] counts;
  // The sets of lists of α, each a and each b, as bits. The e follow them in θ.
  private final int[] terms;
  private final int size;
  private final double[] precision;
  private final LastValueCache<double[]> logMeans = new LastValueCache<>(this::logMeans);
  private final Laplace posterior;

  /**
   * Fits the numbers in the cells, whose indices are sets of lists.
   *
   * @throws NotEstimableException if the fit does not converge
   */
  ShrunkenLogLinear(double[] counts) {
    this.counts = counts;
    lists = Integer.numberOfTrailingZeros(counts.length);
    terms = IntStream.range(0, counts.length).filter(cell -> Integer.bitCount(cell) <= 2).toArray();
    size = terms.length + lists - 1;
    precision = new double[size];
    Arrays.setAll(
        precision,
        k ->
            k == 0
                ? 0
                : Math.pow(
                    k < terms.length && Integer.bitCount(terms[k]) == 1 ? VAGUE : SPREAD, -2));
    posterior =
        Laplace.of(this, independence())
            .orElseThrow(
                () ->
                    new NotEstimableException(
                        "The fit did not converge, so it gives no estimate."));
  }

  /** Returns the posterior mean of α. */
  double logMissed() {
    return posterior.mode()[0];
  }

  /** Returns the posterior variance of α. */
  double variance() {
    return posterior.covariance(0, 0);
  }

  /** Returns the part of that variance which no amount of data would remove. */
  double assumedVariance() {
    return SPREAD * SPREAD / (lists > 2 ? 2 : 1);
  }

  /**
   * Returns the mean of α if the dependence is stronger by a log odds ratio among those on no other
   * list.
   */
  double logMissed(double stronger) {
    int step = terms.length + 1;
    return logMissed()
        + posterior.covariance(0, step)
            / posterior.covariance(step, step)
            * (-stronger - posterior.mode()[step]);
  }

  /** Returns the variance of α once that is known. */
  double varianceIfKnown() {
    int step = terms.length + 1;
    return Math.max(
        0,
        variance() - Math.pow(posterior.covariance(0, step), 2) / posterior.covariance(step, step));
  }

  private double[] independence() {
    double[] margins = counts.clone();
    Subsets.sumSupersets(margins);
    double[] start = new double[size];
    start[0] = Math.log(2 * margins[0]);
    for (int k = 1; k < terms.length; k++) {
      if (Integer.bitCount(terms[k]) == 1) {
        double share = margins[terms[k]] / (2 * margins[0]);
        start[k] = Logs.logit(share);
        start[0] += Math.log1p(-share);
      }
    }
    return start;
  }

  private double[] logMeans(double[] at) {
    double[] logs = new double[counts.length];
    for (int k = 0; k < terms.length; k++) {
      logs[terms[k]] = at[k];
    }
    Subsets.sumSubsets(logs);
    double[] byNumber = new double[lists + 1];
    Arrays.setAll(
        byNumber,
        k ->
            IntStream.range(0, lists - 1)
                .mapToDouble(l -> at[terms.length + l] * pairs(k - l))
                .sum());
    Arrays.setAll(logs, cell -> logs[cell] + byNumber[Integer.bitCount(cell)]);
    return logs;
  }

  // Each cell is taken relative to its best fit, so that large counts cannot swamp the sum.
  @Override
  public double at(double[] theta) {
    double[] logs = logMeans.at(theta);
    double sum = 0;
    for (int cell = 1; cell < counts.length; cell++) {
      if (counts[cell] == 0) {
        sum -= Math.exp(logs[cell]);
      } else {
        double excess = logs[cell] - Math.log(counts[cell]);
        sum += counts[cell] * (excess - Math.expm1(excess));
      }
    }
    for (int k = 0; k < size; k++) {
      sum -= precision[k] * Math.pow(departure(theta, k), 2) / 2;
    }
    return sum;
  }

  private double departure(double[] theta, int k) {
    return theta[k] - (k == terms.length ? USUAL_DEPENDENCE : 0);
  }

  @Override
  public Optional<double[]> gradient(double[] theta) {
    double[] logs = logMeans.at(theta);
    double[] residuals = new double[counts.length];
    double[] levels = new double[lists + 1];
    for (int cell = 1; cell < counts.length; cell++) {
      residuals[cell] = counts[cell] - Math.exp(logs[cell]);
      levels[Integer.bitCount(cell)] += residuals[cell];
    }
    Subsets.sumSupersets(residuals);
    double[] gradient = new double[size];
    for (int a = 0; a < size; a++) {
      gradient[a] =
          (a < terms.length ? residuals[terms[a]] : 0) - precision[a] * departure(theta, a);
      for (int k = 0; k <= lists && a >= terms.length; k++) {
        gradient[a] += pairs(k - (a - terms.length)) * levels[k];
      }
    }
    return Optional.of(gradient);
  }

  @Override
  public Optional<double[][]> curvature(double[] theta) {
    double[] logs = logMeans.at(theta);
    double[] means = new double[counts.length];
    // By the number of lists in a cell, the means of the cells that hold each term.
    double[][] levels = new double[lists + 1][terms.length];
    for (int cell = 1; cell < counts.length; cell++) {
      means[cell] = Math.exp(logs[cell]);
      addToTerms(levels[Integer.bitCount(cell)], cell, means[cell]);
    }
    Subsets.sumSupersets(means);
    double[][] curvature = new double[size][size];
    for (int a = 0; a < terms.length; a++) {
      for (int b = 0; b < terms.length; b++) {
        curvature[a][b] = means[terms[a] | terms[b]];
      }
    }
    for (int l = 0; l < lists - 1; l++) {
      int e = terms.length + l;
      for (int k = l + 2; k <= lists; k++) {
        for (int a = 0; a < terms.length; a++) {
          curvature[a][e] += pairs(k - l) * levels[k][a];
          curvature[e][a] = curvature[a][e];
        }
        for (int other = 0; other < lists - 1; other++) {
          curvature[e][terms.length + other] += pairs(k - l) * pairs(k - other) * levels[k][0];
        }
      }
    }
    for (int k = 0; k < size; k++) {
      curvature[k][k] += precision[k];
    }
    return Optional.of(curvature);
  }

  // In rising order, list i alone is term 1 + i(i + 1)/2, and its pairs with lower lists follow it.
  private static void addToTerms(double[] sums, int cell, double value) {
    sums[0] += value;
    for (int rest = cell; rest > 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      int alone = 1 + i * (i + 1) / 2;
      sums[alone] += value;
      for (int lower = cell ^ rest; lower > 0; lower &= lower - 1) {
        sums[alone + 1 + Integer.numberOfTrailingZeros(lower)] += value;
      }
    }
  }

  private static double pairs(int k) {
    return k < 2 ? 0 : k * (k - 1) / 2.0;
  }
}
