package org.unseen.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.Catalogue;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Occasions;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Estimator;

/** The estimators against the papers' tables and their peers. */
class EstimatorTablesTest {
  private static final Frequencies COTTONTAILS = Frequencies.of(18, 43, 16, 8, 6, 0, 2, 1);
  private static final Frequencies HARES = Frequencies.of(6, 25, 22, 13, 5, 1, 2);
  private static final Frequencies INSECTS =
      Frequencies.tally(
          Occasions.UNLIMITED, new long[] {1, 2, 3, 4, 5, 20}, new long[] {50, 20, 11, 6, 5, 32});
  private static final List<Frequencies> FOUR =
      List.of(
          HARES,
          Frequencies.of(10, 142, 81, 49, 7, 3, 1),
          Frequencies.of(5, 29, 15, 15, 16, 27),
          Frequencies.of(13, 14, 13, 18, 12, 7, 5, 1, 1, 0, 1));
  private static final Catalogue CATALOGUE = Catalogue.installed();
  private static final Options DEFAULTS = Options.defaults();

  private static Estimate run(Options options, String method, Data data) {
    return run((Estimator<?>) CATALOGUE.method(method), data, options);
  }

  private static <D extends Data> Estimate run(Estimator<D> estimator, Data data, Options options) {
    return estimator.estimate(data.as(estimator.descriptor().takes()).orElseThrow(), options);
  }

  private static void assertEstimate(Estimate estimate, double value, double se, double tolerance) {
    assertThat(estimate.value().orElseThrow()).isCloseTo(value, within(tolerance));
    assertThat(estimate.se().orElseThrow()).isCloseTo(se, within(tolerance));
  }

  // Burnham and Overton (1979), Tables 2 and 6. Three misprints are recomputed from their Table 1.
  @ParameterizedTest
  @CsvSource({
    "1, 116.6, 8.9, 174, 10.0",
    "2, 141.45, 14.87, 204, 17.3",
    "3, 158.48, 21.9, 225, 27.2",
    "4, 170.3, 31.1, 242, 42.7",
    "5, 176.5, 43.5, 259, 68.1",
    "interpolated, 142.3, 15.2, 194.1, 14.8"
  })
  void jackknives(
      String order, double rabbits, double rabbitsSe, double insects, double insectsSe) {
    assertEstimate(run(DEFAULTS, "jackknife-" + order, COTTONTAILS), rabbits, rabbitsSe, 0.06);
    assertEstimate(run(DEFAULTS, "jackknife-" + order, INSECTS), insects, insectsSe, 0.06);
  }

  // Burnham and Overton (1979), Table 1.
  @ParameterizedTest
  @ValueSource(ints = {5, 18, 10_000})
  void jackknifeWeights(int occasions) {
    double t = occasions;
    assertThat(Jackknife.ofOrder(3).weight(occasions, 2))
        .isCloseTo(1 - (3 * t * t - 15 * t + 19) / (t * (t - 1)), within(1e-12));
    assertThat(Jackknife.ofOrder(5).weight(occasions, 5))
        .isCloseTo(
            1 + Math.pow(t - 5, 5) / (t * (t - 1) * (t - 2) * (t - 3) * (t - 4)), within(1e-12));
    // Burnham (1972), 6.4: with g(t) = t + β, order 1 adds (t + β − 1)/t for each one seen once.
    assertThat(Jackknife.ofOrder(1).withRate(n -> n + 4.0).weight(occasions, 1))
        .isCloseTo(1 + (t + 3) / t, within(1e-12));
  }

  // Ashbridge and Goudie (2000), Table III. Their R for voles and chipmunks has another se, marked
  // NaN.
  @ParameterizedTest
  @CsvSource({
    "overton, 83 370 118 82, 4.6 11.4 4.7 3.8",
    "pollock-otto, 100 504 144 87, 11.0 28.2 11.6 8.8",
    "darroch-ratcliff, 82 395 113 77, 5.5 18.4 NaN NaN",
    "smith-van-belle, 79 343 113 79, 3.6 8.8 3.7 3.0",
    "jackknife-selected, 89 495 142 85, 6.2 36.4 12.2 5.0",
    "jackknife-interpolated, 89 469 138 85, 6.2 25.9 10.6 5.0",
    "chao-lee-jeng-1, 89 416 123 79, 8.9 25.9 7.8 4.1",
    "chao-lee-jeng-2, 81 386 118 78, 7.4 23.2 7.1 3.9",
    "chao-lee-jeng-3, 84 393 123 79, 8.2 23.9 7.8 4.0",
    "coverage-adjusted-1, 90 439 121 83, 7.0 21.0 5.1 4.3",
    "coverage-adjusted-2, 87 427 120 83, 6.2 19.9 5.1 4.1",
    "coverage-adjusted-3, 88 429 121 83, 6.6 19.6 5.2 4.3"
  })
  void fourStandardDataSets(String method, String values, String errors) {
    for (int i = 0; i < FOUR.size(); i++) {
      Estimate estimate = run(DEFAULTS.with(Options.REPLICATES, 10_000), method, FOUR.get(i));
      double se = Double.parseDouble(errors.split(" ", -1)[i]);
      assertThat(estimate.value().orElseThrow())
          .isCloseTo(Double.parseDouble(values.split(" ", -1)[i]), within(0.51));
      if (!Double.isNaN(se)) {
        // The paper's bootstrap of 1000 has a Monte Carlo error of 2.2%.
        assertThat(estimate.se().orElseThrow())
            .isCloseTo(se, within(method.startsWith("coverage") ? 0.07 * se : 0.2));
      }
    }
  }

  @Test
  void richnessAgreesWithSpadeR() {
    // SpadeR 0.1.1.
    assertEstimate(run(DEFAULTS, "chao", HARES), 79.837, 6.374, 0.1);
    assertThat(run(DEFAULTS, "chao-corrected", HARES).value().orElseThrow())
        .isCloseTo(78.87, within(0.001));
    assertThat(run(DEFAULTS, "ichao", HARES).value().orElseThrow())
        .isCloseTo(82.385, within(0.001));
    assertThat(run(DEFAULTS, "ace", INSECTS).value().orElseThrow())
        .isCloseTo(177.633, within(0.001));
    Options corrected = DEFAULTS.withText("corrected-coverage", "true");
    assertThat(run(corrected, "ice", HARES).point()).isCloseTo(82.913, within(0.001));
    assertThat(run(corrected, "ice", COTTONTAILS).point()).isCloseTo(133.595, within(0.001));
  }

  @Test
  void chaoLeeJengAllowsForTimeVariation() {
    // By hand: n = 8, f = 6, 0, 2 and catches of 6, 3, 3, so C = 1/2 and Σ j(j − 1) f = 12.
    // γ² = (n/C) 12/(12² − 6² − 3² − 3²) − 1 = 17/15, and N = (n + f₁γ²)/C.
    Histories data = Histories.parse("111", "111", "100", "100", "100", "100", "010", "001");
    Options timed = DEFAULTS.withText("time-variation", "true");
    assertThat(run(timed, "chao-lee-jeng-1", data).point())
        .isCloseTo((8 + 6 * 17.0 / 15) * 2, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"jackknife-selected", "jackknife-interpolated"})
  void whereAllFourTestsRejectTheOrderIsOneOrFive(String method) {
    // Burnham and Overton (1979), Table 1, with f₁ alone and t = 10: a₁ is 1 + (t − 1)/t at
    // order 1, and 1 + (5t − 15)/t at order 5, where f₆ has the weight 1.
    Frequencies data = Frequencies.of(10, 400, 0, 0, 0, 0, 100);
    assertThat(run(DEFAULTS, method, data).point()).isCloseTo(400 * 1.9 + 100, within(1e-9));
    assertThat(run(DEFAULTS, method + "-5", data).point()).isCloseTo(400 * 4.5 + 100, within(1e-9));
  }

  @Test
  void closedForms() {
    // n₁ = 4, n₂ = 3 and m = 2.
    Histories data = Histories.parse("11", "11", "10", "10", "01");
    assertEstimate(run(DEFAULTS, "lincoln-petersen", data), 6, Math.sqrt(4.0 * 3 * 2 / 8), 1e-12);
    assertEstimate(
        run(DEFAULTS, "chapman", data), 20.0 / 3 - 1, Math.sqrt(5.0 * 4 * 2 / 36), 1e-12);
    assertEstimate(run(DEFAULTS, "schnabel", data), 6, 6 / Math.sqrt(2), 1e-12);
    assertEstimate(
        run(DEFAULTS.with(MethodOptions.CLASSES, 1), "takahasi", data), 6, Math.sqrt(3), 1e-12);
    // M = 2, 3 with n = 2, 2 and m = 1, 2: (8 + 18)/(2 + 6).
    assertThat(
            run(DEFAULTS, "schumacher-eschmeyer", Histories.parse("111", "100", "011"))
                .value()
                .orElseThrow())
        .isCloseTo(3.25, within(1e-12));
    // C = 120/145, and Σ j(j − 1) f = 262.
    double gammaSquared = 68 * 145.0 / 120 * 6 / 5 * 262 / (145 * 144) - 1;
    assertThat(run(DEFAULTS, "ice", HARES).point())
        .isCloseTo((68 + 25 * gammaSquared) * 145 / 120, within(1e-9));
    assertThat(run(DEFAULTS, "geometric", HARES).value().orElseThrow())
        .isCloseTo(68 * 145.0 / 77, within(1e-9));
    assertThat(run(DEFAULTS, "beta-one-moments", HARES).value().orElseThrow())
        .isCloseTo(68 * 145.0 / 77 * 5 / 6, within(1e-9));
    assertThat(run(DEFAULTS, "zelterman", INSECTS).value().orElseThrow())
        .isCloseTo(124 / (1 - Math.exp(-0.8)), within(1e-9));
  }

  @Test
  void takahasisVarianceMatchesSimulation() {
    // Takahasi (1961), eq. 18, with two equal classes, c = 0.6 and a = 0.2: N ((a(1 − a) + c(1 −
    // c))/(a + c)²)².
    int population = 2000;
    RandomGenerator random = new SplittableRandom(7);
    Estimator<Histories> takahasi = Catalogue.installed().estimator("takahasi", Histories.class);
    List<Estimate> runs =
        Stream.generate(
                () ->
                    takahasi.estimate(
                        Histories.of(
                            Histories.Design.occasions(4),
                            IntStream.range(0, population)
                                .mapToObj(
                                    i ->
                                        History.of(
                                            IntStream.range(0, 4)
                                                .filter(
                                                    j ->
                                                        random.nextDouble()
                                                            < (j % 2 == i % 2 ? 0.6 : 0.2))
                                                .toArray()))
                                .filter(history -> history.times() > 0)
                                .toList()),
                        Options.defaults().with(MethodOptions.SPLIT, "1,2:3,4")))
            .limit(400)
            .toList();
    double paper = Math.sqrt(population) * 0.4 / 0.64;
    // Three Monte Carlo errors of a standard deviation from 400 runs are 11%.
    assertThat(
            Math.sqrt(
                runs.stream()
                    .mapToDouble(run -> Math.pow(run.value().orElseThrow() - population, 2))
                    .average()
                    .orElseThrow()))
        .isCloseTo(paper, withinPercentage(11));
    assertThat(runs.stream().mapToDouble(run -> run.se().orElseThrow()).average().orElseThrow())
        .isCloseTo(paper, withinPercentage(2));
  }

  @Test
  void bootstrapIgnoresTheThreadCount() {
    assertThat(run(DEFAULTS.with(Options.THREADS, 3), "coverage-adjusted-3", HARES).se())
        .isEqualTo(run(DEFAULTS.with(Options.THREADS, 1), "coverage-adjusted-3", HARES).se());
  }
}
