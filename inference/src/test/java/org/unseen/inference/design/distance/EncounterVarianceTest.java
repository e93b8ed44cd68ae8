package org.unseen.inference.design.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.MethodOptions;

/**
 * The formulas of Fewster et al. (2009), worked by hand for counts 2, 4, 3, 9 on efforts 1, 1, 1,
 * 3.
 */
class EncounterVarianceTest {
  @ParameterizedTest
  @CsvSource({
    // The rate is 3, so the residuals are −1, 1, 0, 0.
    "R2, 8, 108",
    "R3, 2, 18",
    "P3, 2, 18",
    "P2, 2, 12",
    "S2, 4, 36",
    "O2, 10, 108"
  })
  void eachEstimator(MethodOptions.Variance kind, double numerator, double denominator) {
    assertThat(EncounterVariance.of(kind, new double[] {2, 4, 3, 9}, new double[] {1, 1, 1, 3}))
        .isCloseTo(numerator / denominator, within(1e-12));
  }
}
