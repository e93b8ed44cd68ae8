package org.unseen.models.loglinear;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.spi.NotEstimableException;

/**
 * Whether a vector is a sum of others with weights of at least 0, by non-negative least squares
 * (Lawson and Hanson 1974, chapter 23). The simplex method breaks down on so degenerate a problem.
 */
final class NonNegativeLeastSquares {
  private static final double INSIDE = 1e-6;
  // The least cosine with the residual at which an edge can bring the sum nearer.
  private static final double USEFUL = 1e-7;

  private final DMatrixRMaj target;
  private final List<DMatrixRMaj> used = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();

  private NonNegativeLeastSquares(DMatrixRMaj target) {
    this.target = target;
  }

  /** Tells whether the cone of some column vectors holds a target whose length is about 1. */
  static boolean coneHolds(List<DMatrixRMaj> edges, DMatrixRMaj target) {
    NonNegativeLeastSquares fit = new NonNegativeLeastSquares(target);
    DMatrixRMaj residual = target;
    while (NormOps_DDRM.fastNormF(residual) > INSIDE) {
      Interrupts.check();
      DMatrixRMaj best = null;
      double length = NormOps_DDRM.fastNormF(residual);
      double most = USEFUL * length;
      for (DMatrixRMaj edge : edges) {
        double pull = CommonOps_DDRM.dot(edge, residual) / NormOps_DDRM.fastNormF(edge);
        if (pull > most) {
          most = pull;
          best = edge;
        }
      }
      residual = best == null ? residual : fit.add(best);
      if (!(NormOps_DDRM.fastNormF(residual) < length)) {
        return false;
      }
    }
    return true;
  }

  // Takes in an edge, drops those whose weights would turn negative, and returns the residual.
  private DMatrixRMaj add(DMatrixRMaj edge) {
    used.add(edge);
    weights.add(0.0);
    while (!used.isEmpty()) {
      DMatrixRMaj columns = CommonOps_DDRM.concatColumnsMulti(used.toArray(DMatrixRMaj[]::new));
      DMatrixRMaj free = new DMatrixRMaj(used.size(), 1);
      LinearSolverDense<DMatrixRMaj> solver =
          LinearSolverFactory_DDRM.qr(columns.numRows, columns.numCols);
      if (columns.numCols > columns.numRows || !solver.setA(columns.copy())) {
        throw new NotEstimableException("It could not be decided whether an estimate exists.");
      }
      solver.solve(target.copy(), free);
      int blocking = -1;
      double share = 1;
      for (int k = 0; k < used.size(); k++) {
        double reach = weights.get(k) / (weights.get(k) - free.get(k));
        if (free.get(k) < 0 && reach <= share) {
          share = reach;
          blocking = k;
        }
      }
      for (int k = 0; k < used.size(); k++) {
        weights.set(k, (1 - share) * weights.get(k) + share * free.get(k));
      }
      if (blocking < 0) {
        DMatrixRMaj residual = target.copy();
        CommonOps_DDRM.multAdd(-1, columns, free, residual);
        return residual;
      }
      used.remove(blocking);
      weights.remove(blocking);
    }
    return target;
  }
}
