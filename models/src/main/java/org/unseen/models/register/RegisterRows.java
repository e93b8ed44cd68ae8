package org.unseen.models.register;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Frequencies;
import org.unseen.core.spi.DesignMatrix;
import org.unseen.models.regression.Separation;

/** The rows of a register: how often each was seen, how many it stands for, and its predictors. */
final class RegisterRows {
  // The models of one analysis share their rows, as eight copies of a million would fill the heap.
  private static volatile WeakReference<RegisterRows> latest = new WeakReference<>(null);

  final Captures data;
  final long[] times;
  final long[] counts;
  final DesignMatrix predictors;
  private final List<String> covariates;
  private final double[] values;
  private final int slopes;

  private RegisterRows(Captures data, List<String> covariates) {
    this.data = data;
    this.covariates = covariates;
    if (data instanceof Counts table) {
      times = IntStream.range(0, table.size()).mapToLong(table::times).toArray();
      counts = IntStream.range(0, times.length).mapToLong(table::count).toArray();
    } else {
      Frequencies table = data.frequencies();
      times = IntStream.range(0, table.size()).mapToLong(table::times).toArray();
      counts = IntStream.range(0, times.length).mapToLong(table::count).toArray();
    }
    predictors = new DesignMatrix(data.covariates(), covariates, times.length);
    slopes = predictors.size();
    values = new double[Math.multiplyExact(times.length, slopes)];
    for (int row = 0; row < times.length; row++) {
      System.arraycopy(predictors.row(row), 0, values, row * slopes, slopes);
    }
  }

  @SuppressWarnings(
      "ReferenceEquality") // Equal data that are not the same object only cost a copy.
  static RegisterRows of(Captures data, Options options) {
    List<String> covariates = options.get(MethodOptions.COVARIATES);
    RegisterRows rows = latest.get();
    if (rows == null || rows.data != data || !rows.covariates.equals(covariates)) {
      rows = new RegisterRows(data, covariates);
      latest = new WeakReference<>(rows);
    }
    return rows;
  }

  int size() {
    return times.length;
  }

  int slopes() {
    return slopes;
  }

  /** Returns the names of the intercept and the slopes, which begin θ. */
  List<String> names() {
    return Stream.concat(
            Stream.of("intercept"), IntStream.range(0, slopes).mapToObj(predictors::name))
        .toList();
  }

  /** Returns a row's scaled covariate. */
  double value(int row, int column) {
    return values[row * slopes + column];
  }

  /** Returns ln λ. */
  double eta(int row, double[] theta) {
    double sum = theta[0];
    for (int k = 0; k < slopes; k++) {
      sum += theta[1 + k] * values[row * slopes + k];
    }
    return sum;
  }

  /** Adds a multiple of the first elements of (1, x) to a vector. */
  void add(int row, double multiple, double[] sum, int elements) {
    sum[0] += multiple;
    for (int k = 1; k < elements; k++) {
      sum[k] += multiple * values[row * slopes + k - 1];
    }
  }

  /** Adds a multiple of (1, x)(1, x)ᵀ to the lower triangle of a matrix. */
  void addOuter(int row, double multiple, double[][] sum) {
    sum[0][0] += multiple;
    for (int k = 0; k < slopes; k++) {
      add(row, multiple * values[row * slopes + k], sum[1 + k], 2 + k);
    }
  }

  /**
   * Refuses rows that leave a coefficient without a finite estimate, using counts up to a limit.
   */
  void requireOverlap(long mostTimes) {
    double[][] products = new double[slopes + 1][slopes + 1];
    IntStream.range(0, size())
        .filter(row -> times[row] <= mostTimes)
        .forEach(row -> addOuter(row, 1, products));
    Separation.requireRecaptures(
        predictors,
        size(),
        row -> times[row] > 1 && times[row] <= mostTimes,
        mostTimes == 2 ? "exactly twice" : "twice");
    Separation.requireIndependent(products);
  }
}
