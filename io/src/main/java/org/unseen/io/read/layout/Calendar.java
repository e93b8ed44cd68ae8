package org.unseen.io.read.layout;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Occasions;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Dates;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.Terms;

/** The occasions of a capture log, from its dates, its occasion numbers or its lists. */
public final class Calendar {
  // A first occasion beyond this is a year or a day of the year, and not a number from 1.
  static final int LATEST_START = 60;
  private static final int NOON = 720;
  private static final int DAY = 1440;

  private final Table table;
  private final Options options;
  private final List<Column> columns;
  private final boolean dated;
  private final List<String> labels = new ArrayList<>();
  private final ToLongFunction<Row> day;

  /** Reads the days of some rows, which must hold all that are asked about. */
  Calendar(Schema schema, Table table, Notes notes) {
    this.table = table;
    options = schema.options();
    ColumnRole role =
        schema.has(ColumnRole.SOURCE)
            ? ColumnRole.SOURCE
            : schema.has(ColumnRole.OCCASION) ? ColumnRole.OCCASION : ColumnRole.DATE;
    columns = schema.all(role);
    Column first = columns.get(0);
    dated =
        role == ColumnRole.DATE
            || (role == ColumnRole.OCCASION
                && columns.size() == 1
                && (first.dates() || (first.counts() && first.min() >= 20_000)));
    if (dated) {
      day =
          fromDayStart(
              dates(table, columns, options),
              schema.first(ColumnRole.TIME).orElse(first).index,
              notes);
    } else if (role == ColumnRole.SOURCE || columns.size() > 1 || !numbersFromOne(first)) {
      table.labels(first.index).remark(role == ColumnRole.SOURCE).ifPresent(notes::add);
      day = ranks(role == ColumnRole.SOURCE);
      if (role != ColumnRole.SOURCE) {
        notes.add("The occasions are, in this order: " + Notes.some(labels) + ".");
      }
    } else {
      day = this::number;
    }
    if (!dated) {
      notes.idle(options, List.of(ReadFlags.DAY_STARTS, ReadFlags.DAYS));
    }
  }

  static void requireFew(Table table, int occasions) {
    if (occasions > Occasions.LIMIT) {
      throw table.refusal(
          "There are " + occasions + " occasions, and the limit is 10,000. Pool them.");
    }
  }

  private boolean numbersFromOne(Column column) {
    return (column.numeric() || column.marks())
        ? !options.get(ReadFlags.OCCASIONS).unlimited()
            || (column.min() <= LATEST_START && !column.any("0"::equals))
        : column.mostly(cell -> !Double.isNaN(Terms.number(cell)));
  }

  // Occasions that are not numbered from 1 go by their numbers, and words by where they first
  // stand.
  private ToLongFunction<Row> ranks(boolean lists) {
    Map<String, Row> examples = new LinkedHashMap<>();
    Faults.check(
        table.rows(),
        row -> {
          for (Column column : columns) {
            if (Cells.missing(row.cell(column.index))
                || (!lists && column.numeric() && Double.isNaN(table.number(row, column.index)))) {
              throw table.unreadable(
                  row,
                  column.index,
                  lists ? "Name the list of each record." : "Give the occasion of each record.");
            }
          }
          examples.putIfAbsent(Groups.name(table, row, columns), row);
        });
    Comparator<Row> order = Comparator.comparingInt(row -> 0);
    for (Column column : lists ? List.<Column>of() : columns) {
      Map<String, Long> firstLine = new HashMap<>();
      examples.values().forEach(row -> firstLine.putIfAbsent(row.cell(column.index), row.line()));
      order =
          order.thenComparingDouble(
              row ->
                  column.numeric()
                      ? table.number(row, column.index)
                      : firstLine.getOrDefault(row.cell(column.index), 0L).doubleValue());
    }
    Map<String, Integer> numbers = new HashMap<>();
    for (Row row : examples.values().stream().sorted(order).toList()) {
      labels.add(Groups.name(table, row, columns).replace(", ", columns.size() > 1 ? "/" : ", "));
      numbers.put(Groups.name(table, row, columns), labels.size());
    }
    return row -> Objects.requireNonNull(numbers.get(Groups.name(table, row, columns)));
  }

  /** Returns each row's date from one column, or from those of any year, the month and the day. */
  public static ToLongFunction<Row> dates(Table table, List<Column> parts, Options options) {
    if (parts.size() == 1) {
      return Dates.of(table, parts.get(0).index, options.get(ReadFlags.DATES));
    }
    int month = parts.get(parts.size() - 2).index;
    int ofMonth = parts.get(parts.size() - 1).index;
    return row -> {
      String name = Cells.fold(row.cell(month));
      int named =
          name.length() < 3 ? -1 : List.of(Dates.MONTHS.split("\\|")).indexOf(name.substring(0, 3));
      try {
        // Without a year, a leap year has every date.
        int year = parts.size() > 2 ? Math.toIntExact(table.count(row, parts.get(0).index)) : 2000;
        return LocalDate.of(
                year < 100 ? 2000 + year : year,
                named >= 0 ? named + 1 : Math.toIntExact(table.count(row, month)),
                Math.toIntExact(table.count(row, ofMonth)))
            .toEpochDay();
      } catch (DateTimeException | ArithmeticException e) {
        throw table.unreadable(row, ofMonth, "Give a year, a month and a day that make a date.");
      }
    };
  }

  private ToLongFunction<Row> fromDayStart(ToLongFunction<Row> dates, int clock, Notes notes) {
    if (!options.has(ReadFlags.DAY_STARTS)) {
      int[] minutes =
          table.rows().stream()
              .limit(1000)
              .mapToInt(row -> Dates.minute(row.cell(clock)))
              .filter(minute -> minute > 0)
              .toArray();
      Set<Integer> quarters =
          Arrays.stream(minutes)
              .mapToObj(minute -> minute / (NOON / 2))
              .collect(Collectors.toSet());
      String remedy = " For nights that span midnight, give --day-starts 12:00.";
      if (quarters.equals(Set.of(0, 3))) {
        notes.warn(
            "The captures fall before and after midnight, and each calendar date was taken as one occasion."
                + remedy);
      } else if (minutes.length > 0) {
        notes.add("Times of day were ignored: each calendar date is one occasion." + remedy);
      }
      return dates;
    }
    int start = options.get(ReadFlags.DAY_STARTS).toSecondOfDay() / 60;
    notes.add(
        "Each occasion runs from "
            + options.get(ReadFlags.DAY_STARTS)
            + ", and has the date on which it began.");
    int[] minutes = new int[table.texts(clock).size()];
    Arrays.setAll(minutes, code -> Dates.minute(table.texts(clock).text(code)));
    return row -> {
      if (minutes[row.code(clock)] < 0) {
        throw table.fault(
            row,
            clock,
            "--day-starts needs the time of each record, with its date or in a column with the role time.");
      }
      return dates.applyAsLong(row) + Math.floorDiv(minutes[row.code(clock)] - start, DAY);
    };
  }

  // A minus sign is secr's mark of a loss.
  private long number(Row row) {
    int column = columns.get(0).index;
    Occasions declared = options.get(ReadFlags.OCCASIONS);
    int most = declared.unlimited() ? Occasions.LIMIT : declared.count();
    double occasion = Math.abs(table.number(row, column));
    if (Double.isNaN(occasion)) {
      occasion = Terms.number(row.cell(column));
    }
    if (!(occasion >= 1 && occasion <= most && occasion == Math.rint(occasion))) {
      throw table.unreadable(
          row,
          column,
          "Number the occasions from 1 to at most "
              + String.format(Locale.ROOT, "%,d", most)
              + ".");
    }
    return (long) occasion;
  }

  /** Returns a row's day, or the number of its occasion or list. */
  long day(Row row) {
    return day.applyAsLong(row);
  }

  boolean dated() {
    return dated;
  }

  /** Tells whether the occasions are numbers from 1. */
  boolean numbered() {
    return !dated && labels.isEmpty();
  }

  /** Returns the days of some rows. */
  NavigableSet<Long> days(Table rows) {
    return days(rows, day);
  }

  static NavigableSet<Long> days(Table rows, ToLongFunction<Row> day) {
    NavigableSet<Long> found = new TreeSet<>();
    Faults.check(rows.rows(), row -> found.add(day.applyAsLong(row)));
    return found;
  }

  boolean lost(Row row) {
    return numbered() && row.cell(columns.get(0).index).startsWith("-");
  }

  String name(long day) {
    return !labels.isEmpty()
        ? labels.get((int) day - 1)
        : dated ? LocalDate.ofEpochDay(day).toString() : Long.toString(day);
  }

  /**
   * Returns all the occasions in order, given those with a row, and points out the empty ones.
   *
   * @param session the days of the session that they are in, if the log is split
   */
  List<Long> occasions(NavigableSet<Long> used, @Nullable NavigableSet<Long> session, Notes notes) {
    if (!labels.isEmpty()) {
      return List.copyOf(used);
    }
    Occasions declared = options.get(ReadFlags.OCCASIONS);

    long first = dated || (session != null && declared.unlimited()) ? used.first() : 1;
    long last = dated || declared.unlimited() ? used.last() : declared.count();
    boolean everyDay = !dated || (!declared.unlimited() && declared.count() == last - first + 1);
    NavigableSet<Long> all =
        dated && options.has(ReadFlags.DAYS)
            ? Objects.requireNonNullElseGet(session, () -> worked(used))
            : everyDay
                ? LongStream.rangeClosed(first, last)
                    .boxed()
                    .collect(Collectors.toCollection(TreeSet::new))
                : used;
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
    } else if (!options.has(ReadFlags.DAYS) && session == null && used.size() < last - first + 1) {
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

  /** Returns the days that were worked: those that are stated, or else those with a row. */
  NavigableSet<Long> worked(NavigableSet<Long> used) {
    if (!dated || !options.has(ReadFlags.DAYS)) {
      return used;
    }
    NavigableSet<Long> days = new TreeSet<>();
    for (String range : options.get(ReadFlags.DAYS)) {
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
