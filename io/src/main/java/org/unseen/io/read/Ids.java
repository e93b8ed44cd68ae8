package org.unseen.io.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;

/** The column that names individuals. Ids are text, and are compared exactly. */
final class Ids {
  /** The id of secr's row for a session or an occasion with no capture. */
  static final String NO_ONE = "NONE";

  private static final Pattern ROUNDED =
      Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d+|\\d[.,]\\d+[eE]\\d\\d");
  // A spreadsheet keeps this many digits of a number.
  private static final int EXACT_DIGITS = 15;

  private Ids() {}

  /**
   * Gives the role to the column named for it. In a log, one that never repeats yields to one that
   * does.
   */
  static Optional<Column> claim(Reading reading, Predicate<Column> fits) {
    Predicate<Column> named =
        column ->
            fits.test(column)
                && column.filled > 0
                && !column.dates()
                && !reading.clues.by.contains(column)
                && (column.name.is(Meaning.ID) || column.labels())
                && !day(reading, column)
                && !(column.name.key.equals("name") && column.mostly(Column::binomial));
    boolean logged = reading.kind == LayoutKind.LOG || reading.kind == LayoutKind.SOURCES;
    reading.claim(
        ColumnRole.ID, Meaning.ID, named.and(logged ? LogColumns::likeIds : reading.clues::unique));
    // Outside a log, a column with few labels describes individuals and does not name them.
    Optional<Column> id =
        reading.claim(
            ColumnRole.ID,
            Meaning.ID,
            named.and(
                column ->
                    logged
                        || 2L * column.distinct > column.filled
                        || column.name.key.equals("id")));
    reading
        .open(
            column ->
                id.isPresent()
                    && column.name.suggests(Meaning.ID)
                    && !column.repeats()
                    && column.filled > 0)
        .forEach(column -> reading.give(column, ColumnRole.IGNORE, "it differs in every row"));
    return id;
  }

  // Beside another id, the German Tag is a day.
  private static boolean day(Reading reading, Column tag) {
    return tag.name.is(Meaning.DAY)
        && tag.counts()
        && tag.max() <= 31
        && reading.clues.columns().stream()
            .anyMatch(
                column ->
                    !column.equals(tag) && column.name.suggests(Meaning.ID) && column.repeats());
  }

  /** Returns the column that names individuals. Without ids, species are the individuals. */
  static Optional<Column> column(Reading reading) {
    return reading
        .first(ColumnRole.ID)
        .or(
            () ->
                reading
                    .first(ColumnRole.SPECIES)
                    .filter(
                        species ->
                            reading.kind == LayoutKind.COUNTS
                                || reading.kind == LayoutKind.SPECIES_BY_SITES
                                || (reading.kind == LayoutKind.HISTORIES
                                    && reading.clues.unique(species))));
  }

  /** Tells whether a cell stands where an individual had no id, as "unmarked" does. */
  static boolean placeholder(String id) {
    return id.length() > 2
        && !Character.isDigit(id.charAt(id.length() - 1))
        && Vocabulary.is(id, Meaning.NO_ID);
  }

  /** Tells whether a cell names an individual. */
  static boolean real(String id) {
    return !Cells.missing(id) && !placeholder(id);
  }

  /** Refuses a table in which an individual has two rows. */
  static void requireDistinct(Table table, int id, Notes notes) {
    if (id < 0) {
      return;
    }
    Map<String, Long> lines = new HashMap<>();
    Faults.check(
        table.rows(),
        row -> {
          String cell = row.cell(id);
          Long earlier = lines.putIfAbsent(cell, row.line());
          if ((earlier != null || row.copies() > 1)
              && real(cell)
              && !ROUNDED.matcher(cell).matches()) {
            throw table.fault(
                row,
                id,
                "It is on line "
                    + (earlier != null ? earlier : row.lastLine())
                    + " too. Give each one row, or split the file with --by.");
          }
        });
    warnOfLookalikes(lines.size(), List.copyOf(lines.keySet())::get, notes);
  }

  /** Refuses ids that a spreadsheet rounded, as different individuals may now share one. */
  static void requireExact(Table table, Column id) {
    boolean padded =
        id.distinct > 3
            && id.counts()
            && id.min() >= 1e11
            && !id.any(cell -> !cell.endsWith(cell.length() > EXACT_DIGITS ? "0" : "0000"));
    if (padded || id.any(ROUNDED.asMatchPredicate()) || id.distinct > 2000) {
      Faults.check(
          table.rows(),
          row -> {
            String cell = row.cell(id.index);
            if (padded
                || (cell.length() > 4
                    && Character.isDigit(cell.charAt(0))
                    && ROUNDED.matcher(cell).matches())) {
              throw table.fault(
                  row,
                  id.index,
                  "A spreadsheet rounded this id, and its last digits are lost. Export the ids again as text.");
            }
          });
    }
  }

  static void warnOfLookalikes(int count, IntFunction<String> ids, Notes notes) {
    HashIndex looks = new HashIndex();
    int[] examples = new int[count];
    SortedSet<String> pairs = new TreeSet<>();
    for (int i = 0; i < count; i++) {
      String look = look(ids.apply(i));
      int known = looks.size();
      int number =
          looks.find(look.hashCode(), held -> look(ids.apply(examples[held])).equals(look));
      if (number < known && !Cells.missing(look)) {
        pairs.add(
            Stream.of(ids.apply(i), ids.apply(examples[number]))
                .sorted()
                .map(Cells::excerpt)
                .collect(Collectors.joining("' and '", "'", "'")));
      }
      examples[number] = i;
    }
    if (!pairs.isEmpty()) {
      notes.add(
          "Some ids differ only by case, spaces or leading zeros, and were kept apart. Check them: "
              + Notes.some(pairs)
              + ".");
    }
  }

  private static String look(String id) {
    int start = 0;
    while (start < id.length() - 1 && id.charAt(start) == '0') {
      start++;
    }
    return Cells.fold(id.substring(start)).replace(" ", "");
  }
}
