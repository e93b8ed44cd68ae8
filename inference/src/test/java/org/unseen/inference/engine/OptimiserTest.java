package org.unseen.inference.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.numeric.Logs;

/** The functions have known maxima. */
class OptimiserTest {
  // Rosenbrock's (1960) valley, turned over.
  private static final class Valley implements LogDensity {
    private final boolean costly;
    private int gradients;

    Valley(boolean costly) {
      this.costly = costly;
    }

    @Override
    public double at(double[] x) {
      return -100 * Math.pow(x[1] - x[0] * x[0], 2) - Math.pow(1 - x[0], 2);
    }

    @Override
    public Optional<double[]> gradient(double[] x) {
      gradients++;
      double off = x[1] - x[0] * x[0];
      return Optional.of(new double[] {400 * x[0] * off + 2 * (1 - x[0]), -200 * off});
    }

    @Override
    public boolean costly() {
      return costly;
    }
  }

  @ParameterizedTest
  @CsvSource({"-1.2, 1", "0, 3", "4, -2"})
  void bothWaysFollowABentValleyAndTheCostlyOneTakesFewerGradients(double x, double y) {
    Valley plain = new Valley(false);
    Valley costly = new Valley(true);
    for (Valley valley : List.of(plain, costly)) {
      Solution found = Optimiser.from(DensitySurface.of(valley, 2), new double[] {x, y});
      assertThat(found.converged()).isTrue();
      assertThat(found.point().eta)
          .containsExactly(new double[] {1, 1}, within(valley == plain ? 1e-8 : 1e-3));
    }
    assertThat(costly.gradients).isLessThan(plain.gradients);
  }

  // Newton's own step from the tail of −√(1 + x²) overshoots without end.
  @Test
  void theLineSearchTamesNewtonsStep() {
    Surface surface = DensitySurface.of(x -> -Math.hypot(1, x[0] - 40), 1);
    assertThat(Optimiser.from(surface, new double[1]).point().eta[0]).isCloseTo(40, within(1e-6));
    assertThat(Optimiser.approach(surface, new double[1]).point().eta[0])
        .isCloseTo(40, within(0.1));
  }

  @Test
  void aFunctionThatRisesWithoutEndDoesNotConverge() {
    assertThat(
            Optimiser.from(DensitySurface.of(x -> Math.abs(x[0]), 1), new double[] {1}).converged())
        .isFalse();
  }

  // Far out on the logit scale, p (1 − p)^3 and its like have no slope to speak of.
  @ParameterizedTest
  @ValueSource(doubles = {-60, 29})
  void aStartOnAnEdgeIsLeft(double start) {
    Surface surface =
        new DensitySurface(
            x -> -Math.pow(Logs.logistic(x[0]) - 0.25, 2), new Link[] {Link.LOGIT}, FitLog.NONE);
    assertThat(Logs.logistic(Optimiser.from(surface, new double[] {start}).point().eta[0]))
        .isCloseTo(0.25, within(1e-5));
  }

  @Test
  void theHigherSolutionIsBetterUnlessTheyTieAndOnlyTheOtherConverged() {
    Solution low = new Solution(Point.of(new double[0], -1), true);
    Solution high = new Solution(Point.of(new double[0], 0), false);
    Solution tied = new Solution(Point.of(new double[0], -1e-5), true);
    assertThat(List.of(low.better(high), high.better(low), high.better(null))).containsOnly(high);
    assertThat(List.of(tied.better(high), high.better(tied), low.better(tied))).containsOnly(tied);
  }

  @Test
  void brentsMethodFindsTheModeOfAGamma() {
    assertThat(Peak.of(x -> 4 * Math.log(x) - x, 0.1, 50, 1e4)).isCloseTo(4, within(1e-3));
  }
}
