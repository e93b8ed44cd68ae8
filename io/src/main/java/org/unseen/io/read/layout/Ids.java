package org.unseen.io.read.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.HashIndex;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.Terms;

/** The column that names individuals. Ids are text, and are compared exactly. */
final class Ids {

  private static final Pattern ROUNDED =
      Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d+|\\d[.,]\\d+[eE]\\d\\d");
  // A spreadsheet keeps this many digits of a number.
  private static final int EXACT_DIGITS = 15;

  private static final Pattern STAND_IN = Pattern.compile("0+|-?9{3,}|-1");

  private Ids() {}

  /**
   * Returns the columns that name individuals. Without ids, species that each have one row are the
   * individuals.
   */
  static List<Column> of(Selection rows, Schema schema) {
    List<Column> species =
        schema.all(ColumnRole.SPECIES).stream()
            .filter(column -> !rows.by.contains(column))
            .toList();
    return schema.has(ColumnRole.ID)
        ? schema.all(ColumnRole.ID)
        : !species.isEmpty()
                && (schema.layout().equals("counts")
                    || (schema.layout().equals("histories")
                        && rows.kept.combinations(Column.both(species, rows.by))
                            == rows.kept.lines()))
            ? species
            : List.of();
  }

  static String text(Row row, List<Column> ids) {
    return ids.size() == 1
        ? row.cell(ids.get(0).index)
        : ids.stream().map(id -> row.cell(id.index)).collect(Collectors.joining("/"));
  }

  /** Tells whether a row names an individual. */
  static boolean named(Row row, List<Column> ids) {
    for (Column id : ids) {
      if (!Terms.names(row.cell(id.index))) {
        return false;
      }
    }
    return true;
  }

  /** Refuses a table in which an individual has two rows. */
  static void requireDistinct(Table table, List<Column> ids, Notes notes) {
    if (ids.isEmpty()) {
      return;
    }
    Map<String, Long> lines = new HashMap<>();
    Faults.check(
        table.rows(),
        row -> {
          String id = text(row, ids);
          Long earlier = lines.putIfAbsent(id, row.line());
          if ((earlier != null || row.copies() > 1)
              && named(row, ids)
              && !ROUNDED.matcher(id).matches()) {
            throw table.fault(
                row,
                ids.get(0).index,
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

  /**
   * Warns of a word among numbered ids, or of 0 or 999, which may stand for "no id" in any
   * language.
   */
  static void warnOfStandIns(Table table, Column id, Notes notes) {
    Predicate<String> numbered = cell -> cell.chars().anyMatch(Character::isDigit);
    if (!id.mostly(numbered)
        && 4 * id.values().filter(numbered).count() < 3 * id.values().count()) {
      return;
    }
    Predicate<String> suspect =
        cell -> (!numbered.test(cell) || STAND_IN.matcher(cell).matches()) && Terms.names(cell);
    double usual = (double) id.filled / id.distinct;
    List<String> suspects =
        !id.any(suspect)
            ? List.of()
            : table
                .where(row -> suspect.test(row.cell(id.index)))
                .split(row -> row.cell(id.index))
                .entrySet()
                .stream()
                .filter(
                    entry ->
                        entry.getValue().lines()
                            > (numbered.test(entry.getKey()) ? 1.5 * usual : 1))
                .map(entry -> "'" + Cells.excerpt(entry.getKey()) + "'")
                .sorted()
                .toList();
    if (!suspects.isEmpty()) {
      notes.warn(
          "In the column "
              + id
              + ", each of "
              + Notes.some(suspects)
              + " was taken as one individual. If it means that there was no id, replace it with 'unmarked'.");
    }
  }
}
