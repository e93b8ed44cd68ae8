package org.unseen.models.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.unseen.core.spi.NotEstimableException;

/** The vectors that a symmetric, positive semi-definite matrix takes to 0. */
public final class NullSpace {
  // An eigenvalue below this share of the largest is rounding error.
  private static final double NEGLIGIBLE = 1e-12;

  private NullSpace() {}

  /**
   * Returns an orthonormal basis of them.
   *
   * @throws NotEstimableException if the decomposition fails
   */
  public static List<double[]> of(double[][] matrix) {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(matrix.length, true, true);
    if (!eigen.decompose(new DMatrixRMaj(matrix))) {
      throw new NotEstimableException("The model's design matrix could not be decomposed.");
    }
    double[] values = new double[matrix.length];
    Arrays.setAll(values, k -> eigen.getEigenvalue(k).real);
    double largest = Arrays.stream(values).max().orElse(0);
    return IntStream.range(0, values.length)
        .filter(k -> values[k] <= NEGLIGIBLE * largest)
        .mapToObj(k -> eigen.getEigenVector(k).data)
        .toList();
  }
}
