package org.unseen.io.read;

import java.util.List;
import java.util.stream.IntStream;
import org.unseen.core.data.ColumnRole;

/** Looks at how many records each row of a register's log stands for. */
final class RecordCounts {
  private static final String MEANING = "the number of records that the row stands for";

  private RecordCounts() {}

  static void find(Reading reading, Column id) {
    Table table = reading.clues.table;
    for (Column column :
        reading.open(
            each ->
                each.counts()
                    && each.varies()
                    && !reading.has(ColumnRole.CAPTURES)
                    && (each.name.suggests(Meaning.CAPTURES)
                        || each.name.is(Meaning.COUNT, Meaning.FREQUENCY)))) {
      if (followsFromRows(reading.clues.whole, id, column)) {
        reading.give(column, ColumnRole.IGNORE, "it counts each individual's rows");
      } else if (column.name.is(Meaning.CAPTURES)
          && !table.determine(List.of(id), column)
          // A running number never comes twice for one individual.
          && !reading.clues.distinguish(List.of(id, column))) {
        reading.give(column, ColumnRole.CAPTURES, Reading.BY_ITS_NAME);
      } else if (column.name.is(Meaning.CAPTURES) || !table.determine(List.of(id), column)) {
        reading.askRole(column, MEANING, ColumnRole.CAPTURES, "something else", ColumnRole.IGNORE);
      }
    }
    List<Column> dates = reading.all(ColumnRole.DATE);
    if (!reading.has(ColumnRole.CAPTURES) && dates.size() == 1 && dates.get(0).dates()) {
      long repeats = table.lines() - table.combinations(List.of(id, dates.get(0)));
      // A few may be two events on one day.
      if (repeats > Math.max(2, table.lines() / 20)) {
        reading.warn(
            "Rows with the id and the date of another each count as a record: "
                + repeats
                + ". If one event has several rows, the estimate is too low. "
                + dates.get(0).flag(ColumnRole.OCCASION)
                + " counts them once.");
      }
    }
  }

  // Whether each individual's greatest value is its number of rows, as for a total or a running
  // number.
  private static boolean followsFromRows(Table table, Column id, Column column) {
    long[] rows = new long[table.texts(id.index).size()];
    double[] greatest = new double[rows.length];
    for (Row row : table.rows()) {
      int own = row.code(id.index);
      rows[own] += row.copies();
      greatest[own] = Math.max(greatest[own], table.number(row, column.index));
    }
    return IntStream.range(0, rows.length).allMatch(own -> greatest[own] == (double) rows[own]);
  }
}
