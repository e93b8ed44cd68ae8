package org.unseen.models.huggins;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.LastValueCache;

/** The likelihood of {@link Huggins} where no covariate changes in time. */
final class HugginsLikelihood extends LogisticLikelihood {
  private static final double MOST_ODDS = 1e300;

  private final int periods;
  private final int span;
  private final LastValueCache<Pass> latest = new LastValueCache<>(Pass::new);

  HugginsLikelihood(Individuals individuals, Terms terms) {
    super(individuals, terms);
    periods = terms.periods();
    span = individuals.occasions() / periods;
  }

  /** One row's probabilities in each period, before and after first capture. It is refilled. */
  private final class Row {
    final double[] theta;
    final double[] p = new double[periods];
    final double[] q = new double[periods];
    final double[] c = new double[periods];
    final double[] odds = new double[periods];
    final double responseOdds;
    double offset;
    double own;
    double seen;
    double miss;

    Row(double[] theta) {
      this.theta = theta;
      Arrays.setAll(odds, j -> Math.exp(theta[j]));
      responseOdds = Math.exp(terms.response(theta));
    }

    void fill(int row) {
      offset = terms.offset(row, theta);
      own = Math.exp(offset);
      seen = 0;
      miss = 1;
      for (int j = 0; j < periods; j++) {
        double first = odds[j] * own > MOST_ODDS ? MOST_ODDS : odds[j] * own;
        q[j] = 1 / (1 + first);
        p[j] = first * q[j];
        c[j] = responseOdds == 1 ? p[j] : 1 / (1 + 1 / (first * responseOdds));
        // A sum of the probabilities of first capture, which cannot cancel.
        seen += miss * p[j];
        miss *= q[j];
      }
      if (span > 1) {
        double logMiss = -span * Math.log1p(odds[0] * own);
        seen = -Math.expm1(logMiss);
        miss = Math.exp(logMiss);
      }
    }

    double logDensity(int row) {
      fill(row);
      int times = individuals.times(row);
      double sum =
          individuals.logOrders(row) + times * offset + (times - 1) * terms.response(theta);
      if (periods > 1 && individuals.data() instanceof Histories histories) {
        for (int k = 0; k < times; k++) {
          sum += theta[histories.history(row).occasion(k)];
        }
      } else {
        sum += times * theta[0];
      }
      int unmarked = individuals.first(row) + 1;
      int present = individuals.present(row);
      // One logarithm serves all the occasions, unless their product overflows.
      double product = span > 1 ? Double.POSITIVE_INFINITY : seen;
      for (int j = 0; j < Math.min(present, periods); j++) {
        product *= 1 + odds[j] * own * (j < unmarked ? 1 : responseOdds);
      }
      if (product < MOST_ODDS) {
        return sum - Math.log(product);
      }
      sum -= Math.log(seen);
      for (int j = 0; j < periods; j++) {
        int before = within(j, unmarked);
        int after = within(j, present) - before;
        sum -= before == 0 ? 0 : before * Math.log1p(odds[j] * own);
        sum -= after == 0 ? 0 : after * Math.log1p(odds[j] * own * responseOdds);
      }
      return sum;
    }
  }

  // How many of the first occasions lie in a period.
  private int within(int period, int occasions) {
    return Math.max(0, Math.min(span, occasions - period * span));
  }

  @Override
  public double[] detectionProbabilities(double[] theta) {
    return latest.at(theta).seen.clone();
  }

  @Override
  public double logLikelihood(double[] theta) {
    return latest.at(theta).logLikelihood;
  }

  /** What the engine asks for at every θ, from one pass over the rows. */
  private final class Pass {
    final double[] seen = new double[observations()];
    final double logLikelihood;
    final double[] score;

    Pass(double[] theta) {
      Row at = new Row(theta);
      score = new double[theta.length];
      double sum = 0;
      for (int row = 0; row < seen.length; row++) {
        sum += count(row) * at.logDensity(row);
        seen[row] = Math.min(at.seen, 1);
        addScore(row, at, score);
      }
      logLikelihood = sum;
    }
  }

  @Override
  public double logDensity(int row, double[] theta) {
    return new Row(theta).logDensity(row);
  }

  @Override
  public double[] logDensities(double[] theta) {
    return IntStream.range(0, observations()).mapToDouble(new Row(theta)::logDensity).toArray();
  }

  @Override
  public double[] score(double[] theta) {
    double[] score = latest.at(theta).score.clone();
    for (int j = 0; j < periods; j++) {
      score[j] +=
          periods > 1 && individuals.data() instanceof Histories histories
              ? (double) histories.caught(j)
              : individuals.data().frequencies().captures();
    }
    return score;
  }

  // Adds a row's part of the score, apart from the catches.
  private void addScore(int row, Row at, double[] score) {
    double count = (double) count(row);
    int unmarked = individuals.first(row) + 1;
    int present = individuals.present(row);
    double hidden = span * at.miss / at.seen;
    double excess = individuals.times(row);
    double recaptureExcess = excess - 1;
    for (int j = 0; j < periods; j++) {
      int before = within(j, unmarked);
      double recaptures = (within(j, present) - before) * at.c[j];
      double expected = (before + hidden) * at.p[j] + recaptures;
      score[j] -= count * expected;
      excess -= expected;
      recaptureExcess -= recaptures;
    }
    terms.addSlopes(row, count * excess, score);
    if (terms.behaviour()) {
      score[score.length - 1] += count * recaptureExcess;
    }
  }

  // Adds a multiple of g = Σ p z over the occasions: minus the gradient of ln(1 − p_i).
  private void addHazard(int row, Row at, double multiple, double[] sum) {
    double total = 0;
    for (int j = 0; j < periods; j++) {
      sum[j] += multiple * span * at.p[j];
      total += span * at.p[j];
    }
    terms.addSlopes(row, multiple * total, sum);
  }

  @Override
  public double[] detectionGradient(double[] theta) {
    double[] gradient = new double[theta.length];
    Row at = new Row(theta);
    double population = 0;
    for (int row = 0; row < observations(); row++) {
      at.fill(row);
      population += count(row) / at.seen;
      addHazard(row, at, count(row) * at.miss / (at.seen * at.seen), gradient);
    }
    double scale = individuals.data().observed() / (population * population);
    return Arrays.stream(gradient).map(slope -> scale * slope).toArray();
  }

  /**
   * Returns the mean over those seen of Σ (U pq zzᵀ + M c(1 − c) z′z′ᵀ)/p<sub>i</sub> − (1 −
   * p<sub>i</sub>) ggᵀ/p<sub>i</sub>². U and M are the probabilities of being unmarked, and of
   * being marked and not lost, on an occasion; z and z′ are its terms before and after marking.
   */
  @Override
  public Optional<double[][]> information(double[] theta) {
    int size = theta.length;
    double[][] sum = new double[size][size];
    double[] g = new double[size];
    Row at = new Row(theta);
    for (int row = 0; row < observations(); row++) {
      at.fill(row);
      double weight = count(row) / (at.seen * individuals.data().observed());
      double[] x = terms.row(row);
      double unmarked = 1;
      double marked = 0;
      double total = 0;
      double totalMarked = 0;
      for (int j = 0; j < periods; j++) {
        double before = 0;
        double after = 0;
        for (int occasion = j * span; occasion < (j + 1) * span; occasion++) {
          before += weight * unmarked * at.p[j] * at.q[j];
          after += weight * marked * at.c[j] * (1 - at.c[j]);
          double loss = individuals.lossRate(occasion);
          marked = marked * (1 - at.c[j] * loss) + unmarked * at.p[j] * (1 - loss);
          unmarked *= at.q[j];
        }
        sum[j][j] += before + after;
        terms.addSlopes(row, before + after, sum[j]);
        sum[j][size - 1] += terms.behaviour() ? after : 0;
        total += before + after;
        totalMarked += terms.behaviour() ? after : 0;
      }
      for (int k = 0; k < x.length; k++) {
        terms.addSlopes(row, total * x[k], sum[periods + k]);
        sum[periods + k][size - 1] += totalMarked * x[k];
      }
      sum[size - 1][size - 1] += totalMarked;
      Arrays.fill(g, 0);
      addHazard(row, at, 1, g);
      double hidden = weight * at.miss / at.seen;
      for (int a = 0; a < size; a++) {
        double multiple = hidden * g[a];
        for (int b = a; multiple != 0 && b < size; b++) {
          sum[a][b] -= multiple * g[b];
        }
      }
    }
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        sum[a][b] = sum[b][a];
      }
    }
    return Optional.of(sum);
  }
}
