package org.unseen.inference.design.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.result.StratumEstimate;

/**
 * The first two tests take their values from penalised least squares on the whole design matrix, in
 * NumPy.
 */
class ShrunkenLogLinearTest {
  @Test
  void threeLists() {
    ShrunkenLogLinear fit = fit(new double[] {0, 90, 70, 120, 160, 30, 25, 40});
    assertThat(fit.logMissed()).isCloseTo(5.9025, within(1e-3));
    assertThat(fit.variance()).isCloseTo(0.2697, within(1e-3));
  }

  @Test
  void fiveListsWithEmptyOverlaps() {
    double[] counts = new double[32];
    Map.of(1, 40, 2, 25, 4, 60, 8, 9, 16, 31, 3, 3, 5, 2, 20, 4, 7, 1)
        .forEach((cell, count) -> counts[cell] = count);
    ShrunkenLogLinear fit = fit(counts);
    assertThat(fit.logMissed()).isCloseTo(7.5111, within(1e-3));
    assertThat(fit.variance()).isCloseTo(0.5062, within(1e-3));
  }

  // With ample data and no three-way term, the number missed is n111 n100 n010 n001/(n110 n101
  // n011).
  @Test
  void anAssumedDependenceMultipliesTheClassicalEstimate() {
    ShrunkenLogLinear fit = fit(new double[] {0, 9e6, 7e6, 12e6, 16e6, 3e6, 2e6, 4e6});
    assertThat(Math.exp(fit.logMissed(0))).isCloseTo(56e6, withinPercentage(0.01));
    assertThat(Math.exp(fit.logMissed(Math.log(2)))).isCloseTo(112e6, withinPercentage(0.01));
  }

  // The strata are one population split at random, in effect, so each has its share of it.
  @Test
  void strataThatAreAlikeAddUpToTheirPooledFit() {
    double[] cells = {0, 90, 70, 120, 160, 30, 25, 40};
    ShrunkenLogLinear pooled = fit(Arrays.stream(cells).map(count -> 3 * count).toArray());
    ShrunkenLogLinear apart = fit(cells, Arrays.stream(cells).map(count -> 2 * count).toArray());
    assertThat(apart.logMissed()).isCloseTo(pooled.logMissed(), within(0.01));
    assertThat(apart.variance()).isCloseTo(pooled.variance(), within(0.01));
    assertThat(rows(apart).get(1).estimate() / rows(apart).get(0).estimate())
        .isCloseTo(2, within(0.01));
  }

  // Independent lists with the odds 1, 1, 1 in one stratum and 1/4, 1/2, 2 in the other miss 8 and
  // 16 million. With ample data, only the assumed dependence is left, and it cancels in a ratio.
  @Test
  void ampleStrataGetTheirOwnReach() {
    ShrunkenLogLinear fit =
        fit(
            new double[] {0, 8e6, 8e6, 8e6, 8e6, 8e6, 8e6, 8e6},
            new double[] {0, 4e6, 8e6, 2e6, 32e6, 8e6, 16e6, 4e6});
    assertThat(Math.exp(fit.logMissed(0))).isCloseTo(24e6, withinPercentage(0.01));
    assertThat((rows(fit).get(1).estimate() - 74e6) / (rows(fit).get(0).estimate() - 56e6))
        .isCloseTo(2, within(1e-3));
  }

  @Test
  void aStratumWithNoOverlapBorrowsABoundAndBorrowsMoreFromManyThatAreAlike() {
    double[] thin = {0, 2, 1, 0, 2, 0, 0, 0};
    double[] rich = {0, 90, 70, 120, 160, 30, 25, 40};
    double[][] many = new double[30][];
    Arrays.setAll(many, s -> s == 0 ? thin : rich);
    double withOne = rows(fit(thin, rich)).get(0).interval().upper();
    assertThat(withOne).isBetween(10.0, 200.0);
    assertThat(rows(fit(many)).get(0).interval().upper()).isLessThan(withOne);
  }

  @Test
  void tooManyEffectsAreRefused() {
    int lists = 11;
    double[][] strata = new double[ShrunkenLogLinear.MOST_SLOPES / lists + 1][1 << lists];
    Arrays.stream(strata).forEach(cells -> cells[cells.length - 1] = 1);
    assertThatThrownBy(() -> fit(strata)).hasMessageContaining("Merge categories");
  }

  private static List<StratumEstimate> rows(ShrunkenLogLinear fit) {
    return fit.strata().abundance(share -> 0, 0.95).rows();
  }

  // The index of a count is its set of lists.
  private static ShrunkenLogLinear fit(double[]... strata) {
    int cells = strata[0].length;
    int lists = Integer.numberOfTrailingZeros(cells);
    int[] rows =
        IntStream.range(0, strata.length * cells)
            .filter(k -> strata[k / cells][k % cells] > 0)
            .toArray();
    return new ShrunkenLogLinear(
        Histories.of(
            Histories.Design.occasions(lists),
            Arrays.stream(rows)
                .mapToObj(
                    k ->
                        History.of(
                            IntStream.range(0, lists).filter(j -> (k >> j & 1) == 1).toArray()))
                .toList(),
            Arrays.stream(rows).mapToLong(k -> (long) strata[k / cells][k % cells]).toArray(),
            Covariates.of(
                Covariate.numeric(
                    "s", Arrays.stream(rows).map(k -> k / cells).asDoubleStream().toArray()))),
        strata.length == 1
            ? Options.defaults()
            : Options.defaults().with(MethodOptions.STRATA, "s"));
  }
}
