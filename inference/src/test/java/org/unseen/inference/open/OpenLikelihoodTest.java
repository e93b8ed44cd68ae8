package org.unseen.inference.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.Options;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.numeric.Logs;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.GeneralLikelihood;

/** Expected values come from a slow sum over each individual's arrival, departure and shift. */
class OpenLikelihoodTest {
  private static final double[] GAPS = {0.5, 1.5, 1, 1};
  private static final Histories DATA =
      Histories.tally(
          Histories.Design.occasions(5).on(List.of(0.0, 2.0, 8.0, 12.0, 16.0)),
          Map.of(
              History.parse("10000"),
              9L,
              History.parse("11000"),
              4L,
              History.parse("10110"),
              2L,
              History.parse("01101"),
              3L,
              History.parse("01100").lostOnCapture(),
              2L,
              History.parse("00010"),
              7L,
              History.parse("00011"),
              5L,
              History.parse("11111"),
              1L));

  private static double chance(
      History history,
      double[] shares,
      double[] logits,
      double sigma,
      double survival,
      double[] gaps) {
    int t = shares.length;
    double sum = 0;
    for (double z = -9; z < 9; z += 0.01) {
      for (int entry = 0; entry < t; entry++) {
        double path = shares[entry] * 0.01 * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
        for (int j = entry; j < t && (history.times() == 0 || entry <= history.first()); j++) {
          double p = Logs.logistic(logits[j] + sigma * z);
          path *= history.seen(j) ? p : 1 - p;
          double stay =
              j == t - 1 || (history.lost() && j == history.last())
                  ? 0
                  : Math.pow(survival, gaps[j]);
          sum += history.times() == 0 || j >= history.last() ? path * (1 - stay) : 0;
          path *= stay;
        }
      }
    }
    return sum;
  }

  private static double slow(
      Histories data,
      double unseen,
      double[] shares,
      double[] logits,
      double sigma,
      double survival,
      double[] gaps) {
    return Logs.choose(data.observed() + unseen, unseen)
        + unseen * Math.log(chance(History.of(), shares, logits, sigma, survival, gaps))
        + IntStream.range(0, data.size())
            .mapToDouble(
                row ->
                    data.count(row)
                        * Math.log(
                            chance(data.history(row), shares, logits, sigma, survival, gaps)))
            .sum();
  }

  private static Options options(boolean time, boolean individual) {
    return Options.defaults()
        .withText("effects", time ? "time" : "")
        .withText("heterogeneity", individual ? "logit-normal" : "none");
  }

  @ParameterizedTest
  @CsvSource({"false,false", "true,false", "false,true", "true,true"})
  void matchesTheSlowSumAndItsSlopes(boolean time, boolean individual) {
    GeneralLikelihood model = new JollySeber().bind(DATA, options(time, individual));
    double[] theta =
        Stream.of(
                new double[] {20.5, 0.7},
                time ? new double[] {0.3, 0.5, 0.6} : new double[] {0.4},
                individual ? new double[] {0.5} : new double[0],
                new double[] {0.5, 0, 0.3, 0.2})
            .flatMapToDouble(Arrays::stream)
            .toArray();
    double[] logits =
        DoubleStream.of(0.3, 0.3, 0.5, 0.6, 0.6).map(p -> Logs.logit(time ? p : 0.4)).toArray();
    assertThat(model.logLikelihood(theta))
        .isCloseTo(
            slow(
                DATA,
                20.5,
                new double[] {0.5, 0.25, 0, 0.15, 0.1},
                logits,
                individual ? 1.5 : 0,
                0.7,
                GAPS),
            within(1e-6));
    for (int k = 0; k < theta.length; k++) {
      double[] up = theta.clone();
      double[] down = theta.clone();
      up[k] += 1e-6;
      down[k] -= 1e-6;
      assertThat(model.score(theta).orElseThrow()[k])
          .isCloseTo((model.logLikelihood(up) - model.logLikelihood(down)) / 2e-6, within(1e-4));
    }
  }

  @Test
  void longHistoriesWithAWideSpreadDoNotUnderflow() {
    Histories data = Histories.parse("1".repeat(40), "10".repeat(20), "1" + "0".repeat(38) + "1");
    double[] theta = new double[43];
    System.arraycopy(new double[] {2, 0.99, 0.5, 1}, 0, theta, 0, 4);
    double[] shares = new double[40];
    shares[0] = 1;
    assertThat(new JollySeber().bind(data, options(false, true)).logLikelihood(theta))
        .isCloseTo(
            slow(
                data,
                2,
                shares,
                new double[40],
                OpenParameters.MOST_SIGMA,
                0.99,
                DoubleStream.generate(() -> 1).limit(39).toArray()),
            within(1e-6));
  }

  // N₁ = Nβ₁, and then Nⱼ₊₁ = (Nⱼ − lostⱼ) φ^gap + Nβⱼ₊₁ (Schwarz and Arnason 1996).
  @Test
  void thosePresentAllowForLossesAndGaps() {
    double[] theta = {67, 0.64, 0.4, 0.5, 0, 0.3, 0.2};
    double second = 50 * 0.8 + 25;
    double third = second * 0.512;
    assertThat(
            new JollySeber()
                .bind(DATA, Options.defaults()).targets().stream()
                    .limit(5)
                    .mapToDouble(target -> target.value().applyAsDouble(theta))
                    .toArray())
        .containsExactly(
            new double[] {100, 50, second, third, (third - 2) * 0.64 + 15}, within(1e-9));
  }

  @Test
  void aWideSpreadIsNoted() {
    GeneralLikelihood model = new JollySeber().bind(DATA, options(false, true));
    for (double sigma : new double[] {2.39, 2.41}) {
      assertThat(
              model
                  .review(Estimate.of(50, 5), new double[] {9, 0.6, 0.4, sigma / 3, 1, 1, 1, 1})
                  .notes())
          .hasSize(sigma > 2.4 ? 1 : 0);
    }
  }
}
