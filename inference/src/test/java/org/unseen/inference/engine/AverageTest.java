package org.unseen.inference.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.unseen.core.numeric.Posterior;

/** The expected values are worked by hand. */
class AverageTest {
  // The weights are 1, 3 and 4, far beyond the range of a double, and the last member failed.
  private final Average<Double> average =
      Average.of(List.of(1.0, 3.0, 4.0, -1.0), value -> 2000 + Math.log(value));

  @Test
  void theWeightsBecomeProbabilities() {
    assertThat(average.members()).containsExactly(1.0, 3.0, 4.0);
    assertThat(average.probabilities())
        .containsExactly(new double[] {0.125, 0.375, 0.5}, within(1e-12));
    assertThat(average.logTotal()).isCloseTo(2000 + Math.log(8), within(1e-12));
    assertThat(average.probability(value -> value > 2)).isCloseTo(0.875, within(1e-12));
    assertThat(average.effectiveSize()).isCloseTo(64.0 / 26, within(1e-9));
  }

  @Test
  void theVarianceIsThatAmongTheMembersAndWithinThem() {
    assertThat(average.mean(value -> value)).isCloseTo(3.25, within(1e-9));
    assertThat(average.variance(value -> value)).isCloseTo(11.5 - 3.25 * 3.25, within(1e-9));
    assertThat(average.se(value -> value, value -> 2))
        .isCloseTo(Math.sqrt(15.5 - 3.25 * 3.25), within(1e-9));
    assertThat(average.map(value -> 2 * value).mean(value -> value)).isCloseTo(6.5, within(1e-9));
  }

  @Test
  void somePartIsWeighedAnew() {
    assertThat(average.given(value -> value < 4).probabilities())
        .containsExactly(new double[] {0.25, 0.75}, within(1e-12));
    assertThat(average.above(0.2).members()).containsExactly(3.0, 4.0);
    assertThat(average.given(value -> false).effectiveSize()).isZero();
  }

  // Each member is uniform from 0 to its value, so below 1 the mixture has the density 3/8.
  @Test
  void thePosteriorsAreMixed() {
    assertThat(
            average
                .posterior(value -> Posterior.of(x -> Math.max(0, Math.min(1, x / value))))
                .quantile(0.3))
        .isCloseTo(0.8, within(1e-9));
    assertThat(average.distribution(value -> value).quantile(0.3125)).isCloseTo(3, within(1e-9));
  }
}
