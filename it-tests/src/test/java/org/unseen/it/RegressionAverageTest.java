package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unseen.core.Catalogue;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Occasions;
import org.unseen.core.numeric.Draws;
import org.unseen.core.numeric.Logs;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spi.NotEstimableException;

class RegressionAverageTest {
  private static Estimate estimate(Captures data, Options options) {
    return Catalogue.installed()
        .estimator("register-average", Captures.class)
        .estimate(data, options);
  }

  // The expected counts of 20,000 at a Poisson rate of 2, with 30% of those seen held at one.
  // A large class that is hardly ever seen looks alike, so inflation is likely and not certain.
  @Test
  void ampleDataFindTheInflationAndTheTruth() {
    long[] f =
        IntStream.rangeClosed(1, 9)
            .mapToLong(
                j ->
                    Math.round(
                        20_000
                            * (0.7 * Math.exp(j * Math.log(2) - 2 - Logs.factorial(j))
                                + (j == 1 ? -0.3 * Math.expm1(-2) : 0))))
            .toArray();
    Estimate estimate = estimate(Frequencies.of(Occasions.UNLIMITED, f), Options.defaults());
    assertThat(estimate.point()).isCloseTo(20_000, withinPercentage(3));
    assertThat(estimate.effect(Effect.Kind.ONE_INFLATION).orElseThrow().probability())
        .isGreaterThan(0.5);
  }

  // Simulated: 30,000 in two equal groups, at a rate of exp(0.5 x − 0.3), which is more rows than
  // are fitted.
  @Test
  void aSampleOfTheRowsStandsForThemAllAndTheStrataAddUp() {
    RandomGenerator random = new SplittableRandom(1);
    double[] x = random.doubles(30_000, -2, 2).toArray();
    long[] times =
        Arrays.stream(x)
            .mapToLong(value -> Draws.poisson(random, Math.exp(0.5 * value - 0.3)))
            .toArray();
    int[] seen = IntStream.range(0, x.length).filter(i -> times[i] > 0).toArray();
    Covariates all =
        Covariates.of(
            Covariate.numeric("x", x),
            Covariate.numeric(
                "group", IntStream.range(0, x.length).mapToDouble(i -> i % 2).toArray()));
    Options options =
        Options.defaults()
            .with(MethodOptions.COVARIATES, List.of("x"))
            .with(MethodOptions.STRATA, "group");
    List<StratumEstimate> rows =
        estimate(
                Counts.ofIndividuals(
                    Occasions.UNLIMITED,
                    Arrays.stream(seen).mapToLong(i -> times[i]).toArray(),
                    all.rows(seen)),
                options)
            .findings(options)
            .derived()
            .get(0)
            .rows();
    assertThat(rows).extracting(StratumEstimate::stratum).containsExactly("0", "1", "Total");
    assertThat(rows.get(0).estimate()).isCloseTo(15_000, withinPercentage(6));
    assertThat(rows.get(0).estimate() + rows.get(1).estimate())
        .isCloseTo(rows.get(2).estimate(), within(1e-6));
    assertThat(rows.get(2).interval().contains(30_000)).isTrue();
  }

  @Test
  void aCategoryWithNoRecaptureIsNamed() {
    Counts data =
        Counts.of(
            Occasions.UNLIMITED,
            new long[] {1, 2, 1},
            new long[] {30, 9, 12},
            Covariates.of(Covariate.categorical("sex", List.of("f", "f", "m"))));
    assertThatThrownBy(
            () -> estimate(data, Options.defaults().with(MethodOptions.COVARIATES, List.of("sex"))))
        .isInstanceOf(NotEstimableException.class)
        .hasMessageContaining("sex=m");
  }
}
