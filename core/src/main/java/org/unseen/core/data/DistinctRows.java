package org.unseen.core.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Rows sorted and merged, so that neither their order in a file nor that of the columns changes a
 * result.
 */
final class DistinctRows {
  /** For each distinct row, one of the original rows that equal it. */
  final int[] source;

  final long[] counts;

  // What nearly always decides a comparison is kept together, so that a large sort stays in the
  // cache.
  private record Key(long major, double first, int row) {}

  /** Sorts by a number for each row, and then by the covariates in the order of their names. */
  DistinctRows(long[] rowCounts, IntToLongFunction major, Covariates covariates) {
    covariates.requireRows(rowCounts.length);
    List<Covariate> columns =
        covariates.columns().stream().sorted(Comparator.comparing(Covariate::name)).toList();
    Covariates named = new Covariates(columns);
    Comparator<Key> order =
        (a, b) ->
            a.major != b.major
                ? Long.compare(a.major, b.major)
                : a.first < b.first ? -1 : a.first > b.first ? 1 : named.compare(a.row, b.row);
    List<Key> sorted =
        IntStream.range(0, rowCounts.length)
            .filter(row -> Frequencies.checked(rowCounts[row]) > 0)
            .mapToObj(
                row ->
                    new Key(
                        major.applyAsLong(row),
                        columns.isEmpty() ? 0 : columns.get(0).value(row),
                        row))
            .sorted(order)
            .toList();
    int[] rows = new int[sorted.size()];
    long[] totals = new long[sorted.size()];
    int size = 0;
    for (int i = 0; i < rows.length; i++) {
      Key key = sorted.get(i);
      if (i == 0 || order.compare(sorted.get(i - 1), key) != 0) {
        rows[size++] = key.row;
      }
      totals[size - 1] = Frequencies.sum(totals[size - 1], rowCounts[key.row]);
    }
    source = Arrays.copyOf(rows, size);
    counts = Arrays.copyOf(totals, size);
  }

  /** Returns the counts of rows that are one individual each. */
  static long[] ones(int rows) {
    long[] ones = new long[rows];
    Arrays.fill(ones, 1);
    return ones;
  }
}
