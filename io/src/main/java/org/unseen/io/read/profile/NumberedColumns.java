package org.unseen.io.read.profile;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unseen.io.read.table.Dates;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.Meaning;

/** Runs of columns such as y1, y2, y3. */
public final class NumberedColumns {
  private static final Pattern NUMBERS =
      Pattern.compile("(\\d+|" + Dates.MONTHS.replace("|", "[a-z]*|") + "[a-z]*)+");
  private static final Pattern TIME =
      Pattern.compile("(y|t|d|j|day|night|week|occ|occasion|visit|pass|session)?\\d.*");

  private static final Pattern NO_DIGIT = Pattern.compile("\\D");

  // A column remembers the outcome of each of these.
  private static final Predicate<Column> NUMBERED = NumberedColumns::hasDigit;
  private static final Predicate<Column> TIMED = NumberedColumns::inTime;
  private static final Predicate<Column> COUNTED = NumberedColumns::counted;

  private NumberedColumns() {}

  /**
   * Returns the sets of two or more columns whose names differ only in their numbers, each sorted.
   */
  public static List<List<Column>> runs(List<Column> columns) {
    return columns.stream()
        .filter(NumberedColumns::numbered)
        .collect(Collectors.groupingBy(Column::stem, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(run -> run.size() > 1)
        .map(NumberedColumns::sorted)
        .toList();
  }

  public static boolean numbered(Column column) {
    return column.has(NUMBERED);
  }

  /** Tells whether a column has the name that those of a file with no header are given. */
  public static boolean unheaded(Column column) {
    return column.header.equals("column" + (column.index + 1));
  }

  private static boolean hasDigit(Column column) {
    return column.header.chars().anyMatch(Character::isDigit) && !unheaded(column);
  }

  static String stem(String header) {
    return NUMBERS
        .matcher(Cells.key(Cells.excerpt(header)).replaceAll("/|(?<=\\d)(st|nd|rd|th)", ""))
        .replaceAll("#");
  }

  /** Tells whether a name is one of a sequence in time, as day 2 and Tuesday are. */
  public static boolean timed(Column column) {
    return column.has(TIMED);
  }

  private static boolean inTime(Column column) {
    return TIME.matcher(Cells.key(column.header)).matches()
        || column.header.matches("I{1,3}|IV|VI{0,3}|IX|XI{0,2}")
        || column.name.ordinal()
        || (numbered(column)
            && (column.name.suggests(Meaning.OCCASION, Meaning.VISIT, Meaning.PASS, Meaning.YEAR)
                || column.name.holds("pass", "session", "occasion")));
  }

  /** Returns y3, y1, y2 as y1, y2, y3. Dates hold several numbers, and keep their order. */
  public static List<Column> sorted(List<Column> run) {
    return run.stream().allMatch(column -> column.has(COUNTED))
            && run.stream().map(NumberedColumns::number).distinct().count() == run.size()
        ? run.stream().sorted(Comparator.comparingLong(NumberedColumns::number)).toList()
        : run;
  }

  /** Tells whether the numbers of a sorted run skip or repeat. */
  public static boolean gapped(List<Column> run) {
    return run.stream().allMatch(column -> column.has(COUNTED))
        && number(run.get(run.size() - 1)) - number(run.get(0)) + 1 != run.size();
  }

  // One number and no month, as in y3 or 3.
  private static boolean counted(Column column) {
    return column.header.matches("\\d{1,9}")
        || (column.header.matches("\\D*\\d{1,9}\\D*") && !column.stem().equals("#"));
  }

  private static long number(Column column) {
    return Long.parseLong(NO_DIGIT.matcher(column.header).replaceAll(""));
  }

  /**
   * Refuses occasions or passes of which two have one name. Bare numbers may start again, as months
   * do.
   */
  public static void requireDistinct(Table table, List<Column> columns) {
    Set<String> names = new HashSet<>();
    for (Column column : columns) {
      if (!column.header.matches("\\d*") && !names.add(Cells.fold(column.header))) {
        throw table.refusal("Two columns are headed " + column + ". Give each its own name.");
      }
    }
  }
}
