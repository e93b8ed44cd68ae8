package org.unseen.inference.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CholeskyTest {
  // The matrix with 2 on its diagonal and −1 beside it has the determinant n + 1, and for i ≤ j,
  // counted from 1, the inverse i(n + 1 − j)/(n + 1).
  @ParameterizedTest
  @ValueSource(ints = {Cholesky.LEAST_SPARSE - 1, Cholesky.LEAST_SPARSE})
  void aTridiagonalMatrixHasItsClosedForms(int n) {
    double[][] matrix = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = Math.max(0, i - 1); j < Math.min(n, i + 2); j++) {
        matrix[i][j] = i == j ? 2 : -1;
      }
    }
    Cholesky factors = Cholesky.of(matrix).orElseThrow();
    assertThat(factors.logDeterminant()).isCloseTo(Math.log(n + 1), within(1e-9));
    assertThat(factors.inverse()[6][n - 1]).isCloseTo(7.0 / (n + 1), within(1e-9));
    matrix[3][3] = -1;
    assertThat(Cholesky.of(matrix)).isEmpty();
  }
}
