package org.unseen.inference.design.lists;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Logs;
import org.unseen.core.numeric.Subgroups;
import org.unseen.core.overlap.CellModel;
import org.unseen.core.overlap.ListGroups;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.inference.design.captures.JointStrata;
import org.unseen.inference.engine.Laplace;
import org.unseen.inference.engine.LogDensity;
import org.unseen.inference.engine.Matrices;

/**
 * The posterior of a log-linear model in which every interaction has a prior, by Laplace's
 * approximation. Against being on no list, the log odds of being on exactly the k lists of a cell
 * are
 *
 * <p>Σ a(i) + Σ b(i, j) + Σ e(l) C(k − l, 2), for l from 0 to t − 2,
 *
 * <p>so two lists have the log odds ratio b(i, j) + e(0) + … + e(l) among those on l other lists.
 * No data tell e(0) from e(1), so only the priors bound the number missed. Each a(i) has the {@link
 * CovariateEffects}.
 */
final class ShrunkenLogLinear {
  static final int MOST_LISTS = 16;
  static final int MOST_SLOPES = 2000;

  // The mean of e(0), the standard deviation of each b and e, and that of a stratum's own part in
  // the log of the number missed: see docs/reference/recommendation.md.
  private static final double USUAL_DEPENDENCE = 0.4;
  private static final double SPREAD = 0.6;
  private static final double STRATUM_SPREAD = 0.3;
  private static final double VAGUE = 10;

  // The variances of the effects are learnt until they move by less than this share.
  private static final double SETTLED = 0.15;
  private static final int MOST_ROUNDS = 8;

  final CovariateEffects effects;
  private final ListGroups groups;
  private final int lists;
  // The sets of lists of each a and each b, as bits. The e follow them in θ, and then the slopes.
  private final int[] terms;
  private final int firstSlope;
  private final CellModel cells;
  private final Laplace posterior;
  private final CellModel.Pass mode;
  // The covariance of each parameter with the log of the number missed.
  private final double[] withMissed;
  private final double variance;

  /**
   * Fits lists that each hold someone.
   *
   * @throws NotEstimableException if the model is too large, or the fit does not converge
   */
  ShrunkenLogLinear(Histories data, Options options) {
    lists = data.occasions();
    effects = new CovariateEffects(data, options);
    if (effects.size() * lists > MOST_SLOPES) {
      throw new NotEstimableException(
          "This model takes at most "
              + MOST_SLOPES
              + " effects of a category on a list. Merge categories or small lists.");
    }
    groups = new ListGroups(data, effects.zeros, effects.variables, effects, true);
    terms = IntStream.range(1, 1 << lists).filter(cell -> Integer.bitCount(cell) <= 2).toArray();
    double[][] pairs = new double[lists - 1][lists + 1];
    for (int l = 0; l < pairs.length; l++) {
      for (int k = l + 2; k <= lists; k++) {
        pairs[l][k] = (k - l) * (k - l - 1) / 2.0;
      }
    }
    firstSlope = terms.length + pairs.length;
    cells = new CellModel(groups, terms, new int[0], pairs, effects.places());
    posterior = learnt();
    mode = cells.at(posterior.mode());
    double[] slopes = ofLog(mode.missedSlopes, Math.exp(mode.logMissed));
    withMissed = posterior.covariances(slopes);
    variance =
        Matrices.dot(slopes, withMissed) + sums(2, 1, row -> 0)[0] / Math.exp(2 * mode.logMissed);
  }

  private Laplace learnt() {
    List<CovariateEffects.Variances> variances = effects.usual();
    double[] start = new double[cells.size()];
    for (int k = 0; k < terms.length; k++) {
      if (Integer.bitCount(terms[k]) == 1) {
        long held = groups.data().caught(Integer.numberOfTrailingZeros(terms[k]));
        start[k] = Logs.logit(held / (2.0 * groups.data().observed()));
      }
    }
    for (int round = 1; ; round++) {
      Laplace fit =
          Laplace.of(new Density(variances), start)
              .orElseThrow(
                  () ->
                      new NotEstimableException(
                          "The fit did not converge, so it gives no estimate."));
      List<CovariateEffects.Variances> last = variances;
      List<CovariateEffects.Variances> next = effects.learnt(last, firstSlope, fit);
      if (round == MOST_ROUNDS
          || IntStream.range(0, last.size())
              .allMatch(k -> last.get(k).distance(next.get(k)) < SETTLED)) {
        return fit;
      }
      variances = next;
      start = fit.mode();
    }
  }

  /** The prior times the likelihood. */
  private final class Density implements LogDensity {
    private final List<CovariateEffects.Variances> variances;

    Density(List<CovariateEffects.Variances> variances) {
      this.variances = variances;
    }

    private void precision(CovariateEffects.Precision to) {
      for (int k = 0; k < firstSlope; k++) {
        boolean alone = k < terms.length && Integer.bitCount(terms[k]) == 1;
        to.add(k, k, Math.pow(alone ? VAGUE : SPREAD, -2));
      }
      effects.precision(variances, firstSlope, to);
    }

    private double departure(double[] theta, int k) {
      return theta[k] - (k == terms.length ? USUAL_DEPENDENCE : 0);
    }

    @Override
    public double at(double[] theta) {
      double[] sum = {cells.at(theta).value};
      precision((a, b, value) -> sum[0] -= value * departure(theta, a) * departure(theta, b) / 2);
      return sum[0];
    }

    @Override
    public Optional<double[]> gradient(double[] theta) {
      double[] gradient = cells.at(theta).score.clone();
      precision((a, b, value) -> gradient[a] -= value * departure(theta, b));
      return Optional.of(gradient);
    }

    @Override
    public Optional<double[][]> curvature(double[] theta) {
      double[][] curvature = cells.information(theta, 1);
      precision((a, b, value) -> curvature[a][b] += value);
      return Optional.of(curvature);
    }
  }

  private static double[] ofLog(double[] slopes, double value) {
    return Arrays.stream(slopes).map(slope -> slope / value).toArray();
  }

  private double odds(int row) {
    return Math.exp(-mode.logOdds[groups.of(row)]);
  }

  // Σ ((1 − p)/p)^power over those seen, in each of some parts. The first power is the number
  // missed, and the second what the chance in the numbers seen adds to its variance.
  private double[] sums(int power, int parts, IntUnaryOperator partOfRow) {
    double[] sums = new double[parts];
    for (int row = 0; row < groups.data().size(); row++) {
      sums[partOfRow.applyAsInt(row)] += groups.data().count(row) * Math.pow(odds(row), power);
    }
    return sums;
  }

  /** Returns the posterior mean of the log of the expected number missed. */
  double logMissed() {
    return mode.logMissed;
  }

  /** Returns its posterior variance. */
  double variance() {
    return variance;
  }

  /** Returns the part of that variance which no amount of data would remove. */
  double assumedVariance() {
    return SPREAD * SPREAD / (lists > 2 ? 2 : 1);
  }

  /**
   * Returns the mean if the dependence is stronger by a log odds ratio among those on no other
   * list.
   */
  double logMissed(double stronger) {
    int step = terms.length + 1;
    return logMissed()
        + withMissed[step]
            / posterior.covariance(step, step)
            * (-stronger - posterior.mode()[step]);
  }

  /** Returns the variance once that is known. */
  double varianceIfKnown() {
    int step = terms.length + 1;
    return Math.max(0, variance - Math.pow(withMissed[step], 2) / posterior.covariance(step, step));
  }

  /** Returns the probability of being seen at all, for each row. */
  double[] detectionProbabilities() {
    return IntStream.range(0, groups.data().size())
        .mapToDouble(row -> 1 / (1 + odds(row)))
        .toArray();
  }

  /**
   * Returns the posterior of the strata. The dependence that no data show can differ between them,
   * so each has a deviation of its own. Those are centred on the total, whose priors hold it all.
   */
  JointStrata strata() {
    Subgroups strata = effects.strata;
    int size = strata.size();
    int[] ofRow = IntStream.range(0, groups.data().size()).map(strata::of).toArray();
    IntUnaryOperator stratum = row -> ofRow[row];
    double[] missed = sums(1, size, stratum);
    double[] chance = sums(2, size, stratum);
    double[][] slopes = cells.missedSlopes(posterior.mode(), size, stratum);
    Arrays.setAll(slopes, s -> ofLog(slopes[s], missed[s]));
    double[] shares = ofLog(missed, Math.exp(mode.logMissed));
    double squares = Matrices.dot(shares, shares);
    double[][] covariance = new double[size][];
    for (int s = 0; s < size; s++) {

      covariance[s] = Matrices.times(slopes, posterior.covariances(slopes[s]));
      for (int r = 0; r < size; r++) {
        covariance[s][r] +=
            STRATUM_SPREAD * STRATUM_SPREAD * ((r == s ? 1 : 0) - shares[s] - shares[r] + squares);
      }
      covariance[s][s] =
          withChance(Math.log(missed[s]), covariance[s][s] + chance[s] / (missed[s] * missed[s]));
    }
    return new JointStrata(strata, sums(0, size, stratum), missed, covariance);
  }

  /** The number missed is Poisson about its expectation. Below one, its log stops spreading. */
  static double withChance(double logMissed, double variance) {
    return variance + Math.log1p(Math.exp(-Math.max(0, logMissed)));
  }
}
