package org.unseen.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.Reading.Support;

/** Looks for how often each individual was seen, or for a table of how many were seen how often. */
final class CountColumns {
  private static final Pattern CLASS = Pattern.compile("(?i)f?\\d{1,2}\\+?|.*(once|twice)");

  private CountColumns() {}

  static List<Reading> propose(Clues clues) {
    Optional<Reading> telling = speciesTally(clues).or(() -> periods(clues));
    if (telling.isPresent()) {
      return List.of(telling.get());
    }
    List<Reading> readings = new ArrayList<>();
    Reading named = new Reading(clues, LayoutKind.FREQUENCIES);
    label(named);
    Optional<Column> times =
        named.claim(
            ColumnRole.CAPTURES,
            Meaning.CAPTURES,
            column ->
                !clues.reserved(column) && (column.name.is(Meaning.CAPTURES) || column.counts()));
    if (times.isPresent()) {
      TallyColumn.find(named, List.of(times.get()), Math.min(times.get().max(), 20));
      boolean sure =
          named.stated(times.get())
              || times.get().name.is(Meaning.CAPTURES)
              || named.has(ColumnRole.FREQUENCY);
      Reading reading = named.has(ColumnRole.FREQUENCY) ? named : named.as(LayoutKind.COUNTS);
      return List.of(
          reading.supported(
              repeated(reading) ? Support.BY_VALUES : sure ? Support.BY_NAME : Support.BY_SHAPE));
    }
    List<Column> headed =
        named.open(column -> column.counts() && CLASS.matcher(column.header).matches());
    if (headed.stream().anyMatch(column -> column.name.holds("twice"))
        || (headed.size() > 2 && clues.design(Designs.REGISTER))) {
      named.ask(
          "The columns "
              + Notes.some(headed)
              + " seem to hold the numbers seen once, twice and so on. Give a row for each of those numbers, under the headings captures and frequency, or give them to --frequencies.");
      return List.of(named.supported(Support.BY_BOTH));
    }
    table(clues).ifPresent(readings::add);
    Reading each = new Reading(clues, LayoutKind.COUNTS);
    label(each);
    Predicate<Column> whole = column -> column.counts() && !column.years() && !column.rowNumbers();
    List<Column> counts =
        each.open(
            column ->
                column.name.suggests(Meaning.COUNT, Meaning.FREQUENCY)
                    && (whole.test(column) || column.name.is(Meaning.COUNT, Meaning.FREQUENCY)));
    List<Column> unnamed =
        each.open(
            column ->
                whole.test(column)
                    && column.min() <= 1
                    && !column.onlyMarks()
                    && (column.name.unknown()
                        || column.name.suggests(Meaning.TOTAL, Meaning.DETECTED, Meaning.CATCH)));
    // A count that is never 1 or 2 is more likely the size of a herd than how often it was seen.
    if (!unnamed.isEmpty()
        && !each.has(ColumnRole.SPECIES)
        && counts.stream().allMatch(column -> column.min() > 2)) {
      counts = List.of();
    }
    List<Column> likely = counts.isEmpty() ? unnamed : counts;
    if (likely.isEmpty() && each.has(ColumnRole.SPECIES)) {
      likely =
          each.open(
              column ->
                  whole.test(column) && (column.name.unknown() || clues.columns().size() == 2));
    }
    for (Column column : likely.subList(0, Math.min(3, likely.size()))) {
      Reading reading = each.as(LayoutKind.COUNTS);
      reading.give(
          column,
          ColumnRole.CAPTURES,
          counts.isEmpty() ? "whole numbers that start at 1" : Reading.BY_ITS_NAME);
      if (counts.isEmpty() && !reading.has(ColumnRole.SPECIES)) {
        reading.warn(
            "The column "
                + column
                + " was taken as how often each individual was seen, by its values alone. "
                + column.flag(ColumnRole.CAPTURES)
                + " confirms that.");
      }
      boolean alone =
          likely.size() == 1
              && !repeated(reading)
              && (!counts.isEmpty()
                  || each.open(
                              other ->
                                  other.counts()
                                      && other.name.unknown()
                                      && other.any("0"::equals)
                                      && !other.marks())
                          .size()
                      < 2);
      boolean labelled =
          !counts.isEmpty()
              && (reading.has(ColumnRole.SPECIES) || reading.has(ColumnRole.ID))
              && each.open(Column::marks).size() < 2;
      readings.add(
          reading.supported(
              !alone ? Support.POSSIBLE : labelled ? Support.BY_NAME : Support.BY_VALUES));
    }
    return readings;
  }

  // A column of species that holds small numbers again and again counts them, and does not name
  // them.
  private static Optional<Reading> speciesTally(Clues clues) {
    Reading reading = new Reading(clues, LayoutKind.FREQUENCIES);
    List<Column> both =
        reading.open(Column::counts).stream()
            .sorted(Comparator.comparing(Column::species))
            .toList();
    if (both.size() != 2
        || clues.columns().size() != 2
        || both.get(0).repeats()
        || both.get(0).min() > 1
        || !(both.get(0).name.unknown()
            || both.get(0).name.suggests(Meaning.CAPTURES, Meaning.COUNT, Meaning.FREQUENCY))
        || !both.get(1).species()
        || !both.get(1).repeats()
        || !CatchColumns.falls(clues.table, both.get(0), both.get(1))) {
      return Optional.empty();
    }
    reading.give(both.get(0), ColumnRole.CAPTURES, "numbers from 1 that each come once");
    reading.give(both.get(1), ColumnRole.FREQUENCY, "it counts species");
    return Optional.of(reading.supported(Support.DECISIVE));
  }

  // A register may count each individual's records by year or by quarter.
  private static Optional<Reading> periods(Clues clues) {
    if (!clues.unlimited()) {
      return Optional.empty();
    }
    Reading reading = new Reading(clues, LayoutKind.COUNTS);
    label(reading);
    List<List<Column>> runs =
        NumberedColumns.runs(
                reading.open(column -> column.dates() || (column.counts() && column.min() == 0)))
            .stream()
            .filter(run -> run.stream().anyMatch(column -> column.dates() || column.max() > 1))
            .toList();
    if (runs.size() != 1
        || !reading.has(ColumnRole.ID)
        || reading.has(ColumnRole.CAPTURES)
        || repeated(reading)
        || !reading
            .open(column -> column.name.is(Meaning.CAPTURES, Meaning.COUNT, Meaning.FREQUENCY))
            .isEmpty()) {
      return Optional.empty();
    }
    List<Column> run = runs.get(0);
    run.forEach(
        column ->
            reading.give(
                column,
                ColumnRole.CAPTURES,
                column.dates() ? "each date is a record" : "one of a numbered run of counts"));
    if (!run.get(0).dates() && !run.get(0).name.suggests(Meaning.CAPTURES, Meaning.COUNT)) {
      reading.warn(
          "The columns "
              + Notes.some(run)
              + " were added up as each individual's records, by their values alone. For another column, give --role COLUMN=captures.");
    }
    return Optional.of(reading.supported(Support.BY_BOTH));
  }

  private static void label(Reading reading) {
    boolean pair =
        reading.clues.columns().size() == 2
            && reading.clues.columns().stream()
                .anyMatch(column -> column.text() && column.species());
    if (Ids.claim(reading, column -> !(pair && column.counts())).isEmpty()
        && !reading.has(ColumnRole.SPECIES)) {
      reading
          .open(
              column ->
                  column.species()
                      && column.labels()
                      && (!column.name.unknown() || reading.clues.unique(column)))
          .stream()
          .findFirst()
          .ifPresent(
              column ->
                  reading.give(
                      column,
                      reading.clues.design(Designs.REGISTER) && column.repeats()
                          ? ColumnRole.CATEGORY
                          : ColumnRole.SPECIES,
                      column.name.unknown() ? "it holds names of species" : Reading.BY_ITS_NAME));
    }
  }

  private static boolean repeated(Reading reading) {
    return reading
        .first(ColumnRole.ID)
        .or(() -> reading.first(ColumnRole.SPECIES))
        .filter(column -> !reading.clues.unique(column))
        .isPresent();
  }

  // Rising times that each come once, beside numbers that fall away.
  private static Optional<Reading> table(Clues clues) {
    Reading reading = new Reading(clues, LayoutKind.FREQUENCIES);
    List<Column> whole =
        reading.open(
            column ->
                column.counts()
                    && !column.years()
                    && !column.name.suggests(
                        Meaning.ID, Meaning.TRAIT, Meaning.SETTING, Meaning.PASS, Meaning.RECORD));
    if (whole.size() + reading.all(ColumnRole.FREQUENCY).size() != 2
        || whole.isEmpty()
        || clues.anyNamed(Meaning.ID)) {
      return Optional.empty();
    }
    Column times =
        // The times are the denser numbers: 1, 2, 3, 5 beside 80, 30, 9, 1.
        whole.stream()
            .min(
                Comparator.comparingDouble(
                    column ->
                        column.name.suggests(Meaning.FREQUENCY) && !column.rising()
                            ? Double.POSITIVE_INFINITY
                            : column.max() * column.filled / column.distinct / column.distinct))
            .orElseThrow();
    Column count =
        reading.first(ColumnRole.FREQUENCY).orElseGet(() -> whole.get(1 - whole.indexOf(times)));
    List<Column> keys =
        Stream.concat(
                Stream.of(times),
                reading.free().stream().filter(column -> column.text() && column.repeats()))
            .toList();
    if (times.min() > 2 || times.species() || times.sites() || !clues.distinguish(keys)) {
      return Optional.empty();
    }
    reading.give(times, ColumnRole.CAPTURES, "numbers from 1 that each come once");
    if (!reading.stated(count)) {
      reading.give(
          count,
          ColumnRole.FREQUENCY,
          count.name.unknown() ? "whole numbers beside those" : Reading.BY_ITS_NAME);
    }
    boolean falls = CatchColumns.falls(clues.table, times, count);
    boolean counted =
        clues.options.has(ReadOptions.OCCASIONS)
            || clues.design(Designs.REGISTER, Designs.RICHNESS, Designs.TRAPPING);
    boolean tally = count.name.suggests(Meaning.FREQUENCY, Meaning.COUNT) || reading.stated(count);
    return Optional.of(
        reading.supported(
            times.name.suggests(Meaning.OCCASION, Meaning.VISIT) && !counted
                ? Support.POSSIBLE
                : falls && (counted || tally) ? Support.BY_SHAPE : Support.BY_VALUES));
  }
}
