package org.unseen.inference.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition;
import org.ejml.interfaces.linsol.LinearSolver;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/**
 * A positive definite matrix, factored. The effects of many categories have little to do with each
 * other, so a large matrix is taken as sparse, with its emptiest rows first.
 */
final class Cholesky {
  /** A smaller matrix is taken as dense. */
  static final int LEAST_SPARSE = 100;

  private final LinearSolver<? extends DMatrix, DMatrixRMaj> solver;
  // The row of the matrix at each place of the factor.
  private final int[] order;

  private Cholesky(LinearSolver<? extends DMatrix, DMatrixRMaj> solver, int[] order) {
    this.solver = solver;
    this.order = order;
  }

  /** Returns the factors of a symmetric matrix, if it is positive definite. */
  static Optional<Cholesky> of(double[][] matrix) {
    int size = matrix.length;
    if (size >= LEAST_SPARSE) {
      return sparse(matrix);
    }
    int[] order = new int[size];
    Arrays.setAll(order, k -> k);
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(size);
    return solver.setA(new DMatrixRMaj(matrix))
        ? Optional.of(new Cholesky(solver, order))
        : Optional.empty();
  }

  private static Optional<Cholesky> sparse(double[][] matrix) {
    int size = matrix.length;
    int[] filled = new int[size];
    for (int row = 0; row < size; row++) {
      for (double entry : matrix[row]) {
        filled[row] += entry == 0 ? 0 : 1;
      }
    }
    int[] order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingInt(row -> filled[row]))
            .mapToInt(row -> row)
            .toArray();
    DMatrixSparseCSC upper = new DMatrixSparseCSC(size, size, Arrays.stream(filled).sum());
    for (int column = 0; column < size; column++) {
      for (int row = 0; row <= column; row++) {
        double entry = matrix[order[column]][order[row]];
        if (entry != 0) {
          upper.nz_rows[upper.nz_length] = row;
          upper.nz_values[upper.nz_length++] = entry;
        }
      }
      upper.col_idx[column + 1] = upper.nz_length;
    }
    LinearSolver<DMatrixSparseCSC, DMatrixRMaj> solver =
        LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
    return solver.setA(upper) ? Optional.of(new Cholesky(solver, order)) : Optional.empty();
  }

  /** Returns the inverse times a vector. */
  double[] solve(double[] vector) {
    DMatrixRMaj given = new DMatrixRMaj(order.length, 1);
    Arrays.setAll(given.data, k -> vector[order[k]]);
    DMatrixRMaj found = given.createLike();
    solver.solve(given, found);
    double[] solution = new double[order.length];
    for (int k = 0; k < order.length; k++) {
      solution[order[k]] = found.data[k];
    }
    return solution;
  }

  double[][] inverse() {
    double[][] inverse = new double[order.length][];
    Arrays.setAll(inverse, k -> solve(Differences.moved(new double[order.length], k, 1)));
    return inverse;
  }

  double logDeterminant() {
    DMatrix root = solver.<CholeskyDecomposition<DMatrix>>getDecomposition().getT(null);
    return 2 * IntStream.range(0, order.length).mapToDouble(k -> Math.log(root.get(k, k))).sum();
  }
}
