package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unseen.core.Catalogue;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.numeric.Subsets;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.StratumEstimate;
import org.unseen.inference.Analyser;

/**
 * The sweep of lists with strata: seeded tables that lean towards the thin, with gaps and
 * structural zeros. {@code -Dsweep.runs=N} runs more than an ordinary build.
 */
class StrataSweepTest {
  private static final Analyser ANALYSER =
      Analyser.of(
          Catalogue.installed(),
          Flags.options(
              "method=recommended,log-linear strata=place covariates=age,place threads=1"));

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("sweep.runs", 56) / 2);
  }

  private static Histories nasty(int seed) {
    RandomGenerator random = new SplittableRandom(seed);
    int t = 3 + seed % 3;
    int places = 1 + random.nextInt(6);
    double[][] reach = new double[places][];
    Arrays.setAll(reach, place -> random.doubles(t, -4, 1.5).toArray());
    List<History> seen = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    DoubleStream.Builder ages = DoubleStream.builder();
    for (int left = (int) Math.exp(random.nextDouble(1.5, 6)); left > 0; ) {
      int place = (int) (places * Math.pow(random.nextDouble(), 2));
      int age = 10 * random.nextInt(6);
      boolean closed = seed % 2 == 0 && place == 1;
      History history =
          History.of(
              IntStream.range(closed ? 1 : 0, t)
                  .filter(
                      j -> random.nextDouble() < 1 / (1 + Math.exp(0.02 * age - reach[place][j])))
                  .toArray());
      if (history.times() > 0) {
        boolean gaps = seed % 4 == 1 && seen.size() > 20;
        seen.add(closed ? history.withoutEffortOn(0) : history);
        labels.add(gaps && places > 1 && random.nextInt(5) == 0 ? "" : "p" + place);
        ages.add(gaps && random.nextInt(5) == 0 ? Double.NaN : age);
        left--;
      }
    }
    return Histories.of(
        new Histories.Design(Histories.Design.occasions(t).names(), false),
        seen,
        LongStream.generate(() -> 1).limit(seen.size()).toArray(),
        Covariates.of(
            Covariate.categorical("place", labels),
            Covariate.numeric("age", ages.build().toArray())));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noFitFailsOrContradictsItself(int seed) {
    Histories data = nasty(seed);
    Analysis analysis = ANALYSER.analyse(data);
    for (MethodResult result : analysis.results()) {
      assertThat(result.estimate().notes()).noneMatch(note -> note.contains("defect"));
      List<StratumEstimate> rows = result.abundance();
      assertThat(rows).allMatch(row -> row.interval().contains(row.estimate()));
      if (!rows.isEmpty()) {
        assertThat(rows.stream().mapToDouble(StratumEstimate::estimate).sum())
            .isCloseTo(2 * result.estimate().point(), withinPercentage(1e-4));
      }
    }
    if (data.frequencies().mostTimes() > 1) {
      assertThat(analysis.recommended().method()).isEqualTo("log-linear-bayes");
      assertThat(analysis.recommended().interval().bounded()).isTrue();

      int t = data.occasions();
      Histories reversed =
          Subsets.select(
              data, history -> true, IntStream.range(0, t).map(j -> t - 1 - j).toArray());
      assertThat(ANALYSER.analyse(reversed).recommended().estimate())
          .isCloseTo(analysis.recommended().estimate(), withinPercentage(1e-4));
    }
  }
}
