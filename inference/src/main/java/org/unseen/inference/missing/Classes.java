package org.unseen.inference.missing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unseen.core.data.Covariate;

/**
 * The values of a covariate in classes: its categories, or runs of a number of about equal size.
 */
final class Classes {
  /** A number of n individuals falls into the cube root of n classes, and at most this many. */
  static final int MOST = 10;

  private final Covariate column;
  // The least value of each class.
  private final double[] starts;

  Classes(Covariate column, long[] counts) {
    this.column = column;
    if (!column.levels().isEmpty()) {
      starts = IntStream.range(0, column.levels().size()).asDoubleStream().toArray();
      return;
    }
    int[] known = known(IntStream.range(0, counts.length));
    double total = (double) Arrays.stream(known).mapToLong(row -> counts[row]).sum();
    double each = total / Math.min(MOST, Math.ceil(Math.cbrt(total)));
    DoubleStream.Builder found = DoubleStream.builder();
    double held = each;
    double last = Double.NaN;
    for (int row : known) {
      if (held >= each && column.value(row) != last) {
        found.add(column.value(row));
        held = 0;
      }
      held += (double) counts[row];
      last = column.value(row);
    }
    starts = found.build().toArray();
  }

  /** Returns those of some rows that have a value, in its order. */
  int[] known(IntStream rows) {
    return rows.filter(row -> !Double.isNaN(column.value(row)))
        .boxed()
        .sorted(Comparator.comparingDouble(column::value))
        .mapToInt(row -> row)
        .toArray();
  }

  int size() {
    return starts.length;
  }

  /** Returns a row's class. A missing value is in the one after the last. */
  int of(int row) {
    int found = Arrays.binarySearch(starts, column.value(row));
    return Double.isNaN(column.value(row)) ? size() : found >= 0 ? found : -found - 2;
  }
}
