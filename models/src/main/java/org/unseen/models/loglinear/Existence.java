package org.unseen.models.loglinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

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
    if (!moves(directions, 1)) {
      return moves(directions, -1) ? NONE_MISSED : FINITE;
    }
    return moves(directions, -1) ? UNDETERMINED : INFINITE;
  }

  // The null space of the design over the occupied cells, as changes in the log-mean of every cell.
  private static List<double[]> keepingOccupied(ListTable table, int[] columns, int[] absent) {
    double[] occupied = new double[table.size()];
    for (int row = 0; row < table.data().size(); row++) {
      occupied[table.cell(row)] = 1;
    }
    ListTable.sumSupersets(occupied);
    RealMatrix products = MatrixUtils.createRealMatrix(columns.length, columns.length);
    for (int a = 0; a < columns.length; a++) {
      for (int b = 0; b < columns.length; b++) {
        products.setEntry(a, b, occupied[columns[a] | columns[b]]);
      }
    }
    SingularValueDecomposition svd = new SingularValueDecomposition(products);
    List<double[]> directions = new ArrayList<>();
    for (int k = 0; k < columns.length; k++) {
      if (svd.getSingularValues()[k] <= 1e-12 * svd.getNorm()) {
        double[] change = new double[table.size()];
        for (int a = 0; a < columns.length; a++) {
          change[columns[a]] = svd.getV().getEntry(a, k);
        }
        for (int term : absent) {
          change[term] = Double.NaN;
        }
        ListTable.sumSubsets(change);
        directions.add(Arrays.stream(change).map(x -> Math.abs(x) > 1e-9 ? x : 0).toArray());
      }
    }
    return directions;
  }

  // A linear programme that takes in the constraint of a cell only once it is broken.
  private static boolean moves(List<double[]> directions, int sign) {
    double[] constant = directions.stream().mapToDouble(change -> sign * change[0]).toArray();
    List<LinearConstraint> constraints = new ArrayList<>();
    constraints.add(new LinearConstraint(constant, Relationship.LEQ, 1));
    BitSet held = new BitSet();
    while (true) {
      var solution =
          new SimplexSolver()
              .optimize(
                  new LinearObjectiveFunction(constant, 0),
                  new LinearConstraintSet(constraints),
                  GoalType.MAXIMIZE,
                  PivotSelectionRule.BLAND);
      if (solution.getValue() < 0.5) {
        return false;
      }
      double[] mix = solution.getPoint();
      int worst = 0;
      double most = TOLERANCE;
      for (int cell = 1; cell < directions.get(0).length; cell++) {
        double rise = 0;
        for (int k = 0; k < mix.length; k++) {
          rise += mix[k] * directions.get(k)[cell];
        }
        if (rise > most && !held.get(cell)) {
          most = rise;
          worst = cell;
        }
      }
      if (worst == 0) {
        return true;
      }
      int broken = worst;
      held.set(broken);
      constraints.add(
          new LinearConstraint(
              directions.stream().mapToDouble(change -> change[broken]).toArray(),
              Relationship.LEQ,
              0));
    }
  }
}
