package org.unseen.io.read.table;

import java.util.List;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.words.Cells;

/** Finds a last row of totals that has no label, by adding up the rows above it. */
final class Totals {
  private Totals() {}

  static Table without(Table table, Notes notes) {
    List<Row> rows = table.rows();
    Row last = rows.get(rows.size() - 1);
    List<Row> above = rows.subList(0, rows.size() - 1);
    if (last.copies() > 1
        || table.lines() < 4
        || above.stream().anyMatch(row -> row.lastLine() > last.line())) {
      return table;
    }
    int sums = 0;
    boolean unlabelled = false;
    for (int c = 0; c < table.header().size(); c++) {
      int column = c;
      double value = table.number(last, column);
      if (last.cell(column).isEmpty()) {
        unlabelled |= above.stream().noneMatch(row -> row.cell(column).isEmpty());
      } else if (Double.isNaN(value)
          || !(Math.abs(sum(table, above, column, value) - value) <= 1e-9 * value)) {
        return table;
      } else if (value > 1 && above.stream().noneMatch(row -> table.number(row, column) == value)) {
        sums++;
      }
    }
    if (sums > 1 || (sums == 1 && unlabelled)) {
      notes.add("Line " + last.line() + " holds the totals of the rows above, and was left out.");
      return table.where(row -> !row.equals(last));
    }
    if (sums == 1) {
      notes.add(
          "Line "
              + last.line()
              + " equals the sum of the rows above, and was kept. If it is their total, remove it.");
    }
    return table;
  }

  private static double sum(Table table, List<Row> rows, int column, double most) {
    double sum = 0;
    for (Row row : rows) {
      String cell = row.cell(column);
      Cells.Mark mark = Cells.mark(cell);
      sum +=
          row.copies()
              * (mark == Cells.Mark.SEEN
                  ? 1
                  : mark == Cells.Mark.MISSED || Cells.missing(cell)
                      ? 0
                      : table.number(row, column));
      if (!(sum <= 2 * most)) {
        break;
      }
    }
    return sum;
  }
}
