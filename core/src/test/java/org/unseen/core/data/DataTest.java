package org.unseen.core.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
}
