package org.unseen.inference.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are finite sums, and Commons Math's binomial. */
class BinomialTermTest {
  @ParameterizedTest
  @CsvSource({"1, 0", "5, 0.3", "40, 11.5", "40, 12.5", "300, 1e9"})
  void theGapsAreTheirSums(int seen, double unseen) {
    assertThat(BinomialTerm.digammaGap(seen, unseen))
        .isCloseTo(
            IntStream.rangeClosed(1, seen).mapToDouble(k -> 1 / (unseen + k)).sum(),
            withinPercentage(1e-10));
    assertThat(BinomialTerm.trigammaGap(seen, unseen))
        .isCloseTo(
            IntStream.rangeClosed(1, seen).mapToDouble(k -> Math.pow(unseen + k, -2)).sum(),
            withinPercentage(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"30, 70, 0.3", "30, 2, 0.9", "30, 0, 0.99"})
  void theTermIsTheBinomialProbability(int seen, int unseen, double p) {
    assertThat(BinomialTerm.logProbability(seen, unseen, Math.log(p), Math.log1p(-p)))
        .isCloseTo(new BinomialDistribution(seen + unseen, p).logProbability(seen), within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.3, 0.95})
  void theLikeliestNumberSolvesTheScoreEquation(double p) {
    double unseen = BinomialTerm.likeliestUnseen(30, Math.log1p(-p));
    assertThat(IntStream.rangeClosed(1, 30).mapToDouble(k -> 1 / (unseen + k)).sum())
        .isCloseTo(-Math.log1p(-p), withinPercentage(1e-8));
    assertThat(BinomialTerm.likeliestUnseen(30, -10)).isZero();
  }
}
