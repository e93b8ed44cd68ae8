package org.unseen.io.read.layout;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Options;
import org.unseen.core.data.Occasions;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.TrapSchema;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Dates;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/** When each trap worked: the occasions that its rows imply, and its effort on each. */
final class TrapUse {
  private final TrapSchema columns;
  private final Table table;
  private final Calendar calendar;
  private final Options options;
  private final Notes notes;
  private final Map<String, Long> days = new HashMap<>();
  // The day of each column of efforts, where their headers are the dates of a dated log.
  private final List<Long> headed;

  TrapUse(TrapSchema columns, Calendar calendar, Options options, Notes notes) {
    this.columns = columns;
    this.calendar = calendar;
    this.options = options;
    this.notes = notes;
    table = columns.table();
    List<Long> dates =
        columns.efforts().stream()
            .flatMap(
                column ->
                    Dates.iso(column.header.replaceFirst("^X", "").replaceAll("[./]", "-"))
                        .stream())
            .map(LocalDate::toEpochDay)
            .toList();
    headed = calendar.dated() && dates.size() == columns.efforts().size() ? dates : List.of();
    columns.deployed().ifPresent(this::readDates);
    if (columns.usage() == TrapSchema.Usage.TOTAL) {
      notes.add(
          "The column "
              + columns.efforts().get(0)
              + " gives each trap's whole effort, which was spread evenly over the occasions.");
    } else if (columns.usage() != TrapSchema.Usage.NONE) {
      notes.add(
          "Each trap's effort on each occasion comes from " + Notes.some(columns.efforts()) + ".");
    }
  }

  // One order of day and month must suit all the columns, so they are judged as one.
  private void readDates(TrapSchema.Span deployed) {
    boolean numbers = deployed.to().counts() && deployed.to().max() <= Occasions.LIMIT;
    if (numbers ? !calendar.numbered() : !calendar.dated()) {
      throw table.refusal(
          "The traps have "
              + (numbers ? "numbers" : "dates")
              + " in "
              + deployed.from()
              + " and "
              + deployed.to()
              + ", and the log's occasions do not. Use dates in both files or occasion numbers in both, or give the traps a 0/1 column for each occasion.");
    }
    List<Column> all =
        Stream.concat(Stream.of(deployed), columns.broken().stream())
            .flatMap(span -> Stream.of(span.from(), span.to()))
            .toList();
    Table stacked =
        table.rewritten(
            List.of(deployed.from().header + " or " + deployed.to().header),
            row ->
                all.stream()
                    .filter(column -> column.filled(row))
                    .map(column -> List.of(row.cell(column.index))));
    ToLongFunction<Row> day =
        numbers ? row -> stacked.count(row, 0) : Dates.of(stacked, 0, options.get(ReadFlags.DATES));
    int start = options.get(ReadFlags.DAY_STARTS).toSecondOfDay() / 60;
    for (Row row : stacked.rows()) {
      int minute = Dates.minute(row.cell(0));
      days.put(row.cell(0), day.applyAsLong(row) - (minute > 0 && minute < start ? 1 : 0));
    }
    notes.add(
        "Each trap worked on every occasion from its "
            + deployed.from()
            + " to its "
            + deployed.to()
            + ", both included"
            + (columns.broken().isEmpty()
                ? "."
                : ", except from "
                    + Notes.some(
                        columns.broken().stream()
                            .map(span -> span.from() + " to " + span.to())
                            .toList())
                    + "."));
  }

  private LongStream span(Row row, TrapSchema.Span span) {
    for (Column column : List.of(span.from(), span.to())) {
      if (!column.filled(row)) {
        throw table.fault(row, column.index, "Give both the first and the last day.");
      }
    }
    long first = Objects.requireNonNull(days.get(row.cell(span.from().index)));
    long last = Objects.requireNonNull(days.get(row.cell(span.to().index)));
    if (last < first || last - first >= Occasions.LIMIT) {
      throw table.fault(
          row,
          span.to().index,
          "Give a last day that is not before the first, and within 10,000 days of it.");
    }
    return LongStream.rangeClosed(first, last);
  }

  private Set<Long> working(Row row, TrapSchema.Span deployed) {
    Set<Long> working = span(row, deployed).boxed().collect(Collectors.toSet());
    columns.broken().stream()
        .filter(span -> span.from().filled(row) || span.to().filled(row))
        .flatMapToLong(span -> span(row, span))
        .forEach(working::remove);
    return working;
  }

  /** Returns the days on which some traps were out, where their own dates give them. */
  Optional<NavigableSet<Long>> dates(List<TrapRows.Entry> entries) {
    if (columns.deployed().isEmpty() && headed.isEmpty()) {
      return Optional.empty();
    }
    NavigableSet<Long> all = new TreeSet<>(headed);
    columns
        .deployed()
        .ifPresent(
            deployed ->
                Faults.check(
                    entries.stream().map(TrapRows.Entry::row).toList(),
                    row -> all.addAll(working(row, deployed))));
    return Optional.of(all);
  }

  /**
   * Returns the occasions of some traps.
   *
   * @param used the days or occasions that have a row in the log
   * @param session the days of the session, if the log was split by its dates
   */
  List<Long> occasions(
      List<TrapRows.Entry> entries,
      NavigableSet<Long> used,
      @Nullable NavigableSet<Long> session,
      Notes said) {
    Optional<NavigableSet<Long>> dates = dates(entries);
    List<Long> occasions;
    if (dates.isPresent()) {
      Predicate<Long> stated =
          options.has(ReadFlags.DAYS) ? calendar.worked(used)::contains : day -> true;
      occasions =
          dates.get().stream()
              .filter(stated)
              .filter(day -> session == null || session.contains(day))
              .toList();
    } else if (columns.usage() == TrapSchema.Usage.NONE
        || columns.usage() == TrapSchema.Usage.TOTAL) {
      return calendar.occasions(used, session, said);
    } else {
      occasions = counted(written(entries.get(0).row()).length, used);
    }
    Occasions declared = options.get(ReadFlags.OCCASIONS);
    if (!declared.unlimited() && declared.count() != occasions.size()) {
      throw table.refusal(
          "--occasions is "
              + declared
              + ", but the traps show "
              + occasions.size()
              + ". Leave out the flag, or mend the traps.");
    }
    return occasions;
  }

  private List<Long> counted(int width, NavigableSet<Long> used) {
    if (calendar.numbered()
        || (calendar.dated()
            && !options.has(ReadFlags.DAYS)
            && used.last() - used.first() + 1 == width)) {
      long first = calendar.dated() ? used.first() : 1;
      return LongStream.range(first, first + width).boxed().toList();
    }
    if (calendar.worked(used).size() != width) {
      throw table.refusal(
          "The traps have an effort for "
              + width
              + " occasions, and the log has "
              + calendar.worked(used).size()
              + ". "
              + (calendar.dated()
                  ? "Say which days they are with --days FIRST..LAST."
                  : "Number the log's occasions from 1."));
    }
    return List.copyOf(calendar.worked(used));
  }

  /** Returns the effort that a row gives its trap on each of some occasions. */
  double[] efforts(Row row, List<Long> occasions) {
    double[] efforts = new double[occasions.size()];
    Arrays.fill(efforts, 1);
    if (columns.usage() == TrapSchema.Usage.TOTAL) {
      Arrays.fill(efforts, table.amount(row, columns.efforts().get(0).index) / efforts.length);
    } else if (columns.usage() != TrapSchema.Usage.NONE) {
      double[] written = written(row);
      if (headed.isEmpty() && written.length != efforts.length) {
        throw table.fault(
            row,
            columns.efforts().get(0).index,
            "Give an effort for each of the "
                + efforts.length
                + " occasions. A spreadsheet drops leading zeros unless the column is text.");
      }
      Arrays.setAll(
          efforts,
          j ->
              headed.isEmpty()
                  ? written[j]
                  : headed.contains(occasions.get(j))
                      ? written[headed.indexOf(occasions.get(j))]
                      : 0);
    }
    columns
        .deployed()
        .map(deployed -> working(row, deployed))
        .ifPresent(
            working ->
                Arrays.setAll(efforts, j -> working.contains(occasions.get(j)) ? efforts[j] : 0));
    return efforts;
  }

  private double[] written(Row row) {
    if (columns.usage() == TrapSchema.Usage.COLUMNS) {
      return columns.efforts().stream().mapToDouble(column -> cell(row, column)).toArray();
    }
    int column = columns.efforts().get(0).index;
    String cell = row.cell(column);
    double[] efforts =
        Stream.of(cell.split(Cells.binary(cell) ? "(?<=.)(?=.)" : " +", -1))
            .mapToDouble(part -> table.number(part, column))
            .toArray();
    if (!Arrays.stream(efforts).allMatch(effort -> effort >= 0)) {
      throw table.fault(
          row,
          column,
          "Give a 1 or a 0 for each occasion, as in 01101, or efforts with spaces between them.");
    }
    return efforts;
  }

  private double cell(Row row, Column column) {
    if (!column.filled(row)) {
      notes.add("A trap with no effort given for an occasion was taken to be out of use then.");
      return 0;
    }
    Cells.Mark mark = Cells.mark(row.cell(column.index));
    return mark == Cells.Mark.OTHER
        ? table.amount(row, column.index)
        : mark == Cells.Mark.SEEN ? 1 : 0;
  }
}
