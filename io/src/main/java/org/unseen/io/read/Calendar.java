package org.unseen.io.read;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Occasions;

/** The occasions of a capture log, from its dates, its occasion numbers or its lists. */
final class Calendar {
  // A first occasion beyond this is a year or a day of the year, and not a number from 1.
  private static final int LATEST_START = 60;
  private static final Pattern LABELLED = Pattern.compile("\\p{L}[\\p{L} ._-]{0,20}(\\d{1,5})");

  private final Table table;
  private final Options options;
  private final List<Column> columns;
  private final boolean dated;
  private final List<String> labels = new ArrayList<>();
  private final ToLongFunction<Row> day;

  /** Reads the days of some rows, which must hold all that are asked about. */
  Calendar(Reading reading, Table table, Notes notes) {
    this.table = table;
    options = reading.clues.options;
    columns =
        reading.all(
            reading.has(ColumnRole.SOURCE)
                ? ColumnRole.SOURCE
                : reading.has(ColumnRole.OCCASION) ? ColumnRole.OCCASION : ColumnRole.DATE);
    Column first = columns.get(0);
    dated =
        !reading.has(ColumnRole.SOURCE)
            && (!reading.has(ColumnRole.OCCASION)
                || first.dates()
                || (first.counts() && first.min() >= 20_000));
    if (reading.has(ColumnRole.SOURCE)) {
      Labels spellings = table.labels(first.index);
      spellings.remark(first, true).ifPresent(notes::add);
      Map<String, Integer> numbers = new HashMap<>();
      day =
          row -> {
            if (Cells.missing(row.cell(first.index))) {
              throw table.fault(row, first.index, "Name the list of each record.");
            }
            return numbers.computeIfAbsent(
                spellings.of(row),
                name -> {
                  labels.add(name);
                  return labels.size();
                });
          };
    } else if (!dated && columns.size() > 1) {
      // Rounds that each number their occasions anew, in the order stated.
      Comparator<Row> order =
          columns.stream()
              .map(
                  part ->
                      Comparator.<Row>comparingDouble(row -> table.number(row, part.index))
                          .thenComparing(row -> row.cell(part.index)))
              .reduce(Comparator::thenComparing)
              .orElseThrow();
      SortedMap<Row, Integer> numbers = new TreeMap<>(order);
      table.rows().forEach(row -> numbers.put(row, 0));
      numbers.replaceAll(
          (row, none) -> {
            labels.add(
                columns.stream()
                    .map(part -> row.cell(part.index))
                    .collect(Collectors.joining("/")));
            return labels.size();
          });
      day = row -> Objects.requireNonNull(numbers.get(row));
    } else if (columns.size() > 1) {
      List<Column> parts = inOrder(columns);
      day = row -> fromParts(row, parts);
    } else {
      day =
          dated
              ? Dates.of(table, first.index, options.get(ReadOptions.DATES), notes)
              : this::number;
    }
  }

  /** Tells whether occasion numbers start again later, as the nights of each trip do. */
  static boolean restarts(Clues clues, Column occasion, Column date) {
    ToLongFunction<Row> days;
    try {
      days = Dates.of(clues.table, date.index, clues.options.get(ReadOptions.DATES), new Notes());
    } catch (InputException e) {
      // Dates that cannot be read still show it if no date has two numbers and a number has
      // several.
      return clues.table.determine(List.of(date), occasion)
          && date.distinct > 2 * occasion.distinct - 1
          && clues.anyNamed(Meaning.SESSION);
    }
    SortedMap<Double, LongSummaryStatistics> spans = new TreeMap<>();
    clues
        .table
        .rows()
        .forEach(
            row ->
                spans
                    .computeIfAbsent(
                        Math.abs(clues.table.number(row, occasion.index)),
                        key -> new LongSummaryStatistics())
                    .accept(days.applyAsLong(row)));
    List<LongSummaryStatistics> ordered = List.copyOf(spans.values());
    return IntStream.range(1, ordered.size())
            .anyMatch(k -> ordered.get(k - 1).getMax() > ordered.get(k).getMin())
        && (clues.by.isEmpty()
            || clues.by.stream().noneMatch(column -> clues.table.determine(List.of(date), column)));
  }

  // The year comes first, and the month before the day.
  private static List<Column> inOrder(List<Column> parts) {
    return parts.stream()
        .sorted(
            Comparator.comparingInt(
                part ->
                    part.years() || part.name.suggests(Meaning.YEAR)
                        ? 0
                        : part.name.suggests(Meaning.MONTH) || part.text()
                            ? 1
                            : part.name.suggests(Meaning.DAY) || part.max() > 12 ? 3 : 2))
        .toList();
  }

  private long fromParts(Row row, List<Column> parts) {
    int month = parts.get(parts.size() - 2).index;
    int ofMonth = parts.get(parts.size() - 1).index;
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
      throw table.fault(row, ofMonth, "Give a year, a month and a day that make a date.");
    }
  }

  // A minus sign is secr's mark of a loss.
  private long number(Row row) {
    int column = columns.get(0).index;
    Occasions declared = options.get(ReadOptions.OCCASIONS);
    int most = declared.unlimited() ? Occasions.LIMIT : declared.count();
    double occasion = Math.abs(table.number(row, column));
    if (Double.isNaN(occasion)) {
      Matcher labelled = LABELLED.matcher(row.cell(column));
      occasion = labelled.matches() ? Double.parseDouble(labelled.group(1)) : Double.NaN;
    }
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

  /** Returns a row's day, or the number of its occasion or list. */
  long day(Row row) {
    return day.applyAsLong(row);
  }

  boolean dated() {
    return dated;
  }

  boolean lost(Row row) {
    return !dated && labels.isEmpty() && row.cell(columns.get(0).index).startsWith("-");
  }

  String name(long day) {
    return !labels.isEmpty()
        ? labels.get((int) day - 1)
        : dated ? LocalDate.ofEpochDay(day).toString() : Long.toString(day);
  }

  /** Returns all the occasions in order, given those with a row, and points out the empty ones. */
  List<Long> occasions(NavigableSet<Long> used, Notes notes) {
    if (!labels.isEmpty()) {
      return List.copyOf(used);
    }
    Occasions declared = options.get(ReadOptions.OCCASIONS);
    if (!dated && declared.unlimited() && used.first() > LATEST_START) {
      throw table.refusal(
          "The first occasion is "
              + used.first()
              + ". Number the occasions from 1, or give --occasions if the earlier ones were empty.");
    }
    long first = dated ? used.first() : 1;
    long last = dated || declared.unlimited() ? used.last() : declared.count();
    boolean everyDay = !dated || (!declared.unlimited() && declared.count() == last - first + 1);
    NavigableSet<Long> all =
        dated && options.has(ReadOptions.DAYS)
            ? declaredDays(used)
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

  private NavigableSet<Long> declaredDays(NavigableSet<Long> used) {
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
