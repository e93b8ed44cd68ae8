package org.unseen.core.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unseen.core.InputException;

class DataTest {
  @Test
  void historiesAreSummarisedAndSorted() {
    Histories data = Histories.parse("011", "100", "110", "100");
    assertThat(data.frequencies()).isEqualTo(Frequencies.of(3, 2, 2));
    assertThat(IntStream.range(0, 3).mapToLong(data::caught)).containsExactly(3L, 2L, 1L);
    assertThat(IntStream.range(0, 3).mapToLong(data::firstCaught)).containsExactly(3L, 1L, 0L);
    assertThat(IntStream.range(0, data.size()).mapToObj(data::history))
        .containsExactly(History.of(0), History.of(0, 1), History.of(1, 2));
    assertThat(data.as(Counts.class).orElseThrow().frequencies()).isEqualTo(data.frequencies());
    assertThat(data.frequencies().as(Histories.class)).isEmpty();
  }

  @Test
  void removalsAreLossesOnFirstCapture() {
    assertThat(Histories.removals(9, 4, 2).removal()).isTrue();
    assertThat(Histories.parse("100", "010").removal()).isFalse();
  }

  @Test
  void impossibleDataAreRefused() {
    assertThatThrownBy(() -> Frequencies.of(3, 5, 3, 2, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("4 times", "3 occasions");
    assertThatThrownBy(() -> Frequencies.of(3, 5, -1)).hasMessageContaining("-1");
    assertThatThrownBy(() -> Occasions.of(10_001)).hasMessageContaining("10,000");
    assertThatThrownBy(
            () ->
                Covariates.of(Covariate.numeric("mass", 1, Double.NaN).withGapAt("a.csv, line 3"))
                    .require("MASS"))
        .hasMessageContainingAll("line 3", "mass");
  }

  @Test
  void unitsConvert() {
    Units units = new Units("m", "km", "ha");
    assertThat(units.distancePerEffort()).isEqualTo(1000);
    assertThat(units.areaPerSquareDistance()).isEqualTo(1e-4);
  }

  @Test
  void factoriesFromArraysGiveTheSameData() {
    assertThat(Histories.fromMatrix(new boolean[][] {{true, false, true}, {false, true, false}}))
        .isEqualTo(Histories.parse("010", "101"));
    assertThat(
            Counts.ofIndividuals(Occasions.of(3), new long[] {1, 2, 1}, Covariates.NONE)
                .frequencies())
        .isEqualTo(Frequencies.fromCounts(new long[] {2, 1}, Occasions.of(3)));
    assertThat(survey(new double[] {4, 2}, new double[] {1, 3}, new int[] {1, 0}, 5).detections())
        .containsExactly(new Distances.Detection(2, 3, 0), new Distances.Detection(4, 1, 1));
  }

  private static Distances survey(
      double[] distances, double[] sizes, int[] samplers, double effort) {
    return Distances.fromArrays(
        Distances.Transect.LINE,
        distances,
        sizes,
        samplers,
        Survey.of(10, new double[] {1, effort}, Units.UNSTATED));
  }

  @Test
  void badDataThrowInputException() {
    double[] one = {1};
    double[] missing = {Double.NaN};
    List<Runnable> faults =
        List.of(
            () -> survey(one, one, new int[] {2}, 1),
            () -> survey(one, one, new int[] {0}, -1),
            () -> survey(one, one, new int[] {1}, 0),
            () -> survey(missing, one, new int[] {0}, 1),
            () -> survey(one, missing, new int[] {0}, 1),
            () -> survey(one, one, new int[] {0, 1}, 1),
            () -> Survey.of(Double.NaN, one, Units.UNSTATED),
            () -> new Survey(List.of(), List.of(new Survey.Sampler("a", 0, 1)), Units.UNSTATED),
            () -> History.of(2, 1),
            () -> Histories.fromMatrix(new boolean[][] {{true, true}, {true}}),
            () -> Histories.fromMatrix(new boolean[][] {{false, false}}),
            () -> Frequencies.tally(Occasions.UNLIMITED, new long[] {1}, new long[] {}),
            () ->
                Counts.ofIndividuals(
                    Occasions.UNLIMITED,
                    new long[] {1, 2},
                    Covariates.of(Covariate.numeric("x", 1))));
    assertThat(faults)
        .allSatisfy(fault -> assertThatThrownBy(fault::run).isInstanceOf(InputException.class));
  }
}
