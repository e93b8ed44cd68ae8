package org.unseen.inference.design.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CramerVonMisesTest {
  /** The critical values of Anderson and Darling (1952). */
  @ParameterizedTest
  @CsvSource({"0.11888, 0.5", "0.34730, 0.1", "0.46136, 0.05", "0.74346, 0.01", "1.16786, 0.001"})
  void matchesTheLimitingDistribution(double statistic, double p) {
    assertThat(CramerVonMises.p(statistic)).isCloseTo(p, withinPercentage(0.02));
  }

  @Test
  void evenQuantilesGiveTheLeastStatistic() {
    assertThat(CramerVonMises.statistic(new double[] {0.25, 0.75}))
        .isCloseTo(1.0 / 24, within(1e-15));
  }
}
