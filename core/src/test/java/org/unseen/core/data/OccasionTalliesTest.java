package org.unseen.core.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.unseen.core.InputException;

class OccasionTalliesTest {
  @Test
  void theHistoriesHaveTheTotalsThatTheyWereGiven() {
    long[] caught = {32, 54, 37, 60};
    long[] recaptured = {0, 18, 21, 37};
    long[] released = {30, 54, 10, 60};
    Histories data = Histories.ofTotals(caught, recaptured, released, false);
    for (int j = 0; j < caught.length; j++) {
      assertThat(data.caught(j)).isEqualTo(caught[j]);
      assertThat(data.firstCaught(j)).isEqualTo(caught[j] - recaptured[j]);
      assertThat(data.lost(j)).isEqualTo(caught[j] - released[j]);
    }
    assertThat(data.totalsOnly()).isTrue();
  }

  @Test
  void moreRecapturesThanMarksAreRefused() {
    assertThatThrownBy(
            () ->
                Histories.ofTotals(new long[] {5, 9}, new long[] {0, 6}, new long[] {5, 9}, false))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Sample 2");
  }
}
