package org.unseen.inference.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Small symmetric matrices. */
public final class Matrices {
  private static final double LEAST_EIGENVALUE = 1e-12;

  private Matrices() {}

  /** An eigenvalue of a matrix scaled to a unit diagonal, with its vector scaled back. */
  static final class Axis {
    final double value;
    final double[] vector;

    Axis(double value, double[] vector) {
      this.value = value;
      this.vector = vector;
    }
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double[] times(double[][] matrix, double[] x) {
    double[] product = new double[matrix.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = dot(matrix[i], x);
    }
    return product;
  }

  /** Adds weight · x to a vector. */
  public static void add(double[] to, double weight, double[] x) {
    for (int i = 0; i < x.length; i++) {
      to[i] += weight * x[i];
    }
  }

  /** Adds weight · x xᵀ to a matrix. */
  public static void addOuter(double[][] to, double weight, double[] x) {
    for (int i = 0; i < x.length; i++) {
      add(to[i], weight * x[i], x);
    }
  }

  /** Returns a matrix plus weight · x xᵀ. */
  static double[][] plusOuter(double[][] matrix, double weight, double[] x) {
    double[][] sum = copy(matrix);
    addOuter(sum, weight, x);
    return sum;
  }

  static double[][] copy(double[][] matrix) {
    return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
  }

  static boolean finite(double[][] matrix) {
    for (double[] row : matrix) {
      for (double entry : row) {
        if (!Double.isFinite(entry)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Returns axes such that the inverse is Σ vector vectorᵀ / value. None if the decomposition
   * fails.
   */
  static List<Axis> axes(double[][] matrix) {
    int d = matrix.length;
    double[] scale = new double[d];
    Arrays.setAll(scale, i -> matrix[i][i] == 0 ? 1 : 1 / Math.sqrt(Math.abs(matrix[i][i])));
    DMatrixRMaj scaled = new DMatrixRMaj(d, d);
    for (int i = 0; i < d; i++) {
      for (int j = 0; j < d; j++) {
        scaled.set(i, j, (matrix[i][j] + matrix[j][i]) / 2 * scale[i] * scale[j]);
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(d, true, true);
    List<Axis> axes = new ArrayList<>();
    if (d > 0 && eigen.decompose(scaled)) {
      for (int k = 0; k < d; k++) {
        DMatrixRMaj unit = eigen.getEigenVector(k);
        double[] vector = new double[d];
        Arrays.setAll(vector, i -> unit.get(i) * scale[i]);
        axes.add(new Axis(eigen.getEigenvalue(k).real, vector));
      }
    }
    return axes;
  }

  /**
   * Solves curvature · step = gradient, with any wrong-signed curvature turned so that it ascends.
   */
  static double[] ascent(double[][] curvature, double[] gradient) {
    Optional<Cholesky> factors = Cholesky.of(curvature);
    if (factors.isPresent()) {
      return factors.get().solve(gradient);
    }
    double[] step = new double[gradient.length];
    for (Axis axis : axes(curvature)) {
      add(
          step,
          dot(axis.vector, gradient) / Math.max(Math.abs(axis.value), LEAST_EIGENVALUE),
          axis.vector);
    }
    return step;
  }

  /** Returns a matrix with its diagonal raised until it is positive definite. */
  static double[][] definite(double[][] matrix) {
    double[][] raised = copy(matrix);
    for (double ridge = 1;
        ridge < 1e12 && !MatrixFeatures_DDRM.isPositiveDefinite(new DMatrixRMaj(raised));
        ridge *= 4) {
      for (int i = 0; i < raised.length; i++) {
        raised[i][i] += ridge;
      }
    }
    return raised;
  }
}
