package org.unseen.inference.design.captures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Subgroups;
import org.unseen.core.regression.MissedSlopes;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Interval;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spi.ConditionalLikelihood;
import org.unseen.core.spi.FittedModel;
import org.unseen.core.spi.IntervalMethod;
import org.unseen.inference.engine.Matrices;
import org.unseen.inference.interval.ChaoInterval;
import org.unseen.inference.interval.NormalTheory;

/**
 * What follows from each individual's detection probability: the sizes of strata, and who carries
 * N.
 */
public final class SubgroupSizes {
  private static final double STEP = 1e-5;
  private static final double FEW = 0.1;

  private final Subgroups strata;
  private final double level;
  // The strata, and then the total.
  private final double[] seen;
  private final double[] sizes;
  private final double[][] covariance;

  /** Finds Σ 1/p in each stratum and in all, with the variance of Huggins (1989). */
  private SubgroupSizes(
      Subgroups strata, ConditionalLikelihood model, FittedModel fit, double level) {
    this.strata = strata;
    this.level = level;
    int[] stratum = IntStream.range(0, model.observations()).map(strata::of).toArray();
    double[] theta = fit.theta();
    double[][] ofTheta = fit.covariance();
    double[][] slopes =
        model instanceof MissedSlopes own
            ? own.missedSlopes(theta, strata.size() + 1, row -> stratum[row])
            : differences(model, stratum, theta, ofTheta);
    for (int s = 0; s < strata.size(); s++) {
      Matrices.add(slopes[strata.size()], 1, slopes[s]);
    }
    seen = sums(model, stratum, theta, p -> 1);
    sizes = sums(model, stratum, theta, p -> 1 / p);
    double[] chance = sums(model, stratum, theta, p -> (1 - p) / (p * p));
    covariance = new double[slopes.length][];
    for (int s = 0; s < slopes.length; s++) {
      covariance[s] = Matrices.times(slopes, Matrices.times(ofTheta, slopes[s]));
      covariance[s][s] += chance[s];
    }
  }

  private double[][] differences(
      ConditionalLikelihood model, int[] stratum, double[] theta, double[][] ofTheta) {
    double[][] slopes = new double[strata.size() + 1][theta.length];
    for (int k = 0; k < theta.length; k++) {
      double step = STEP * Math.sqrt(ofTheta[k][k]);
      if (step > 0) {
        double[] up = sums(model, stratum, moved(theta, k, step), p -> 1 / p);
        double[] down = sums(model, stratum, moved(theta, k, -step), p -> 1 / p);
        for (int s = 0; s < strata.size(); s++) {
          slopes[s][k] = (up[s] - down[s]) / (2 * step);
        }
      }
    }
    return slopes;
  }

  /** Returns the strata, if any are named and the observations of the likelihood are the rows. */
  static Optional<SubgroupSizes> of(Captures data, FittedModel fit, Options options) {
    int rows =
        data instanceof Histories histories
            ? histories.size()
            : data instanceof Counts counts ? counts.size() : data.frequencies().size();
    return options.has(MethodOptions.STRATA)
            && fit.likelihood() instanceof ConditionalLikelihood model
            && model.observations() == rows
        ? Optional.of(
            new SubgroupSizes(
                new Subgroups(data.covariates(), rows, options),
                model,
                fit,
                options.get(Options.LEVEL)))
        : Optional.empty();
  }

  /** Returns them with Chao's intervals. */
  DerivedQuantity abundance() {
    List<StratumEstimate> estimates = new ArrayList<>();
    for (int s = 0; s < sizes.length; s++) {
      double se = Math.sqrt(covariance[s][s]);
      IntervalMethod.Limits limits =
          new ChaoInterval()
              .around(sizes[s], se, NormalTheory.z(level), seen[s])
              .orElse(new IntervalMethod.Limits(seen[s], seen[s]));
      estimates.add(
          new StratumEstimate(
              strata.label(s),
              sizes[s],
              se,
              new Interval("chao", level, limits.lower(), limits.upper())));
    }
    return new DerivedQuantity(DerivedQuantity.Kind.ABUNDANCE, "", estimates);
  }

  /** Returns the log-normal numbers missed that those intervals stand for. */
  JointStrata joint() {
    double[] missed =
        IntStream.range(0, strata.size()).mapToDouble(s -> sizes[s] - seen[s]).toArray();
    double[][] logs = new double[missed.length][missed.length];
    for (int a = 0; a < logs.length; a++) {
      for (int b = 0; b < logs.length; b++) {
        double product = missed[a] * missed[b];
        logs[a][b] = product > 0 ? Math.log1p(Math.max(covariance[a][b] / product, -0.5)) : 0;
      }
    }
    return new JointStrata(strata, Arrays.copyOf(seen, missed.length), missed, logs);
  }

  private static double[] moved(double[] theta, int index, double by) {
    double[] copy = theta.clone();
    copy[index] += by;
    return copy;
  }

  private double[] sums(
      ConditionalLikelihood model, int[] stratum, double[] theta, DoubleUnaryOperator each) {
    double[] p = model.detectionProbabilities(theta);
    double[] sums = new double[strata.size() + 1];
    for (int row = 0; row < p.length; row++) {
      sums[stratum[row]] += model.count(row) * each.applyAsDouble(p[row]);
    }
    sums[strata.size()] = Arrays.stream(sums).sum();
    return sums;
  }

  /** Returns a note if a tenth of those seen, or fewer, stand for over half of the estimate. */
  public static Optional<String> leverage(IntToLongFunction count, double[] p) {
    long seen = IntStream.range(0, p.length).mapToLong(count).sum();
    double population =
        IntStream.range(0, p.length).mapToDouble(row -> count.applyAsLong(row) / p[row]).sum();
    // For any c, the k largest weights add up to at most kc + Σ max(w − c, 0). That spares a sort.
    double c = 2 * population / seen;
    double excess =
        IntStream.range(0, p.length)
            .mapToDouble(row -> count.applyAsLong(row) * Math.max(1 / p[row] - c, 0))
            .sum();
    if (FEW * seen * c + excess < population / 2) {
      return Optional.empty();
    }
    double[] sorted = p.clone();
    Arrays.sort(sorted);
    double[] counts = new double[p.length];
    IntStream.range(0, p.length)
        .forEach(
            row -> counts[Arrays.binarySearch(sorted, p[row])] += (double) count.applyAsLong(row));
    double left = population / 2;
    double few = 0;
    for (int k = 0; k < sorted.length && left > 0; k++) {
      double taken = Math.min(counts[k], Math.ceil(left * sorted[k]));
      few += taken;
      left -= taken / sorted[k];
    }
    return few > FEW * seen
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.US,
                "Just %,.0f of the %,d seen stand for over half of the estimate, as the model gives them a detection probability as low as %.2g. Check their covariates, and treat the estimate as rough.",
                few,
                seen,
                sorted[0]));
  }
}
