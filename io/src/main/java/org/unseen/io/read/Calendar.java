package org.unseen.io.read;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Occasions;

/** The occasions of a capture log, from its dates or its occasion numbers. */
final class Calendar {
  // A first occasion beyond this is a year or a day of the year, and not a number from 1.
  private static final int LATEST_START = 60;

  private final int column;
  private final Map<String, LocalDate> dates;
  private final Options options;

  Calendar(Table table, int column, Options options, Collection<String> notes) {
    this.column = column;
    this.options = options;
    boolean dated =
        column == table.column(Role.DATE)
            || table.rows().stream()
                .limit(5)
                .map(row -> row.cell(column))
                .anyMatch(cell -> Dates.spelled(cell) || cell.matches("[2-6]\\d{4}"));
    dates = dated ? Dates.of(table, column, options.get(ReadOptions.DATES), notes) : Map.of();
  }

  boolean dated() {
    return !dates.isEmpty();
  }

  /** Returns a row's day, or its occasion number. A minus sign is secr's mark of a loss. */
  long day(Table table, Row row) {
    if (dated()) {
      return Objects.requireNonNull(dates.get(row.cell(column))).toEpochDay();
    }
    Occasions declared = options.get(ReadOptions.OCCASIONS);
    int most = declared.unlimited() ? Occasions.LIMIT : declared.count();
    double occasion = Math.abs(table.number(row, column));
    if (!(occasion >= 1 && occasion <= most && occasion == Math.rint(occasion))) {
      throw table.fault(
          row,
          column,
          "Number the occasions from 1 to at most "
              + String.format(Locale.ROOT, "%,d", most)
              + ".");
    }
    return (long) occasion;
  }

  boolean lost(Row row) {
    return !dated() && row.cell(column).startsWith("-");
  }

  String name(long day) {
    return dated() ? LocalDate.ofEpochDay(day).toString() : Long.toString(day);
  }

  /** Returns all the occasions in order, given those with a row, and points out the empty ones. */
  List<Long> occasions(Table table, NavigableSet<Long> used, Collection<String> notes) {
    Occasions declared = options.get(ReadOptions.OCCASIONS);
    if (!dated() && declared.unlimited() && used.first() > LATEST_START) {
      throw table.refusal(
          "The first occasion is "
              + used.first()
              + ". Number the occasions from 1, or give --occasions if the earlier ones were empty.");
    }
    long first = dated() ? used.first() : 1;
    long last = dated() || declared.unlimited() ? used.last() : declared.count();
    boolean everyDay = !dated() || (!declared.unlimited() && declared.count() == last - first + 1);
    NavigableSet<Long> all =
        dated() && options.has(ReadOptions.DAYS)
            ? declaredDays(table, used)
            : everyDay
                ? LongStream.rangeClosed(first, last)
                    .boxed()
                    .collect(Collectors.toCollection(TreeSet::new))
                : used;
    if (all.size() > Occasions.LIMIT) {
      throw table.refusal(
          "There are " + all.size() + " occasions, and the limit is 10,000. Pool them.");
    }
    if (!declared.unlimited() && declared.count() != all.size()) {
      throw table.refusal(
          "--occasions is "
              + declared
              + ", but the log has "
              + all.size()
              + " dates. Say which days were trapped with --days FIRST..LAST.");
    }
    if (all.size() > used.size()) {
      notes.add(
          "Occasions with no capture: "
              + listed(all.stream().filter(day -> !used.contains(day)), all.size() - used.size())
              + ".");
    } else if (!options.has(ReadOptions.DAYS) && used.size() < last - first + 1) {
      notes.add(
          "These days have no capture, and are not occasions: "
              + listed(
                  LongStream.rangeClosed(first, last).boxed().filter(day -> !used.contains(day)),
                  last - first + 1 - used.size())
              + ". If they were trapped, give --days "
              + name(first)
              + ".."
              + name(last)
              + ".");
    }
    return List.copyOf(all);
  }

  private String listed(Stream<Long> days, long count) {
    return days.limit(5).map(this::name).collect(Collectors.joining(", "))
        + (count > 5 ? " and " + (count - 5) + " more" : "");
  }

  private NavigableSet<Long> declaredDays(Table table, NavigableSet<Long> used) {
    NavigableSet<Long> days = new TreeSet<>();
    for (String range : options.get(ReadOptions.DAYS)) {
      String[] ends = range.split("\\.\\.", 2);
      try {
        LongStream.rangeClosed(
                LocalDate.parse(ends[0]).toEpochDay(),
                LocalDate.parse(ends[ends.length - 1]).toEpochDay())
            .limit(Occasions.LIMIT + 1)
            .forEach(days::add);
      } catch (DateTimeException e) {
        throw new InputException(
            "--days holds '" + range + "'. Give dates and ranges such as 2024-05-01..2024-05-07.",
            e);
      }
    }
    for (long day : used) {
      if (!days.contains(day)) {
        throw table.refusal(
            "There is a capture on "
                + name(day)
                + ", which --days does not hold. Add that day, or mend the date.");
      }
    }
    return days;
  }
}
