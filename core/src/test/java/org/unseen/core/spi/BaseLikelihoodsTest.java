package org.unseen.core.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;

/** The bases of a plug-in's likelihood, on two occasions at p = 1/4, worked by hand. */
class BaseLikelihoodsTest {
  private static final double[] THETA = {0.25};

  @Test
  void countsAreConditionedOnBeingSeen() {
    Likelihood counts =
        new CountLikelihood(Frequencies.of(2, 5, 2), Parameter.probability("p")) {
          @Override
          protected double logProbability(long times, double[] theta) {
            return logCoefficient(times)
                + times * Math.log(theta[0])
                + (2 - times) * Math.log1p(-theta[0]);
          }
        };
    assertThat(counts.detectionProbability(THETA)).isCloseTo(7.0 / 16, within(1e-15));
    assertThat(counts.logLikelihood(THETA))
        .isCloseTo(5 * Math.log(6.0 / 7) + 2 * Math.log(1.0 / 7), within(1e-13));
    assertThat(counts.frequencyShares(THETA).orElseThrow())
        .containsExactly(new double[] {6.0 / 7, 1.0 / 7}, within(1e-15));
    assertThat(counts.sampleSpace(THETA).orElseThrow().logDensities(THETA)[1])
        .isCloseTo(counts.logDensity(1, THETA), within(1e-15));
    Captures drawn =
        (Captures) counts.sampler(160_000, THETA).orElseThrow().sample(new SplittableRandom(1));
    assertThat(drawn.frequencies().f(2)).isBetween(9600L, 10_400L);
  }

  @Test
  void historiesAreConditionedOnBeingSeen() {
    Likelihood histories =
        new HistoryLikelihood(
            Histories.parse("10", "01", "11", "01"), List.of(Parameter.probability("p"))) {
          @Override
          public double logProbability(History history, double[] theta) {
            return history.times() * Math.log(theta[0])
                + (2 - history.times()) * Math.log1p(-theta[0]);
          }

          @Override
          protected Optional<Function<RandomGenerator, History>> draw(double[] theta) {
            return Optional.of(
                random ->
                    History.of(
                        IntStream.range(0, 2)
                            .filter(j -> random.nextDouble() < theta[0])
                            .toArray()));
          }
        };
    assertThat(histories.logLikelihood(THETA))
        .isCloseTo(3 * Math.log(3.0 / 7) + Math.log(1.0 / 7), within(1e-13));
    assertThat(
            histories
                .sampler(16_000, THETA)
                .orElseThrow()
                .sample(new SplittableRandom(1))
                .observed())
        .isBetween(6750L, 7250L);
    assertThat(histories.theta(name -> histories.quantities().get(0).value().applyAsDouble(THETA)))
        .isEqualTo(THETA);
  }
}
