package org.unseen.models.loglinear;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Subgroups;
import org.unseen.core.overlap.ListGroups;
import org.unseen.core.overlap.StructuralZeros;
import org.unseen.core.spi.DesignMatrix;
import org.unseen.models.regression.Separation;

/** The covariates of a table of overlaps, and the effects on its lists that the data can show. */
final class ListPredictors implements ListGroups.Columns {
  // The share of a column's sum of squares that is rounding error.
  private static final double NEGLIGIBLE = 1e-10;

  final DesignMatrix matrix;
  final StructuralZeros zeros;
  private final Histories data;
  private final List<Covariate> variables;
  // For each list, the columns that vary freely among those whom it could hold.
  private final List<BitSet> free;
  private final List<String> unmodelled;

  /**
   * Builds the columns. Where a list holds no one of a category, the slope would be −∞, so those
   * cells are held empty however few are expected.
   */
  ListPredictors(Histories data, Options options) {
    this.data = data;
    List<String> names = options.get(MethodOptions.COVARIATES);
    matrix = new DesignMatrix(data.covariates(), names, data.size());
    variables =
        DesignMatrix.terms(data.covariates(), names).stream()
            .filter(term -> term.size() == 1)
            .map(term -> term.get(0))
            .toList();
    unmodelled = Subgroups.unmodelled(data.covariates(), options);
    List<Covariate> strata =
        new Subgroups(data.covariates(), data.size(), options).categories(data.size());
    zeros =
        new StructuralZeros(
            data,
            Stream.concat(variables.stream(), strata.stream()).distinct().toList(),
            column -> variables.contains(column) ? 0 : StructuralZeros.TELLING);
    free =
        size() == 0
            ? List.of()
            : IntStream.range(0, data.occasions())
                .mapToObj(
                    list ->
                        independent(
                            row -> data.caught(list) > 0 && (zeros.closed(row) >> list & 1) == 0))
                .toList();
  }

  /** Returns what the reader must know of the covariates and the strata. */
  List<String> notes() {
    return Stream.concat(zeros.notes().stream(), unmodelled.stream()).toList();
  }

  /** Refuses the data that leave a slope without a finite estimate, where that shows at once. */
  void requireEstimable() {
    if (size() > 0) {
      Separation.requireIndependent(products(row -> true));
      Separation.requireRecaptures(
          matrix, data.size(), row -> data.history(row).times() > 1, "twice");
    }
  }

  // The lower triangle of XᵀX over some rows, with a column of ones first.
  private double[][] products(IntPredicate rows) {
    double[][] sums = new double[size() + 1][size() + 1];
    double[] x = new double[sums.length];
    x[0] = 1;
    for (int row : IntStream.range(0, data.size()).filter(rows).toArray()) {
      System.arraycopy(matrix.row(row), 0, x, 1, size());
      for (int a = 0; a < x.length; a++) {
        for (int b = 0; x[a] != 0 && b <= a; b++) {
          sums[a][b] += x[a] * x[b];
        }
      }
    }
    return sums;
  }

  // Elimination in the order of the columns passes over each that follows from those before it.
  private BitSet independent(IntPredicate rows) {
    double[][] left = products(rows);
    double[] whole = IntStream.range(0, left.length).mapToDouble(k -> left[k][k]).toArray();
    BitSet kept = new BitSet();
    for (int k = 0; k < left.length; k++) {
      kept.set(k, left[k][k] > NEGLIGIBLE * whole[k]);
      for (int a = k + 1; kept.get(k) && a < left.length; a++) {
        for (int b = k + 1; b <= a; b++) {
          left[a][b] -= left[a][k] * left[b][k] / left[k][k];
        }
      }
    }
    return kept.get(1, left.length);
  }

  /** Returns the rows in groups, with the numbers rounded if they may be rough. */
  ListGroups groups(boolean rough) {
    return new ListGroups(data, zeros, variables, this, rough);
  }

  /** Returns every effect that the data can show. */
  List<Slope> slopes() {
    return IntStream.range(0, free.size())
        .boxed()
        .flatMap(list -> free.get(list).stream().mapToObj(k -> new Slope(list, matrix.term(k))))
        .distinct()
        .toList();
  }

  /** Returns the columns of an effect. */
  IntStream columns(Slope slope) {
    return free.get(slope.list()).stream().filter(k -> matrix.term(k).equals(slope.covariates()));
  }

  @Override
  public int size() {
    return matrix.size();
  }

  @Override
  public void add(int row, double multiple, double[] sums) {
    double[] x = matrix.row(row);
    for (int k = 0; k < x.length; k++) {
      sums[k] += multiple * x[k];
    }
  }
}
