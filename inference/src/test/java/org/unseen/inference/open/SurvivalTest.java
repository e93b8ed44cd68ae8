package org.unseen.inference.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.result.TestResult;

/**
 * The statistics are from a slow sum over each time of death and 321 shifts, maximised by R's
 * optim.
 */
class SurvivalTest {
  static final String OPEN =
      "10000:30 11000:14 11100:7 11110:3 11111:2 10100:3 01000:20 01100:11 01110:5 01101:1 00100:22 00110:10 00111:6 00010:24 00011:15 00001:35";

  static Histories tally(String text, Double... days) {
    return Histories.tally(
        Histories.Design.occasions(5).on(List.of(days)),
        Stream.of(text.split(" ", -1))
            .collect(
                Collectors.toMap(
                    cell -> History.parse(cell.substring(0, 5)),
                    cell -> Long.valueOf(cell.substring(6)))));
  }

  @Test
  void matchesTheSlowFit() {
    TestResult even = Survival.test(tally(OPEN)).orElseThrow();
    assertThat(even.statistic()).isCloseTo(41.07288, within(1e-3));
    assertThat(even.p()).isCloseTo(Erf.erfc(Math.sqrt(41.07288 / 2)) / 2, withinPercentage(0.1));
    assertThat(Survival.test(tally(OPEN, 0.0, 2.0, 8.0, 10.0, 11.0)).orElseThrow().statistic())
        .isCloseTo(33.81183, within(1e-3));
    assertThat(Survival.test(tally(OPEN + " 11.10:4 10.00:9 01.01:2")).orElseThrow().statistic())
        .isCloseTo(36.61101, within(1e-3));
  }

  // Every history is as common as at p = 1/2, which φ = 1 fits exactly.
  @Test
  void aClosedTableGivesZero() {
    TestResult closed =
        Survival.test(
                tally(
                    IntStream.range(33, 64)
                        .mapToObj(bits -> Integer.toBinaryString(bits).substring(1) + ":10")
                        .collect(Collectors.joining(" "))))
            .orElseThrow();
    assertThat(closed.statistic()).isZero();
    assertThat(closed.p()).isEqualTo(1);
  }

  @Test
  void recapturesOnOneOccasionAllowNoTest() {
    assertThat(Survival.test(tally("11000:5 00100:9"))).isEmpty();
  }
}
