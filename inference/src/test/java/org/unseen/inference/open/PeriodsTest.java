package org.unseen.inference.open;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;

class PeriodsTest {
  private static Periods of(Histories.Design design) {
    return Periods.of(Histories.of(design, List.of(History.of(0, 1, design.names().size() - 1))));
  }

  @Test
  void gapsGoByDatesOrElseByNumbers() {
    Periods dated = of(Histories.Design.occasions(4).on(List.of(10.0, 17.0, 31.0, 38.0)));
    assertThat(dated.gaps()).containsExactly(1, 2, 1);
    assertThat(dated.span()).isEqualTo("7 days");
    assertThat(of(Histories.Design.occasions(3).on(List.of(0.0, 365.25, 730.5))).span())
        .isEqualTo("year");
    assertThat(of(new Histories.Design(List.of("y1", "y2", "y3", "y6"), true)).gaps())
        .containsExactly(1, 1, 3);
    assertThat(of(new Histories.Design(List.of("d512", "d602", "d603"), true)).gaps())
        .containsExactly(1, 1);
  }

  @Test
  void moreThanAHundredOccasionsArePooled() {
    assertThat(of(Histories.Design.occasions(100)).pooled()).isFalse();
    assertThat(of(Histories.Design.occasions(101)).data().occasions()).isEqualTo(34);
    Periods pooled = of(Histories.Design.occasions(150));
    assertThat(pooled.data().history(0)).isEqualTo(History.of(0, 49));
    assertThat(pooled.span()).isEqualTo("3 occasions");
  }
}
