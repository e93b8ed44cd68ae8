package org.unseen.models.loglinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.unseen.core.numeric.Subsets;
import org.unseen.models.numeric.NullSpace;

/**
 * Whether empty cells leave N without a finite estimate (Fienberg and Rinaldo 2012, Annals of
 * Statistics 40, 996–1023). The likelihood never falls along a direction that keeps the means of
 * the occupied cells and raises none of the empty ones. What matters is whether such a direction
 * moves the constant, which is the log of the number missed.
 */
enum Existence {
  /** No such direction moves the number missed. */
  FINITE,
  /** One lowers it to 0, and none raises it. */
  NONE_MISSED,
  /** One raises it, and none lowers it. */
  INFINITE,
  /** It can move both ways. */
  UNDETERMINED;

  private static final double TOLERANCE = 1e-6;

  /** Examines the model of these terms, in which the cells that hold an absent term are empty. */
  static Existence of(ListTable table, int[] terms, int[] absent) {
    int[] columns = IntStream.concat(IntStream.of(0), Arrays.stream(terms)).toArray();
    List<double[]> directions = keepingOccupied(table, columns, absent);
    if (directions.stream().allMatch(change -> Math.abs(change[0]) < TOLERANCE)) {
      return FINITE;
    }
    // By Farkas's lemma, a direction raises the constant unless the cone of the other cells holds
    // it.
    List<DMatrixRMaj> cells =
        IntStream.range(0, table.size())
            .mapToObj(
                cell ->
                    new DMatrixRMaj(
                        directions.stream().mapToDouble(change -> change[cell]).toArray()))
            .filter(cell -> NormOps_DDRM.fastNormF(cell) > 0)
            .toList();
    List<DMatrixRMaj> others = cells.subList(1, cells.size());
    DMatrixRMaj opposite = cells.get(0).copy();
    CommonOps_DDRM.changeSign(opposite);
    boolean falls = !NonNegativeLeastSquares.coneHolds(others, opposite);
    if (NonNegativeLeastSquares.coneHolds(others, cells.get(0))) {
      return falls ? NONE_MISSED : FINITE;
    }
    return falls ? UNDETERMINED : INFINITE;
  }

  // The null space of the design over the occupied cells, as changes in the log-mean of every cell.
  private static List<double[]> keepingOccupied(ListTable table, int[] columns, int[] absent) {

    double[][] products = new double[columns.length][];
    Arrays.setAll(
        products,
        a ->
            Arrays.stream(columns)
                .mapToDouble(other -> table.occupied(columns[a] | other))
                .toArray());
    List<double[]> directions = new ArrayList<>();
    for (double[] vector : NullSpace.of(products)) {
      double[] change = new double[table.size()];
      for (int a = 0; a < columns.length; a++) {
        change[columns[a]] = vector[a];
      }
      for (int term : absent) {
        change[term] = Double.NaN;
      }
      Subsets.sumSubsets(change);
      directions.add(Arrays.stream(change).map(x -> Math.abs(x) > 1e-9 ? x : 0).toArray());
    }
    return directions;
  }
}
