package org.unseen.inference.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Occasions;
import org.unseen.inference.engine.Draw;

/** The ensemble's shortcuts against the plain definitions. */
class ClassLikelihoodTest {
  private static final CaptureClasses CLASSES = CaptureClasses.twoClasses(-0.5, 0.7, 0.3);

  @Test
  void historiesMatchAProductOverOccasions() {
    Histories data =
        Histories.of(
            Histories.Design.occasions(4),
            List.of(
                History.of(0),
                History.of(1, 3),
                History.of(0, 1).lostOnCapture(),
                History.of(0, 2, 3),
                History.of(2),
                History.of(2)));
    OccasionEffects effects = new OccasionEffects(data, 9);
    ToDoubleFunction<History> chance =
        history -> {
          double sum = 0;
          for (int k = 0; k < 2; k++) {
            double product = CLASSES.shares[k];
            for (int j = 0; j <= (history.lost() ? history.last() : 3); j++) {
              double odds =
                  CLASSES.odds[k]
                      * Math.exp(
                          effects.at(j, 0.8)
                              + (history.times() > 0 && j > history.first() ? -0.6 : 0));
              product *= (history.seen(j) ? odds : 1) / (1 + odds);
            }
            sum += product;
          }
          return sum;
        };
    double unseen = chance.applyAsDouble(History.of());
    Draw<Double> found = new HistoryClassLikelihood(data, effects, true).at(CLASSES, 0.8, -0.6);
    assertThat(found.quantity()).isCloseTo(unseen / (1 - unseen), within(1e-12));
    assertThat(found.logDensity())
        .isCloseTo(
            IntStream.range(0, data.size())
                .mapToDouble(
                    row ->
                        data.count(row)
                            * Math.log(chance.applyAsDouble(data.history(row)) / (1 - unseen)))
                .sum(),
            within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void countsMatchTheLibrarysDistributions(boolean unlimited) {
    CaptureClasses classes = CaptureClasses.twoClasses(unlimited ? 3 : 0, 1, 0.5);
    IntToDoubleFunction upTo =
        j ->
            Arrays.stream(classes.odds)
                    .map(
                        x ->
                            unlimited
                                ? new PoissonDistribution(x).cumulativeProbability(j)
                                : new BinomialDistribution(40, x / (1 + x))
                                    .cumulativeProbability(j))
                    .sum()
                / 2;
    double seen = 1 - upTo.applyAsDouble(0);
    Frequencies data =
        Frequencies.tally(
            unlimited ? Occasions.UNLIMITED : Occasions.of(40),
            new long[] {3, 30},
            new long[] {5, 2});
    assertThat(new CountClassLikelihood(data).at(classes, 0, 0).logDensity())
        .isCloseTo(
            5 * Math.log((upTo.applyAsDouble(3) - upTo.applyAsDouble(2)) / seen)
                + 2 * Math.log((1 - upTo.applyAsDouble(25)) / seen),
            within(1e-9));
  }
}
