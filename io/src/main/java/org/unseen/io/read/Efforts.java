package org.unseen.io.read;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.data.ColumnRole;

/**
 * The effort of a removal pass: a number, a duration such as 12:30 or 1 h 30, or a number of things
 * such as 40 traps.
 */
final class Efforts {
  private static final Pattern TIMES =
      Pattern.compile("(shock|fishing)?time|duration|seconds|secs?|minutes|hours?|zeit|traps?");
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

  /** Tells whether a column could be an effort. */
  static boolean amounts(Column column) {
    return column.numeric()
        || column.mostly(cell -> Cells.figure(cell) || parse(cell).isPresent())
        || (column.name.is(Meaning.EFFORT) && column.any(cell -> parse(cell).isPresent()));
  }

  /** Tells whether a column could hold the time or the traps that a pass took. */
  static boolean timed(Column column) {
    return Vocabulary.words(column.header).stream().anyMatch(TIMES.asMatchPredicate())
        && amounts(column)
        && !starts(column)
        && !ends(column);
  }

  /** Tells whether a label is that of efforts, and not of a kind of gear. */
  static boolean names(String label) {
    ColumnName name = new ColumnName(label);
    return (name.is(Meaning.EFFORT) || TIMES.matcher(name.key).matches())
        && !name.key.matches("hooks|traps?");
  }

  private static boolean starts(Column column) {
    return Stream.of("start", "begin").anyMatch(column.name::holds);
  }

  private static boolean ends(Column column) {
    return Stream.of("end", "stop", "finish").anyMatch(column.name::holds);
  }

  /** Returns an effort, or NaN. */
  static double of(Table table, Row row, int column) {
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

  /** Asks about an effort that is in words, and warns of clock times that show unequal passes. */
  static void doubtUnread(Reading reading) {
    if (reading.has(ColumnRole.EFFORT)) {
      return;
    }
    Table table = reading.clues.table;
    List<Column> labels =
        reading.open(
            column ->
                SiteRows.labels(column)
                    && !column.name.suggests(Meaning.EFFORT)
                    && !column.dates());
    reading
        .open(
            column ->
                column.name.suggests(Meaning.EFFORT)
                    && column.text()
                    && !table.determine(labels, column))
        .forEach(
            column ->
                reading.ask(
                    "The effort in the column "
                        + column
                        + " varies, but is not in numbers. Give numbers, or "
                        + column.flag(ColumnRole.IGNORE)
                        + " to take all passes as equal."));
    List<Column> clocks =
        reading.open(
            column ->
                column.filled > 0
                    && column.mostly(CLOCK.asMatchPredicate())
                    && (starts(column) || ends(column)));
    if (clocks.size() == 2
        && table.rows().stream()
                .mapToDouble(
                    row ->
                        of(table, row, clocks.get(1).index) - of(table, row, clocks.get(0).index))
                .filter(Double::isFinite)
                .distinct()
                .count()
            > 1) {
      reading.warn(
          "The columns "
              + Notes.some(clocks)
              + " show that the passes took different times, but all were taken as equal. If the time was the effort, add a column of durations headed effort; "
              + clocks.get(0).flag(ColumnRole.IGNORE)
              + " says that it was not.");
    }
  }
}
