package org.unseen.core.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.result.Estimate;

/** The expected values are closed forms. */
class PosteriorTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e15})
  void anExponentialHasItsQuantilesAtAnyScale(double mean) {
    Posterior posterior = Posterior.of(x -> x <= 0 ? 0 : -Math.expm1(-x / mean));
    for (double share : new double[] {0.01, 0.5, 0.9999}) {
      assertThat(posterior.quantile(share))
          .isCloseTo(-mean * Math.log1p(-share), withinPercentage(1e-4));
    }
  }

  @Test
  void aQuantityCanBeNegative() {
    Posterior posterior = Posterior.of(x -> Logs.logistic(x + 300));
    assertThat(posterior.quantile(0.9)).isCloseTo(Math.log(9) - 300, within(1e-6));
  }

  @Test
  void aCountTakesTheLeastValueThatReachesTheShare() {
    Posterior posterior =
        Posterior.ofCounts(new double[] {700, 0, 3, 3}, new double[] {2, 2, 1, 3});
    assertThat(DoubleStream.of(0.1, 0.25, 0.26, 0.75, 0.76).map(posterior::quantile).toArray())
        .containsExactly(0, 0, 3, 3, 700);
    Posterior mixed =
        Posterior.mixture(
            List.of(posterior, Posterior.ofCount(x -> x < 41 ? 0 : 1)), new double[] {0.2, 0.8});
    assertThat(DoubleStream.of(0.1, 0.5, 0.96).map(mixed::quantile).toArray())
        .containsExactly(3, 41, 700);
  }

  // A quarter of the weight lies below the middle of the first draw, and three quarters below the
  // second's.
  @Test
  void realDrawsAreInterpolated() {
    Posterior posterior = Posterior.ofDraws(new double[] {20, 10}, new double[] {1, 1});
    assertThat(DoubleStream.of(0.1, 0.4, 0.9).map(posterior::quantile).toArray())
        .containsExactly(new double[] {10, 13, 20}, within(1e-8));
  }

  @Test
  void theLimitsOfNAreRoundedOutwards() {
    Posterior uniform = Posterior.of(x -> Math.max(0, Math.min(1, x / 101)));
    Estimate estimate = uniform.estimate(1000);
    assertThat(estimate.point()).isCloseTo(1050.5, within(1e-8));
    assertThat(estimate.se().orElseThrow()).isEqualTo((85 - 16) / 2.0);
    DoubleUnaryOperator floor = uniform.unbounded(1000, "why").quantiles().orElseThrow();
    assertThat(DoubleStream.of(0.1, 0.5).map(floor).toArray())
        .containsExactly(1010, Double.POSITIVE_INFINITY);
  }
}
