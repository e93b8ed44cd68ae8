package org.unseen.core.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Rows sorted and merged, so that their order in a file can change no result. */
final class DistinctRows {
  /** For each distinct row, one of the original rows that equal it. */
  final int[] source;

  final long[] counts;

  DistinctRows(long[] rowCounts, Comparator<Integer> order, Covariates covariates) {
    covariates.requireRows(rowCounts.length);
    Comparator<Integer> whole = order.thenComparing(covariates::compare);
    List<Integer> sorted =
        IntStream.range(0, rowCounts.length)
            .filter(row -> Frequencies.checked(rowCounts[row]) > 0)
            .boxed()
            .sorted(whole)
            .toList();
    int[] rows = new int[sorted.size()];
    long[] totals = new long[sorted.size()];
    int size = 0;
    for (int row : sorted) {
      if (size == 0 || whole.compare(rows[size - 1], row) != 0) {
        rows[size++] = row;
      }
      totals[size - 1] = Frequencies.sum(totals[size - 1], rowCounts[row]);
    }
    source = Arrays.copyOf(rows, size);
    counts = Arrays.copyOf(totals, size);
  }
}
