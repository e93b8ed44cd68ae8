package org.unseen.models.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.unseen.core.spi.NotEstimableException;

/** The eigenvalues and eigenvectors of a symmetric matrix that is positive semi-definite. */
public final class SymmetricSpectrum {
  // An eigenvalue below this share of the largest is rounding error.
  private static final double NEGLIGIBLE = 1e-12;

  private final List<double[]> nullSpace = new ArrayList<>();
  // Each eigenvector outside the null space, divided by the root of its eigenvalue.
  private final List<DMatrixRMaj> scaledVectors = new ArrayList<>();

  /**
   * Decomposes a matrix.
   *
   * @throws NotEstimableException if the decomposition fails
   */
  public SymmetricSpectrum(double[][] matrix) {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(matrix.length, true, true);
    if (!eigen.decompose(new DMatrixRMaj(matrix))) {
      throw new NotEstimableException("The model's design matrix could not be decomposed.");
    }
    double[] values = new double[matrix.length];
    Arrays.setAll(values, k -> eigen.getEigenvalue(k).real);
    double largest = Arrays.stream(values).max().orElse(0);
    for (int k = 0; k < values.length; k++) {
      DMatrixRMaj vector = eigen.getEigenVector(k);
      if (values[k] <= NEGLIGIBLE * largest) {
        nullSpace.add(vector.data);
      } else {
        CommonOps_DDRM.divide(vector, Math.sqrt(values[k]));
        scaledVectors.add(vector);
      }
    }
  }

  /** Returns an orthonormal basis of the vectors that the matrix takes to 0. */
  public List<double[]> nullSpace() {
    return List.copyOf(nullSpace);
  }

  /** Returns xᵀA⁺x, with A⁺ the pseudo-inverse. */
  public double inverseForm(double[] x) {
    DMatrixRMaj column = DMatrixRMaj.wrap(x.length, 1, x);
    return scaledVectors.stream()
        .mapToDouble(vector -> Math.pow(CommonOps_DDRM.dot(vector, column), 2))
        .sum();
  }
}
