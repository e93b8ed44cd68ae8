package org.unseen.inference.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are closed forms. */
class LaplaceTest {
  // A normal density about (3, −2) with precision [[4, 1], [1, 2]], whose determinant is 7.
  private record Normal(int derivatives, boolean costly) implements LogDensity {
    @Override
    public double at(double[] x) {
      double a = x[0] - 3;
      double b = x[1] + 2;
      return 5 - (2 * a * a + a * b + b * b);
    }

    @Override
    public Optional<double[]> gradient(double[] x) {
      double a = x[0] - 3;
      double b = x[1] + 2;
      return Optional.of(new double[] {-4 * a - b, -a - 2 * b}).filter(any -> derivatives > 0);
    }

    @Override
    public Optional<double[][]> curvature(double[] x) {
      return Optional.of(new double[][] {{4, 1}, {1, 2}}).filter(any -> derivatives > 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, false", "1, false", "1, true", "2, false"})
  void itIsExactForANormalDensityWithAnyDerivatives(int derivatives, boolean costly) {
    Laplace found = Laplace.of(new Normal(derivatives, costly), new double[] {-4, 6}).orElseThrow();
    assertThat(found.mode()).containsExactly(new double[] {3, -2}, within(1e-6));
    assertThat(found.logEvidence())
        .isCloseTo(5 + Math.log(2 * Math.PI / Math.sqrt(7)), within(1e-6));
    assertThat(found.covariance(0, 0)).isCloseTo(2.0 / 7, within(1e-6));
    assertThat(found.covariance(0, 1)).isCloseTo(-1.0 / 7, within(1e-6));
    assertThat(found.variances(x -> new double[] {x[1], x[0] + x[1], 3 * x[0]}))
        .containsExactly(new double[] {4.0 / 7, 4.0 / 7, 18.0 / 7}, within(1e-6));
  }

  // For ∫ exp(10 x − e^x) dx = Γ(10), Laplace's method gives Stirling's formula.
  @Test
  void itGivesStirlingsFormula() {
    Laplace found = Laplace.of(x -> 10 * x[0] - Math.exp(x[0]), new double[] {-5}).orElseThrow();
    assertThat(found.logEvidence())
        .isCloseTo(9.5 * Math.log(10) - 10 + Math.log(2 * Math.PI) / 2, within(1e-5));
  }

  @Test
  void thereIsNoneWithoutAStrictMaximum() {
    assertThat(Laplace.of(x -> -x[0] * x[0], new double[] {1, 1})).isEmpty();
    assertThat(Laplace.of(x -> x[0] * x[0] - x[1] * x[1], new double[2])).isEmpty();
    assertThat(Laplace.of(x -> Double.NaN, new double[1])).isEmpty();
  }
}
