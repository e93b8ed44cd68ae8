package org.unseen.inference.regression;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unseen.core.numeric.Subgroups;
import org.unseen.core.regression.ShiftedRows;

/**
 * The rows that an average is fitted to. Its likelihood is tempered, so a few thousand rows say as
 * much as a million. Beyond that, rows are taken at even steps within each stratum, apart for those
 * seen once and those seen again, in the order of their fitted probability of being seen. The
 * sample then matches the whole in what decides N.
 */
final class WeightedSample {
  private static final int MOST_ROWS = 4000;
  private static final int LEAST_IN_A_PART = 50;

  final int[] rows;
  final double[] weights;

  /**
   * Returns the sample.
   *
   * @param pilot gives the coefficients that fit a first sample, taken in the order of the rows
   */
  static WeightedSample of(
      ShiftedRows all, Subgroups strata, Function<WeightedSample, double[]> pilot) {
    WeightedSample first =
        new WeightedSample(all, strata, IntStream.range(0, all.size()).toArray());
    if (all.size() <= MOST_ROWS) {
      return first;
    }
    ShiftedRows.Pass pass = all.at(pilot.apply(first), new double[] {1});
    // A key is 4 bits of the times seen, 28 of the probability and 31 of the row, so that a million
    // sort quickly.
    long[] keys = new long[all.size()];
    for (int row = 0; row < keys.length; row++) {
      pass.fill(row);
      long probability = (long) Float.floatToIntBits((float) pass.seen[0]) >>> 3;
      keys[row] = (Math.min(all.times(row), 15) << 59) | (probability << 31) | row;
    }
    Arrays.sort(keys);
    return new WeightedSample(
        all,
        strata,
        Arrays.stream(keys).mapToInt(key -> (int) (key & Integer.MAX_VALUE)).toArray());
  }

  private WeightedSample(ShiftedRows all, Subgroups strata, int[] order) {
    IntUnaryOperator part = row -> 2 * strata.of(row) + (all.times(row) == 1 ? 0 : 1);
    int[] sizes = new int[2 * strata.size()];
    double[] totals = new double[sizes.length];
    for (int row = 0; row < all.size(); row++) {
      sizes[part.applyAsInt(row)]++;
      totals[part.applyAsInt(row)] += (double) all.count(row);
    }
    int each =
        all.size() <= MOST_ROWS ? MOST_ROWS : Math.max(LEAST_IN_A_PART, MOST_ROWS / sizes.length);
    IntStream.Builder taken = IntStream.builder();
    DoubleStream.Builder taking = DoubleStream.builder();
    double[] passed = new double[sizes.length];
    for (int row : order) {
      int k = part.applyAsInt(row);
      double step = totals[k] / each;
      double before = Math.floor(passed[k] / step + 0.5);
      passed[k] += (double) all.count(row);
      double weight =
          sizes[k] <= each
              ? (double) all.count(row)
              : step * (Math.floor(passed[k] / step + 0.5) - before);
      if (weight > 0) {
        taken.add(row);
        taking.add(weight);
      }
    }
    rows = taken.build().toArray();
    weights = taking.build().toArray();
  }
}
