package org.unseen.io.read;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.unseen.core.InputException;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.ReadOptions.DateOrder;

/** Puts the rows of a table of catches in the order of their dates. */
final class DateOrdering {
  private final int column;
  private final List<DateOrder> orders;

  /** Orders by a reading's dates, unless a column numbers its rows. */
  DateOrdering(Reading reading, boolean numbered, Notes notes) {
    column =
        numbered
            ? -1
            : reading.all(ColumnRole.DATE).stream()
                .filter(Column::dates)
                .mapToInt(date -> date.index)
                .findFirst()
                .orElse(-1);
    DateOrder given = reading.clues.options.get(ReadOptions.DATES);
    orders =
        given == DateOrder.DETECT ? List.of(given, DateOrder.DMY, DateOrder.MDY) : List.of(given);
    if (!applies() && reading.clues.options.has(ReadOptions.DATES)) {
      TableReader.warnOfIdle(ReadOptions.DATES, notes);
    }
  }

  boolean applies() {
    return column >= 0;
  }

  /**
   * Returns one site's rows. Where day and month could be either, the file's own order settles it.
   */
  Table of(Table rows) {
    List<List<Row>> readings =
        applies()
            ? orders.stream().flatMap(order -> sorted(rows, order).stream()).distinct().toList()
            : List.of();
    if (readings.isEmpty() || readings.contains(rows.rows())) {
      return rows;
    }
    if (readings.size() > 1) {
      throw rows.refusal(
          "The rows are not in the order of their dates, and the order of day and month is ambiguous. Give --dates dmy or mdy.");
    }
    return rows.with(readings.get(0).stream().mapToInt(Row::index).toArray());
  }

  private Optional<List<Row>> sorted(Table rows, DateOrder order) {
    try {
      return Optional.of(
          rows.rows().stream()
              .sorted(Comparator.comparingLong(Dates.of(rows, column, order, new Notes())))
              .toList());
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
