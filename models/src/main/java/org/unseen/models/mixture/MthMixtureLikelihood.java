package org.unseen.models.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.numeric.Draws;
import org.unseen.core.numeric.LastValueCache;
import org.unseen.core.numeric.Logs;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Derivatives;
import org.unseen.core.spi.HistoryLikelihood;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Quantity;
import org.unseen.core.spi.Sampler;

/**
 * The likelihood of {@link MthMixture}. θ holds the shares, the odds ratios and then the odds of
 * each p, which keep their digits where p nears 1.
 */
final class MthMixtureLikelihood extends HistoryLikelihood implements Derivatives {
  private final ClassShares shares;
  private final int occasions;
  private final int firstP;
  private final LastValueCache<Point> latest =
      new LastValueCache<>(theta -> new Point(theta.clone()));

  MthMixtureLikelihood(Histories data, ClassShares shares) {
    super(
        data,
        Stream.of(
                shares.parameters(),
                IntStream.rangeClosed(2, shares.classes())
                    .mapToObj(c -> Parameter.positive("oddsRatio" + c)),
                IntStream.rangeClosed(1, data.occasions())
                    .mapToObj(j -> Parameter.positive("p" + j)))
            .flatMap(Function.identity())
            .toList());
    this.shares = shares;
    occasions = data.occasions();
    firstP = 2 * shares.size();
  }

  /**
   * The model at one θ. A history's probability is its first-class odds times a term in its sum.
   */
  private final class Point {
    final double[] theta;
    final double[] logOdds = new double[occasions];
    final double[] logRatios = new double[shares.classes()];
    final double[] logMisses = new double[shares.classes()];
    final double[][] p = new double[shares.classes()][occasions];

    Point(double[] theta) {
      this.theta = theta;
      Arrays.setAll(logOdds, j -> Math.log(theta[firstP + j]));
      for (int c = 0; c < p.length; c++) {
        double ratio = c == 0 ? 1 : theta[shares.size() + c - 1];
        logRatios[c] = Math.log(ratio);
        for (int j = 0; j < occasions; j++) {
          double odds = ratio * theta[firstP + j];
          p[c][j] = 1 / (1 + 1 / odds);
          logMisses[c] -= Math.log1p(odds);
        }
      }
    }

    double[] classLogs(long times) {
      double[] logs = new double[p.length];
      Arrays.setAll(logs, c -> logMisses[c] + Logs.times((double) times, logRatios[c]));
      return logs;
    }

    double logTerm(long times) {
      return shares.logMix(theta, classLogs(times));
    }

    double logProbability(History history) {
      double sum = logTerm(history.times());
      for (int k = 0; k < history.times(); k++) {
        sum += logOdds[history.occasion(k)];
      }
      return sum;
    }

    /**
     * Returns the gradient of Σ multiple · {@link #logTerm}, over the numbers of captures given.
     */
    double[] gradient(long[] times, double[] multiples) {
      double[] sum = new double[theta.length];
      double[] members = new double[p.length];
      double[] captures = new double[p.length];
      for (int i = 0; i < times.length; i++) {
        double[] logs = classLogs(times[i]);
        double[] byShare = shares.gradient(theta, logs);
        double[] posterior = shares.posterior(theta, logs);
        for (int k = 0; k < shares.size(); k++) {
          sum[k] += multiples[i] * byShare[k];
        }
        for (int c = 0; c < p.length; c++) {
          members[c] += multiples[i] * posterior[c];
          captures[c] += multiples[i] * posterior[c] * times[i];
        }
      }
      for (int c = 0; c < p.length; c++) {
        double excess = captures[c];
        for (int j = 0; j < occasions; j++) {
          excess -= members[c] * p[c][j];
          sum[firstP + j] -= members[c] * p[c][j] / theta[firstP + j];
        }
        if (c > 0) {
          sum[shares.size() + c - 1] = excess / theta[shares.size() + c - 1];
        }
      }
      return sum;
    }
  }

  @Override
  public double logProbability(History history, double[] theta) {
    return latest.at(theta).logProbability(history);
  }

  @Override
  public double[] logDensities(double[] theta) {
    Point point = latest.at(theta);
    double logSeen = Math.log(detectionProbability(theta));
    return IntStream.range(0, observations())
        .mapToDouble(row -> point.logProbability(data().history(row)) - logSeen)
        .toArray();
  }

  @Override
  public double logLikelihood(double[] theta) {
    Point point = latest.at(theta);
    Frequencies f = data().frequencies();
    double sum = -f.observed() * Math.log(-Math.expm1(point.logTerm(0)));
    for (int row = 0; row < f.size(); row++) {
      sum += f.count(row) * point.logTerm(f.times(row));
    }
    for (int j = 0; j < occasions; j++) {
      sum += Logs.times((double) data().caught(j), point.logOdds[j]);
    }
    return sum;
  }

  @Override
  public Optional<Derivatives> derivatives() {
    return Optional.of(this);
  }

  @Override
  public double[] score(double[] theta) {
    Point point = latest.at(theta);
    Frequencies f = data().frequencies();
    long[] times = new long[f.size() + 1];
    double[] multiples = new double[times.length];
    multiples[0] = f.observed() / Math.expm1(-point.logTerm(0));
    for (int row = 0; row < f.size(); row++) {
      times[row + 1] = f.times(row);
      multiples[row + 1] = (double) f.count(row);
    }
    double[] score = point.gradient(times, multiples);
    for (int j = 0; j < occasions; j++) {
      score[firstP + j] += data().caught(j) / theta[firstP + j];
    }
    return score;
  }

  @Override
  public double[] detectionGradient(double[] theta) {
    Point point = latest.at(theta);
    return point.gradient(new long[] {0}, new double[] {-Math.exp(point.logTerm(0))});
  }

  @Override
  public List<double[]> starts(double population) {
    double[] offsets = new double[occasions];
    double mean = (data().frequencies().captures() / occasions + 0.5) / (population + 1);
    Arrays.setAll(
        offsets, j -> Logs.logit((data().caught(j) + 0.5) / (population + 1)) - Logs.logit(mean));
    List<double[]> starts = new ArrayList<>();
    for (MixtureStarts.Start start :
        MixtureStarts.at(data().frequencies(), shares.classes(), population)) {
      double[] theta = shares.theta(start.weights, parameters().size());
      double first = Logs.logit(start.p[0]);
      for (int c = 1; c < shares.classes(); c++) {
        theta[shares.size() + c - 1] = Math.exp(Logs.logit(start.p[c]) - first);
      }
      for (int j = 0; j < occasions; j++) {
        theta[firstP + j] = Math.exp(first + offsets[j]);
      }
      starts.add(theta);
    }
    return starts;
  }

  @Override
  public Optional<double[]> frequencyShares(double[] theta) {
    double[][] p = latest.at(theta).p;
    double[] weights = shares.weights(theta);
    double seen = detectionProbability(theta);
    double[] all = new double[occasions];
    for (int c = 0; c < p.length; c++) {
      double[] mass = new double[occasions + 1];
      mass[0] = weights[c] / seen;
      for (int j = 0; j < occasions; j++) {
        for (int k = j; k >= 0; k--) {
          mass[k + 1] += mass[k] * p[c][j];
          mass[k] *= 1 - p[c][j];
        }
      }
      Arrays.setAll(all, k -> all[k] + mass[k + 1]);
    }
    return Optional.of(all);
  }

  @Override
  public Optional<Sampler> sampler(long population, double[] theta) {
    double[][] p = latest.at(theta).p;
    double[] weights = shares.weights(theta);
    return Optional.of(random -> sample(random, Draws.multinomial(random, population, weights), p));
  }

  private record Group(History history, long size) {}

  // Splits each class occasion by occasion, so the cost follows the histories and not N.
  private Histories sample(RandomGenerator random, long[] sizes, double[][] p) {
    List<Group> seen = new ArrayList<>();
    for (int c = 0; c < p.length; c++) {
      List<Group> groups = new ArrayList<>(List.of(new Group(History.of(), sizes[c])));
      for (int j = 0; j < occasions; j++) {
        for (int g = groups.size() - 1; g >= 0; g--) {
          Group group = groups.get(g);
          long caught = Draws.binomial(random, group.size(), p[c][j]);
          if (caught > 0) {
            int[] longer = new int[group.history().times() + 1];
            int now = j;
            Arrays.setAll(longer, k -> k < longer.length - 1 ? group.history().occasion(k) : now);
            groups.set(g, new Group(group.history(), group.size() - caught));
            groups.add(new Group(History.of(longer), caught));
          }
        }
      }
      groups.stream().skip(1).filter(group -> group.size() > 0).forEach(seen::add);
    }
    return Histories.of(
        data().design(),
        seen.stream().map(Group::history).toList(),
        seen.stream().mapToLong(Group::size).toArray(),
        Covariates.NONE);
  }

  @Override
  public List<Quantity> quantities() {
    List<Quantity> quantities = new ArrayList<>(shares.quantities(parameters()));
    for (int k = firstP; k < quantities.size(); k++) {
      int place = k;
      quantities.set(
          k, new Quantity(quantities.get(k).name(), theta -> 1 / (1 + 1 / theta[place])));
    }
    return quantities;
  }

  @Override
  public double[] theta(ToDoubleFunction<String> quantity) {
    double[] theta = shares.theta(quantity, parameters());
    for (int k = firstP; k < theta.length; k++) {
      theta[k] /= 1 - theta[k];
    }
    return theta;
  }

  @Override
  public Estimate review(Estimate estimate, double[] theta) {
    return shares.review(estimate, theta, latest.at(theta).logRatios);
  }
}
