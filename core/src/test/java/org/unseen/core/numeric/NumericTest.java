package org.unseen.core.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.Options;

class NumericTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 15.5, 200, 1e4, 1e15})
  void risingMatchesASumOfLogs(double m) {
    assertThat(Logs.rising(m, 70))
        .isCloseTo(
            IntStream.rangeClosed(1, 70).mapToDouble(i -> Math.log(m + i)).sum(),
            withinPercentage(1e-11));
  }

  @Test
  void halfFactorialIsHalfRootPi() {
    assertThat(Logs.factorial(0.5)).isCloseTo(Math.log(Math.sqrt(Math.PI) / 2), within(1e-13));
  }

  @ParameterizedTest
  @CsvSource({"10, 0.3", "500, 0.9", "1000000000000, 1e-11", "1000000000000, 0.4"})
  void binomialHasItsMeanAndVariance(long trials, double p) {
    RandomGenerator random = Replicates.stream(5, 0);
    double[] z =
        DoubleStream.generate(
                () ->
                    (Draws.binomial(random, trials, p) - trials * p)
                        / Math.sqrt(trials * p * (1 - p)))
            .limit(20_000)
            .toArray();
    // Four Monte Carlo standard errors.
    assertThat(Arrays.stream(z).average().orElseThrow()).isCloseTo(0, within(0.029));
    assertThat(Arrays.stream(z).map(x -> x * x).average().orElseThrow())
        .isCloseTo(1, within(0.041));
  }

  @Test
  void threadsChangeNoReplicate() {
    List<Long> one = new ArrayList<>();
    List<Long> five = new ArrayList<>();
    Replicates.run(
        "test",
        1234,
        Options.defaults().with(Options.THREADS, 1),
        RandomGenerator::nextLong,
        one::add);
    Replicates.run(
        "test",
        1234,
        Options.defaults().with(Options.THREADS, 5),
        RandomGenerator::nextLong,
        five::add);
    assertThat(five).hasSize(1234).doesNotHaveDuplicates().isEqualTo(one);
  }

  @Test
  void anInterruptStopsTheRun() {
    assertThatThrownBy(
            () ->
                Replicates.run(
                    "test",
                    1_000_000,
                    Options.defaults(),
                    RandomGenerator::nextLong,
                    value -> Thread.currentThread().interrupt()))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
