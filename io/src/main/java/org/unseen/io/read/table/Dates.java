package org.unseen.io.read.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.words.Cells;

/** A column of dates. One order of day, month and year must suit them all, or it must be given. */
public final class Dates {
  public static final String MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";
  private static final Pattern TIME =
      Pattern.compile(
          "[t ,]+\\d{1,2}:\\d\\d(:\\d\\d([.,]\\d+)?)? ?([ap]\\.?m\\.?)? ?(z|utc|gmt|[-+]\\d\\d:?(\\d\\d)?)?$");
  private static final Pattern NOISE =
      Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]? +|(?<=\\d)(st|nd|rd|th)\\b");
  private static final Pattern NUMERIC =
      Pattern.compile("(\\d{1,4})[-/.] ?(\\d{1,2})[-/.] ?(\\d{1,4})");
  // As a camera writes it.
  private static final Pattern EXIF = Pattern.compile("(\\d{4}):(\\d\\d):(\\d\\d)");
  private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Pattern NAMED =
      Pattern.compile(
          "(\\d{1,4})?[-/. ]*(" + MONTHS + ")[a-z]*[-/., ]*(?:(\\d{1,2})[-/., ]+)?(\\d{1,4})");
  private static final Pattern YEARLESS =
      Pattern.compile(
          "\\d\\d?[-/. ]*(" + MONTHS + ")[a-z]*|(" + MONTHS + ")[a-z]*[-/. ]*([0-2]?\\d|3[01])");
  private static final Pattern CLOCK =
      Pattern.compile("(?:^|[t ,])(\\d\\d?):(\\d\\d)(?::[\\d.]+)? ?(?:([ap])\\.?m)?");
  // A spreadsheet's day number, from 1954 to 2091.
  private static final Pattern SERIAL = Pattern.compile("([2-6]\\d{4})([.,]\\d+)?");
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final int CENTURY_PIVOT = 69;

  private Dates() {}

  /** Tells whether a cell is written as a date, and not as a plain number. */
  public static boolean spelled(String cell) {
    return cell.length() > 5
        && cell.length() < 60
        && !cell.matches("[\\d]+([.,]\\d+)?")
        && Stream.of(ReadFlags.DateOrder.values())
            .anyMatch(order -> parse(cell, order).isPresent());
  }

  /** Returns the date that a text such as 2024-05-01 gives. */
  public static Optional<LocalDate> iso(String text) {
    return text.matches("\\d{4}-\\d\\d-\\d\\d")
        ? parse(text, ReadFlags.DateOrder.YMD)
        : Optional.empty();
  }

  /**
   * Returns the minutes since midnight in a time, a date with a time or a share of a day, or −1.
   */
  public static int minute(String cell) {
    Matcher found = CLOCK.matcher(Cells.fold(cell));
    if (found.find()) {
      int hour = Integer.parseInt(found.group(1));
      return 60
              * (found.group(3) == null ? hour : hour % 12 + (found.group(3).equals("p") ? 12 : 0))
          + Integer.parseInt(found.group(2));
    }
    return cell.matches("(0|[2-6]\\d{4})\\.\\d+")
        ? (int) (Double.parseDouble(cell) % 1 * 1440 + 1e-3)
        : -1;
  }

  /** Returns a way to find the date of a row, as days from 1970. */
  public static ToLongFunction<Row> of(Table table, int column, ReadFlags.DateOrder given) {
    // Times of day can make every cell differ, so cells are gathered by what is left without them.
    Map<String, Row> distinct = new LinkedHashMap<>();
    Map<String, String> shared = new HashMap<>();
    String[] days = new String[table.texts(column).size()];
    for (Row row : table.rows()) {
      if (days[row.code(column)] == null) {
        String day = TIME.matcher(Cells.fold(Cells.excerpt(row.cell(column)))).replaceFirst("");
        days[row.code(column)] = shared.computeIfAbsent(day, same -> same);
        distinct.putIfAbsent(day, row);
      }
    }
    if (distinct.keySet().stream().allMatch(day -> YEARLESS.matcher(day).matches())) {
      return withoutYears(table, column, distinct, days);
    }
    List<Row> rows = List.copyOf(distinct.values());
    List<ReadFlags.DateOrder> orders =
        given == ReadFlags.DateOrder.DETECT
            ? List.of(ReadFlags.DateOrder.DMY, ReadFlags.DateOrder.MDY, ReadFlags.DateOrder.YMD)
            : List.of(given);
    List<Map<String, LocalDate>> readings = new ArrayList<>();
    for (ReadFlags.DateOrder order : orders) {
      Map<String, LocalDate> reading = new HashMap<>();
      distinct
          .keySet()
          .forEach(cell -> parse(cell, order).ifPresent(date -> reading.put(cell, date)));
      readings.add(reading);
    }
    Map<String, LocalDate> fullest = Collections.max(readings, Comparator.comparingInt(Map::size));
    Faults.check(
        table.rows(),
        row -> {
          if (!fullest.containsKey(days[row.code(column)])) {
            throw table.unreadable(
                row,
                column,
                "Give a date that exists, written like the others, such as 2024-05-01.");
          }
        });
    readings.removeIf(reading -> reading.size() < fullest.size());
    // With two-digit years, a reading in which the days become years is no reading.
    if (readings.stream().anyMatch(reading -> years(reading) == 1)) {
      readings.removeIf(reading -> years(reading) > 2);
    }
    for (Row row : rows) {
      if (readings.stream().map(reading -> reading.get(days[row.code(column)])).distinct().count()
          > 1) {
        throw table.fault(
            row,
            column,
            "The order of day and month is ambiguous, which --dates settles.",
            Unclear.Answer.of("Day, month, year", ReadFlags.DATES, ReadFlags.DateOrder.DMY),
            Unclear.Answer.of("Month, day, year", ReadFlags.DATES, ReadFlags.DateOrder.MDY),
            Unclear.Answer.of("Year, month, day", ReadFlags.DATES, ReadFlags.DateOrder.YMD));
      }
    }

    Map<String, LocalDate> dates = readings.get(0);
    return row -> Objects.requireNonNull(dates.get(days[row.code(column)])).toEpochDay();
  }

  // Dates such as 17-Apr begin after the longest gap in the year, so that a winter stays whole.
  private static ToLongFunction<Row> withoutYears(
      Table table, int column, Map<String, Row> distinct, String[] days) {
    Map<String, Long> dates = new HashMap<>();
    distinct.forEach(
        (day, row) ->
            dates.put(
                day,
                parse(day + " 2000", ReadFlags.DateOrder.DMY)
                    .orElseThrow(() -> table.unreadable(row, column, "Give a date that exists."))
                    .toEpochDay()));
    long[] sorted = dates.values().stream().mapToLong(Long::longValue).sorted().toArray();
    long first =
        IntStream.range(0, sorted.length)
            .boxed()
            .max(
                Comparator.comparingInt(
                    k ->
                        Math.floorMod(
                            sorted[k] - sorted[(k + sorted.length - 1) % sorted.length], 366)))
            .map(k -> sorted[k])
            .orElse(0L);
    return row -> {
      long day = Objects.requireNonNull(dates.get(days[row.code(column)]));
      return day < first ? LocalDate.ofEpochDay(day).plusYears(1).toEpochDay() : day;
    };
  }

  private static long years(Map<String, LocalDate> reading) {
    return reading.values().stream().map(LocalDate::getYear).distinct().count();
  }

  private static Optional<LocalDate> parse(String cell, ReadFlags.DateOrder order) {
    if (cell.length() > 60) {
      return Optional.empty();
    }
    String text = NOISE.matcher(TIME.matcher(Cells.fold(cell)).replaceFirst("")).replaceAll("");
    Matcher found = SERIAL.matcher(text);
    if (found.matches()) {
      return Optional.of(SERIAL_ZERO.plusDays(Long.parseLong(found.group(1))));
    }
    if (found.usePattern(COMPACT).matches()
        || found.usePattern(EXIF).matches()
        || found.usePattern(NUMERIC).matches()) {
      return found.group(1).length() == 4 || order == ReadFlags.DateOrder.YMD
          ? date(found.group(1), found.group(2), found.group(3))
          : order == ReadFlags.DateOrder.MDY
              ? date(found.group(3), found.group(1), found.group(2))
              : date(found.group(3), found.group(2), found.group(1));
    }
    if (!found.usePattern(NAMED).matches()
        || (found.group(1) == null) == (found.group(3) == null)) {
      return Optional.empty();
    }
    String month = Integer.toString(MONTHS.indexOf(found.group(2)) / 4 + 1);
    String first = found.group(1) == null ? found.group(3) : found.group(1);
    return first.length() == 4
        ? date(first, month, found.group(4))
        : date(found.group(4), month, first);
  }

  private static Optional<LocalDate> date(String year, String month, String day) {
    int number = Integer.parseInt(year);
    try {
      return (year.length() == 2 || year.length() == 4) && day.length() <= 2
          ? Optional.of(
              LocalDate.of(
                  year.length() == 4 ? number : number + (number < CENTURY_PIVOT ? 2000 : 1900),
                  Integer.parseInt(month),
                  Integer.parseInt(day)))
          : Optional.empty();
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
