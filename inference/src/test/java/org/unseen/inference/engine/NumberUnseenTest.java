package org.unseen.inference.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.numeric.Posterior;

/** The expected values are from Commons Math's negative binomial, and a closed form. */
class NumberUnseenTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.3, 0.5, 2, 30})
  void givenTheOddsTheUnseenAreNegativeBinomial(double odds) {
    Posterior unseen =
        NumberUnseen.fromOdds(
            80, Average.of(Collections.nCopies(500, new Draw<>(0, odds)), Draw::logDensity));
    for (double share : new double[] {0.0125, 0.5, 0.9625}) {
      assertThat(80 + unseen.quantile(share))
          .isCloseTo(
              80 + new PascalDistribution(80, 1 / (1 + odds)).inverseCumulativeProbability(share),
              withinPercentage(1));
    }
  }

  @Test
  void theLogNormalHasItsQuantiles() {
    assertThat(NumberUnseen.logNormal(5, 0.7).quantile(0.975))
        .isCloseTo(Math.exp(5 + 0.7 * 1.959963984540054), within(1e-6));
  }
}
