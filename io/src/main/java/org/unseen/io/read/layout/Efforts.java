package org.unseen.io.read.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/**
 * The effort of a removal pass: a number, a duration such as 12:30 or 1 h 30, or a number of things
 * such as 40 traps.
 */
public final class Efforts {

  private static final Pattern CLOCK = Pattern.compile("\\d{1,3}(:[0-5]\\d){1,2}");
  private static final String NUMBER = "(\\d{1,9}(?:[.,]\\d{1,2})?) ?";
  private static final Pattern HOURS =
      Pattern.compile(NUMBER + "h(?:rs?|ours?)? ?(?:(\\d\\d?) ?(?:m|min\\w*)?)?");
  private static final Pattern MINUTES =
      Pattern.compile(NUMBER + "min\\p{L}*\\.? ?(?:(\\d\\d?) ?(?:s|sec\\w*)?)?");
  private static final Pattern THINGS = Pattern.compile(NUMBER + "(\\p{L}[\\p{L} -]{0,20}?)s?\\.?");
  private static final String SECONDS = "s";

  private record Amount(double value, String unit) {}

  private Efforts() {}

  /** Tells whether a cell is an effort in any of those forms. */
  public static boolean amount(String cell) {
    return Cells.figure(cell) || parse(cell).isPresent();
  }

  /** Returns an effort, or NaN. */
  public static double of(Table table, Row row, int column) {
    return parse(row.cell(column)).map(Amount::value).orElseGet(() -> table.number(row, column));
  }

  private static Optional<Amount> parse(String cell) {
    Matcher found = CLOCK.matcher(Cells.fold(cell));
    if (found.matches()) {
      return Optional.of(
          new Amount(
              Stream.of(cell.split(":", -1))
                  .mapToDouble(Double::parseDouble)
                  .reduce(0, (sum, part) -> 60 * sum + part),
              ":"));
    }
    if (found.usePattern(HOURS).matches()) {
      return Optional.of(
          new Amount(3600 * number(found.group(1)) + 60 * number(found.group(2)), SECONDS));
    }
    if (found.usePattern(MINUTES).matches()) {
      return Optional.of(new Amount(60 * number(found.group(1)) + number(found.group(2)), SECONDS));
    }
    return found.usePattern(THINGS).matches()
        ? Optional.of(
            new Amount(
                number(found.group(1)),
                found.group(2).startsWith("sec") ? SECONDS : found.group(2)))
        : Optional.empty();
  }

  private static double number(@Nullable String digits) {
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }

  /** Refuses efforts that cannot be compared, such as 45 beside 1 h. */
  static void requireOneUnit(Table table, List<Column> efforts) {
    Set<String> units = new HashSet<>();
    for (Row row : table.rows()) {
      for (Column column : efforts) {
        if (of(table, row, column.index) > 0
            && units.add(parse(row.cell(column.index)).map(Amount::unit).orElse(""))
            && units.size() > 1) {
          throw table.fault(
              row,
              column.index,
              "Write every effort in the same way, or as plain numbers in one unit.");
        }
      }
    }
  }

  /** Returns the effort of a pass or a visit that was made. */
  static double positive(Table table, Row row, int column) {
    double effort = of(table, row, column);
    if (!(effort > 0) && table.amount(row, column) == 0) {
      throw table.fault(
          row, column, "Give an effort above 0, or leave out a pass that was not made.");
    }
    return effort;
  }
}
