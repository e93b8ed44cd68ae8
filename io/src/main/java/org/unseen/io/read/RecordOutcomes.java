package org.unseen.io.read;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;

/**
 * Looks for the columns that say whether an individual was seen at all, and whether it was
 * released.
 */
final class RecordOutcomes {
  private static final Pattern SAYS_SEEN = Pattern.compile("(?i)present|seen|detected|caught");

  private RecordOutcomes() {}

  static void find(Reading reading, Column id) {
    findDetected(reading, id);
    findFate(reading);
  }

  private static boolean flag(Column column) {
    return column.marks() || (column.counts() && column.min() == 0);
  }

  // Every id on every occasion, beside a 0/1 column, is not a log of captures alone.
  private static void findDetected(Reading reading, Column id) {
    Table table = reading.clues.table;
    if (reading
        .claim(
            ColumnRole.DETECTED,
            Meaning.DETECTED,
            column -> flag(column) && column.name.only(Meaning.DETECTED))
        .isPresent()) {
      return;
    }
    List<Column> when =
        Stream.of(ColumnRole.OCCASION, ColumnRole.DATE, ColumnRole.SOURCE)
            .flatMap(role -> reading.all(role).stream())
            .toList();
    List<Column> changing =
        reading.open(
            column ->
                column.varies()
                    && (flag(column) || column.distinct <= 3)
                    && !table.determine(List.of(id), column));
    if (changing.isEmpty() || when.isEmpty()) {
      return;
    }
    List<Column> flags =
        changing.stream()
            .filter(
                column ->
                    flag(column)
                        && (saysSeen(column)
                            || !column.name.suggests(
                                Meaning.SITE,
                                Meaning.OBSERVER,
                                Meaning.TRAIT,
                                Meaning.SETTING,
                                Meaning.RECAPTURED,
                                Meaning.MARKED,
                                Meaning.FATE,
                                Meaning.LOST,
                                Meaning.NOTE,
                                Meaning.RELEASED)))
            .toList();
    double filled =
        table.combinations(Stream.concat(Stream.of(id), when.stream()).toList())
            / ((double) id.distinct * table.combinations(when));
    Optional<Column> reversed =
        flags.stream()
            .filter(
                column ->
                    column.name.key.matches(
                        "absent|absence|missed|not(seen|detected|caught|found)"))
            .findFirst();
    if (reversed.isPresent()) {
      reading.ask(
          "The column "
              + reversed.get()
              + " seems to mark those who were not seen. Keep the other rows with --where, or give "
              + reversed.get().flag(ColumnRole.IGNORE)
              + " if every row is a capture.");
    } else if (filled >= 1 && flags.size() == 1) {
      reading.give(flags.get(0), ColumnRole.DETECTED, "every id has a row on every occasion");
    } else if (filled >= 1 && !flags.isEmpty()) {
      reading.ask(
          "Every id has a row on every occasion, so one of the columns "
              + Notes.some(flags)
              + " must say who was seen. Give --role COLUMN=detected for it.");
    } else {
      (filled >= 1 && id.distinct > 4 ? changing : flags)
          .stream()
              .filter(
                  column ->
                      filled > 0.6
                          || saysSeen(column)
                          || column.name.suggests(Meaning.COUNT, Meaning.CAPTURES)
                          || column.name.only(Meaning.CATCH))
              .forEach(
                  column ->
                      reading.doubt(
                          column, "whether the individual was seen at all", ColumnRole.DETECTED));
    }
  }

  private static boolean saysSeen(Column column) {
    return column.any(cell -> SAYS_SEEN.matcher(cell).matches())
        && (column.name.suggests(Meaning.FATE) || column.name.key.matches("result|state|response"));
  }

  /** Tells whether a column seems to say that some individuals died. */
  static boolean fate(Column column) {
    return (column.text()
            && !column.name.suggests(Meaning.NOTE)
            && column.any(RecordOutcomes::dead))
        || (column.name.suggests(Meaning.FATE, Meaning.RELEASED)
            && column.varies()
            && !column.any(cell -> cell.contains(":"))
            && !column.name.holds("status")
            && !column.name.holds("condition"))
        || (column.name.key.matches("dead|died")
            && column.any(cell -> Cells.mark(cell) == Cells.Mark.SEEN));
  }

  static boolean dead(String cell) {
    return Vocabulary.is(cell, Meaning.DEAD);
  }

  private static void findFate(Reading reading) {
    if (reading.kind == LayoutKind.SOURCES
        || reading
            .claim(ColumnRole.LOST, Meaning.LOST, column -> column.name.is(Meaning.LOST))
            .isPresent()) {
      return;
    }
    for (Column column : reading.open(RecordOutcomes::fate)) {
      if (column.text() && column.any(RecordOutcomes::dead) && !reading.has(ColumnRole.LOST)) {
        reading.give(column, ColumnRole.LOST, "it says that some individuals died");
      } else {
        reading.doubt(column, "whether the individual was not released", ColumnRole.LOST);
      }
    }
  }
}
