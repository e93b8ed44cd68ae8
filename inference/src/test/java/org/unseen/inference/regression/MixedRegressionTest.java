package org.unseen.inference.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Occasions;
import org.unseen.core.numeric.Draws;
import org.unseen.core.numeric.Subgroups;
import org.unseen.core.regression.Leftover;
import org.unseen.core.regression.ShiftedRows;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.inference.engine.Average;
import org.unseen.inference.engine.Draw;

/** Poisson counts with one covariate, written out plainly here. */
class MixedRegressionTest {
  private static final class Rows implements ShiftedRows {
    private final double[] x;
    private final long[] times;

    // Simulated: a number of individuals at a rate of exp(0.5 x − 0.3), of whom those seen are
    // kept.
    Rows(int population) {
      RandomGenerator random = new SplittableRandom(1);
      double[] all = random.doubles(population, -2, 2).toArray();
      long[] counts =
          Arrays.stream(all)
              .mapToLong(value -> Draws.poisson(random, Math.exp(0.5 * value - 0.3)))
              .toArray();
      x =
          IntStream.range(0, population)
              .filter(i -> counts[i] > 0)
              .mapToDouble(i -> all[i])
              .toArray();
      times = Arrays.stream(counts).filter(count -> count > 0).toArray();
    }

    @Override
    public int size() {
      return x.length;
    }

    @Override
    public long count(int row) {
      return 1;
    }

    @Override
    public long times(int row) {
      return times[row];
    }

    @Override
    public int intercepts() {
      return 1;
    }

    @Override
    public boolean bears(int row, int coefficient) {
      return true;
    }

    @Override
    public double[] start() {
      return new double[2];
    }

    double rate(int row, double[] theta) {
      return Math.exp(theta[0] + theta[1] * x[row]);
    }

    @Override
    public Pass at(double[] theta, double[] factors) {
      return new Pass(factors.length) {
        @Override
        public void fill(int row) {
          for (int z = 0; z < factors.length; z++) {
            double rate = rate(row, theta) * factors[z];
            missed[z] = Math.exp(-rate);
            seen[z] = -Math.expm1(-rate);
            joint[z] = Math.pow(rate, (double) times[row]) * missed[z];
          }
        }

        @Override
        public void addScore(
            int row, double[] ofJoint, double[] ofSeen, double[] score, double[] byShift) {
          for (int z = 0; z < factors.length; z++) {
            double rate = rate(row, theta) * factors[z];
            byShift[z] = ofJoint[z] * (times[row] - rate) + ofSeen[z] * rate * missed[z];
            score[0] += byShift[z];
            score[1] += byShift[z] * x[row];
          }
        }
      };
    }
  }

  private static Subgroups whole(Rows rows) {
    return new Subgroups(Covariates.NONE, rows.size(), Options.defaults());
  }

  private static MixedRegression regression(
      Rows rows, double power, Leftover leftover, boolean inflated) {
    return new MixedRegression(
        rows,
        WeightedSample.of(rows, whole(rows), any -> rows.start()),
        whole(rows),
        power,
        leftover,
        inflated);
  }

  @ParameterizedTest
  @EnumSource(Leftover.class)
  void theGradientIsThatOfTheValue(Leftover leftover) {
    MixedRegression density = regression(new Rows(200), 0.8, leftover, true);
    double[] theta =
        Arrays.copyOf(new double[] {-0.2, 0.4, -0.5, -1.3}, leftover == Leftover.NONE ? 3 : 4);
    for (int k = 0; k < theta.length; k++) {
      double[] up = theta.clone();
      double[] down = theta.clone();
      up[k] += 1e-5;
      down[k] -= 1e-5;
      assertThat(density.gradient(theta).orElseThrow()[k])
          .isCloseTo((density.at(up) - density.at(down)) / 2e-5, within(1e-6));
    }
  }

  // The expected values are sums over a grid of both coefficients.
  @Test
  void thePlainFitHasTheEvidenceAndTheSpreadOfTheWholePosterior() {
    Rows rows = new Rows(1000);
    MixedRegression.Fit fit = regression(rows, 1, Leftover.NONE, false).fit().orElseThrow();
    List<Draw<Double>> grid = new ArrayList<>();
    for (int i = 0; i < 1600; i++) {
      double[] theta = {-0.8 + 0.025 * Math.floorDiv(i, 40), 0.2 + 0.016 * (i % 40)};
      double log =
          new NormalDistribution(null, 0, 5).logDensity(theta[0])
              + new NormalDistribution(null, 0, 2.5).logDensity(theta[1])
              + Math.log(0.025 * 0.016);
      double unseen = 0;
      for (int row = 0; row < rows.size(); row++) {
        double rate = rows.rate(row, theta);
        log += rows.times[row] * Math.log(rate) - Math.log(Math.expm1(rate));
        unseen += 1 / Math.expm1(rate);
      }
      grid.add(new Draw<>(log, Math.log(unseen)));
    }
    Average<Draw<Double>> posterior = Average.of(grid, Draw::logDensity);
    double chance =
        IntStream.range(0, rows.size())
            .mapToDouble(row -> rows.rate(row, fit.theta()))
            .map(rate -> Math.exp(rate) / Math.pow(Math.expm1(rate), 2))
            .sum();
    assertThat(fit.logEvidence()).isCloseTo(posterior.logTotal(), within(0.01));
    assertThat(fit.logUnseen()[1]).isCloseTo(posterior.mean(Draw::quantity), within(0.02));
    assertThat(fit.spreads()[1])
        .isCloseTo(
            Math.sqrt(
                posterior.variance(Draw::quantity) + chance / Math.exp(2 * fit.logUnseen()[1])),
            withinPercentage(2));
  }

  @Test
  void aSampleOfManyRowsHoldsAsManyUnseenAsTheyAllDo() {
    Rows rows = new Rows(60_000);
    double[] theta = {-0.3, 0.5};
    WeightedSample sample = WeightedSample.of(rows, whole(rows), any -> theta);
    IntToDoubleFunction unseen = row -> 1 / Math.expm1(rows.rate(row, theta));
    assertThat(sample.rows).hasSize(4000);
    assertThat(Arrays.stream(sample.weights).sum()).isCloseTo(rows.size(), within(1e-6));
    assertThat(
            IntStream.range(0, 4000)
                .mapToDouble(i -> sample.weights[i] * unseen.applyAsDouble(sample.rows[i]))
                .sum())
        .isCloseTo(
            IntStream.range(0, rows.size()).mapToDouble(unseen).sum(), withinPercentage(0.05));
  }

  @Test
  void theAverageHoldsTheTruthAndSeesNoInflation() {
    Rows rows = new Rows(3000);
    Captures data = Counts.ofIndividuals(Occasions.UNLIMITED, rows.times, Covariates.NONE);
    Estimate estimate =
        new RegressionAverage(rows, data, EnumSet.allOf(Leftover.class), 0.5, Options.defaults())
            .estimate();
    DoubleUnaryOperator size = estimate.quantiles().orElseThrow();
    assertThat(3000.0).isBetween(size.applyAsDouble(0.025), size.applyAsDouble(0.975));
    assertThat(estimate.effect(Effect.Kind.ONE_INFLATION).orElseThrow().probability())
        .isLessThan(0.5);
    assertThat(estimate.assumedShare()).isStrictlyBetween(0.0, 1.0);
  }
}
