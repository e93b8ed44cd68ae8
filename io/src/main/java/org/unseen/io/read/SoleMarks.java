package org.unseen.io.read;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What rows with a single mark show. Every row is an individual that was seen, so a column that is
 * a row's only mark is an occasion or a list, and a covariate never is one.
 */
final class SoleMarks {
  // The expected count is taken over the seen alone, which understates it.
  private static final double TELLING = 1.5;

  private final List<Column> columns;
  private final long[] marked;
  private final long[] sole;
  private long rows;

  SoleMarks(Table table, List<Column> columns) {
    this.columns = columns;
    marked = new long[columns.size()];
    sole = new long[columns.size()];
    for (Row row : table.rows().subList(0, Math.min(5000, table.rows().size()))) {
      int[] seen =
          IntStream.range(0, marked.length)
              .filter(j -> Cells.mark(row.cell(columns.get(j).index)) == Cells.Mark.SEEN)
              .toArray();
      rows += row.copies();
      for (int j : seen) {
        marked[j] += row.copies();
        sole[j] += seen.length == 1 ? row.copies() : 0;
      }
    }
  }

  /** Returns the rows in which a column is the only mark. */
  long of(Column column) {
    return sole[columns.indexOf(column)];
  }

  /** Tells whether a column is never the only mark, though chance would often make it so. */
  boolean lacking(Column column) {
    int own = columns.indexOf(column);
    double expected =
        IntStream.range(0, marked.length)
            .filter(j -> j != own)
            .mapToDouble(j -> 1 - (double) marked[j] / rows)
            .reduce((double) marked[own], (a, b) -> a * b);
    return sole[own] == 0
        && expected >= TELLING
        && Arrays.stream(sole).filter(count -> count == 0).count() <= marked.length - 2;
  }
}
