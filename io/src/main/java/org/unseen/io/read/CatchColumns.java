package org.unseen.io.read;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.Reading.Support;

/** Looks for fisheries tables, and holds what their readings share. */
final class CatchColumns {
  static final int MOST_PASSES = 8;

  private CatchColumns() {}

  static List<Reading> propose(Clues clues) {
    Optional<Reading> totals = MarkColumns.propose(clues);
    // A catch beside its recaptures was put back.
    if (totals
            .filter(
                reading ->
                    reading.support == Support.DECISIVE && reading.has(ColumnRole.RECAPTURED))
            .isPresent()
        && !clues.design(Designs.REMOVAL)) {
      return totals.stream().toList();
    }
    Optional<Reading> inRows = PassRowColumns.propose(clues);
    // Where a column numbers the passes, the other columns are not passes too.
    if (clues.columns().stream()
            .anyMatch(
                column ->
                    column.name.is(Meaning.PASS)
                        && column.counts()
                        && column.varies()
                        && !clues.stated.containsKey(column))
        && inRows.filter(reading -> reading.support == Support.DECISIVE).isPresent()) {
      return inRows.stream().toList();
    }
    return Stream.of(inRows, WidePassColumns.propose(clues), totals)
        .flatMap(Optional::stream)
        .toList();
  }

  /** Tells whether one column is mostly lower the higher another is. */
  static boolean falls(Table table, Column by, Column value) {
    double[] values =
        table.rows().stream()
            .limit(1000)
            .filter(row -> table.number(row, by.index) > 0)
            .sorted(Comparator.comparingDouble(row -> table.number(row, by.index)))
            .mapToDouble(row -> table.number(row, value.index))
            .toArray();
    int half = values.length / 2;
    return half > 0
        && Arrays.stream(values, 0, half).sum()
            > 1.8 * Arrays.stream(values, values.length - half, values.length).sum();
  }

  /** Tells whether a column follows from the catches, or counts a part of them. */
  static boolean derived(Column column) {
    return Vocabulary.words(column.header).stream()
        .anyMatch(word -> word.matches("cum|cumul.*|cpue|morts?|mortalit.*|dead|deaths"));
  }

  /** Asks about each column of marks beside removal passes, as marked individuals were put back. */
  static void doubtMarks(Reading reading) {
    reading
        .open(
            column ->
                column.counts()
                    && column.max() > 1
                    && column.name.suggests(Meaning.MARKED, Meaning.RECAPTURED)
                    && !reading.clues.design(Designs.REMOVAL))
        .forEach(
            column ->
                reading.askRole(
                    column,
                    "the recaptures in catches that were put back",
                    ColumnRole.RECAPTURED,
                    "something that does not affect a removal",
                    ColumnRole.IGNORE));
  }
}
