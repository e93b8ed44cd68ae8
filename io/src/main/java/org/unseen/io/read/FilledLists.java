package org.unseen.io.read;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;

/**
 * Looks for lists whose cells hold a date or a record number for those who are on them, and are
 * otherwise blank.
 */
final class FilledLists {
  private FilledLists() {}

  /** Tells whether a column says who is on a list only by being filled. */
  static boolean is(Column column, Table table) {
    return column.filled > 0
        && column.filled < table.lines()
        && !column.marks()
        && (column.dates() || (column.labels() && !column.repeats()));
  }

  /**
   * Takes as the lists those such columns that are the only entry of some row, if they leave no row
   * empty.
   */
  static boolean find(Reading reading) {
    Table table = reading.clues.table;
    List<Column> columns =
        reading.open(
            column -> is(column, table) && !column.name.suggests(Meaning.NOTE, Meaning.TRAIT));
    List<Column> stated = reading.all(ColumnRole.SEEN);
    int least = reading.clues.design(Designs.LISTS, Designs.TWO_SAMPLES) ? 2 : 3;
    if (columns.size() + stated.size() < least || !reading.clues.anyNamed(Meaning.ID)) {
      return false;
    }
    Set<List<Column>> patterns =
        table.rows().stream()
            .map(
                row ->
                    Stream.concat(stated.stream(), columns.stream())
                        .filter(column -> !Cells.missing(row.cell(column.index)))
                        .toList())
            .collect(Collectors.toSet());
    List<Column> lists =
        Stream.concat(
                stated.stream(),
                columns.stream().filter(column -> patterns.contains(List.of(column))))
            .toList();
    if (lists.size() < least
        || patterns.stream().anyMatch(pattern -> Collections.disjoint(pattern, lists))) {
      return false;
    }
    for (Column column : columns) {
      if (lists.contains(column)) {
        reading.give(column, ColumnRole.SEEN, "it is filled only for those on it");
      } else {
        reading.doubt(column, "a list", ColumnRole.SEEN);
      }
    }
    return true;
  }

  /** Asks about such a column if it is filled in all the rows that no list marks. */
  static void doubt(Reading reading, Table unmarked) {
    reading
        .open(
            column ->
                unmarked.lines() > 1
                    && is(column, reading.clues.table)
                    && !column.name.suggests(Meaning.NOTE)
                    && 4 * column.filled < 3 * reading.clues.table.lines()
                    && unmarked.rows().stream()
                        .noneMatch(row -> Cells.missing(row.cell(column.index))))
        .forEach(
            column ->
                reading.askRole(
                    column,
                    "a list, as it is filled for all who are on no other",
                    ColumnRole.SEEN,
                    "something else",
                    ColumnRole.IGNORE));
  }
}
