package org.unseen.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.ReadOptions.Shape;
import org.unseen.io.read.Reading.Support;

/**
 * Looks for histories: a column of strings such as 01101, or a 0/1 column for each occasion or
 * list.
 */
final class HistoryColumns {
  static final int MOST_LISTS = 16;

  private HistoryColumns() {}

  static List<Reading> propose(Clues clues) {
    Reading reading = new Reading(clues, LayoutKind.HISTORIES).supported(Support.BY_BOTH);
    reading.claim(ColumnRole.LOST, Meaning.LOST, column -> column.name.is(Meaning.LOST));
    boolean given = reading.has(ColumnRole.HISTORY) || clues.options.has(ReadOptions.COLUMNS);
    if (!given
        && !(reading.all(ColumnRole.SEEN).isEmpty() && findStrings(reading))
        && !findMarks(reading)) {
      return onesAndTwos(new Reading(clues, LayoutKind.HISTORIES));
    }
    List<Column> occasions =
        reading.has(ColumnRole.HISTORY)
            ? reading.all(ColumnRole.HISTORY)
            : reading.all(ColumnRole.SEEN);
    if (occasions.isEmpty()) {
      return List.of();
    }
    Ids.claim(reading, column -> !column.marks());
    if (!reading.has(ColumnRole.ID)) {
      reading.claim(
          ColumnRole.SPECIES, Meaning.SPECIES, column -> clues.unique(column) && !column.marks());
    }
    findTotals(reading, occasions);
    int t =
        reading.has(ColumnRole.HISTORY)
            ? clues.table.rows().stream()
                .limit(1000)
                .mapToInt(row -> row.cell(occasions.get(0).index).length())
                .max()
                .orElse(1)
            : occasions.size();
    TallyColumn.find(reading, occasions, Math.pow(2, t) - 1);
    if (!given
        && !reading.has(ColumnRole.HISTORY)
        && occasions.stream().noneMatch(NumberedColumns::timed)) {
      doubtLists(reading, occasions);
    }
    if (reading.has(ColumnRole.HISTORY) || occasions.stream().allMatch(NumberedColumns::timed)) {
      reading.open(RecordOutcomes::fate).stream()
          .filter(column -> !reading.has(ColumnRole.LOST))
          .forEach(
              column ->
                  reading.doubt(
                      column, "whether the individual was not released", ColumnRole.LOST));
    }
    return List.of(
        clues.unlimited() && reading.support != Support.BY_BOTH
            ? reading.supported(Support.POSSIBLE)
            : reading);
  }

  private static List<Reading> onesAndTwos(Reading reading) {
    List<Column> coded =
        reading.open(
            column ->
                column.counts() && column.min() == 1 && column.max() == 2 && !describes(column));
    reading.ask(
        "The columns "
            + Notes.some(coded)
            + " hold only 1 and 2. If they are lists or occasions, write 1 for seen and 0 for not seen.");
    return coded.size() > 2 ? List.of(reading.supported(Support.BY_VALUES)) : List.of();
  }

  private static boolean findStrings(Reading reading) {
    Predicate<String> digits = cell -> cell.matches("'?[01]+([.,].*)?");
    if (reading
        .claim(
            ColumnRole.HISTORY,
            Meaning.HISTORY,
            column ->
                (column.any(digits) && (column.name.is(Meaning.HISTORY) || !column.marks()))
                    || column.name.key.equals("ch"))
        .isPresent()) {
      return true;
    }
    List<Column> strings =
        reading.open(
            column ->
                column.mostly(Cells::binary)
                    && column.distinct > 2
                    && !column.marks()
                    && column.any(cell -> cell.length() > 1 && Cells.binary(cell))
                    && (column.name.unknown()
                        || column.name.suggests(Meaning.CAPTURES, Meaning.DETECTED))
                    && !column.any(cell -> Cells.figure(cell) && !Cells.binary(cell)));
    if (strings.size() != 1 || !runs(reading).isEmpty()) {
      return false;
    }
    reading.give(strings.get(0), ColumnRole.HISTORY, "strings of 0s and 1s");
    return true;
  }

  private static List<List<Column>> runs(Reading reading) {
    return NumberedColumns.runs(
            reading.free().stream()
                .filter(
                    column ->
                        !reading.clues.by.contains(column)
                            && !reading.clues.modelled.contains(column))
                .toList())
        .stream()
        .filter(
            run ->
                2 * run.stream().filter(column -> column.marks() || column.filled == 0).count()
                        >= run.size()
                    && run.stream().anyMatch(Column::marks))
        .toList();
  }

  /** Returns the 0/1 columns that no name or flag gives another use. */
  static List<Column> marks(Reading reading) {
    List<Column> marks =
        reading.open(column -> column.marks() && !describes(column) && !likeTrait(column));
    List<Column> samples =
        reading.open(
            column ->
                column.onlyMarks()
                    && column.varies()
                    && column.name.is(Meaning.MARKED, Meaning.CAPTURES, Meaning.RECAPTURED));
    return marks.isEmpty() && samples.size() == 2 && likeHistories(reading.clues.table, samples)
        ? samples
        : marks;
  }

  private static boolean describes(Column column) {
    ColumnName name = column.name;
    if (name.key.length() == 1) {
      return name.key.equals("n") && !column.writesZero();
    }
    return name.key.equals("dead")
        // A survey or a camera can be a list, and sites and sessions are seldom numbered from 0.
        || (name.is(Meaning.SITE, Meaning.SESSION)
            && (!column.onlyMarks() || !column.varies() || name.key.matches("site|session|season")))
        || name.is(
            Meaning.TRAIT,
            Meaning.LOST,
            Meaning.MARKED,
            Meaning.RECAPTURED,
            Meaning.FREQUENCY,
            Meaning.COUNT,
            Meaning.CAPTURES,
            Meaning.NOTE,
            Meaning.TOTAL,
            Meaning.RELEASED)
        || (name.suggests(Meaning.TRAIT) && name.key.startsWith("is"))
        || (name.is(Meaning.ID, Meaning.OCCASION, Meaning.YEAR) && !column.onlyMarks());
  }

  // A name such as "adult male" or "has tick" is more likely a trait than a list, but not surely.
  private static boolean likeTrait(Column column) {
    return !NumberedColumns.numbered(column)
        && (column.name.suggests(Meaning.TRAIT)
            || column.name.holds("is")
            || column.name.holds("has"))
        && !column.name.holds("register")
        && !column.name.holds("registry");
  }

  private static boolean findMarks(Reading reading) {
    List<List<Column>> runs = runs(reading);
    // A run that is the same in every row describes the occasions.
    if (runs.size() > 1) {
      runs = runs.stream().filter(run -> run.stream().anyMatch(Column::varies)).toList();
    }
    List<Column> marks = marks(reading);
    List<Column> sequence = marks.stream().filter(NumberedColumns::timed).toList();
    if (runs.isEmpty() && sequence.size() > 2) {
      runs = List.of(sequence);
    }
    marks = runs.isEmpty() ? withoutUnion(reading, marks) : marks;
    List<Column> found = runs.size() == 1 ? NumberedColumns.sorted(runs.get(0)) : marks;
    List<Column> stated = reading.all(ColumnRole.SEEN);
    if (found.isEmpty() && FilledLists.find(reading)) {
      reading.supported(Support.BY_SHAPE);
      return true;
    }
    if (found.size() + stated.size() < 2) {
      return false;
    }
    Set<Column> chosen = new HashSet<>(found);
    IntSummaryStatistics span = found.stream().mapToInt(column -> column.index).summaryStatistics();
    // A column of marks that is numbered, unnamed or amid the run may well be an occasion too.
    List<Column> doubtful =
        marks.stream()
            .filter(
                column ->
                    column.header.isEmpty()
                        || (!chosen.contains(column)
                            && ((NumberedColumns.numbered(column) && column.varies())
                                || (column.index > span.getMin() && column.index < span.getMax())
                                || completes(reading, found, column))))
            .toList();
    if (runs.size() > 1 || !doubtful.isEmpty()) {
      reading.ask(
          "The 0/1 columns "
              + Notes.some(
                  runs.size() > 1 ? runs.stream().map(run -> run.get(0)).toList() : doubtful)
              + " could be occasions or covariates. Name the occasions with --columns, or give --role COLUMN=seen or COLUMN=covariate.");
    }
    String why = runs.size() == 1 ? "one of a numbered run of 0/1 columns" : "it holds 0 and 1";
    found.forEach(column -> reading.give(column, ColumnRole.SEEN, why));
    if (!stated.isEmpty()) {
      Stream.concat(stated.stream(), found.stream())
          .sorted(Comparator.comparingInt(column -> column.index))
          .forEach(reading::moveLast);
    }
    if (runs.isEmpty()) {
      reading
          .open(
              column ->
                  column.marks()
                      && (!describes(column)
                          || (column.onlyMarks()
                              && column.varies()
                              && completes(reading, found, column))))
          .forEach(column -> reading.doubt(column, "a list or an occasion", ColumnRole.SEEN));
      FilledLists.doubt(reading, reading.clues.table.where(row -> seen(row, found) == 0));
      SoleMarks sole = new SoleMarks(reading.clues.table, found);
      found.stream()
          .filter(
              column ->
                  !reading.stated(column)
                      && (sole.lacking(column)
                          || (sole.of(column) == 0
                              && column.name.key.length() > 1
                              && column.name.suggests(Meaning.SETTING, Meaning.FATE))))
          .forEach(
              column ->
                  reading.warn(
                      "The column "
                          + column
                          + " was taken as a list or an occasion. "
                          + column.flag(ColumnRole.SEEN)
                          + " confirms that; if it describes individuals, give "
                          + column.flag(ColumnRole.COVARIATE)
                          + "."));
    }
    // Among many columns of counts, a few rare species hold only 0 and 1.
    boolean amongCounts =
        reading
                    .open(
                        column ->
                            column.counts()
                                && column.min() == 0
                                && !column.marks()
                                && column.name.unknown())
                    .size()
                > found.size() / 2 + 1
            || found.stream().filter(column -> column.max() > 1).count() > 1;
    boolean ofSpecies =
        reading.clues.columns().stream()
                .anyMatch(column -> column.species() && column.text() && !column.repeats())
            || (!reading.clues.anyNamed(Meaning.ID)
                && (reading.clues.anyNamed(Meaning.SPECIES)
                    || (found.stream().noneMatch(NumberedColumns::timed)
                        && found.stream().filter(column -> column.max() > 3).count() > 1)));
    reading.supported(
        (!runs.isEmpty() && !(ofSpecies && amongCounts))
                || !stated.isEmpty()
                || found.stream().anyMatch(column -> column.name.is(Meaning.RECAPTURED))
            ? Support.BY_BOTH
            : amongCounts ? Support.POSSIBLE : Support.BY_SHAPE);
    return true;
  }

  /**
   * Tells whether nearly every row has a mark in some columns and some have two, as histories do.
   */
  static boolean likeHistories(Table table, List<Column> marks) {
    IntSummaryStatistics times =
        table.rows().stream()
            .limit(2000)
            .mapToInt(row -> seen(row, marks))
            .filter(count -> count > 0)
            .summaryStatistics();
    return times.getMax() > 1 && times.getCount() >= 0.9 * Math.min(2000, table.rows().size());
  }

  private static int seen(Row row, List<Column> marks) {
    return (int)
        marks.stream()
            .filter(column -> Cells.mark(row.cell(column.index)) == Cells.Mark.SEEN)
            .count();
  }

  // A column n or count may be each individual's captures, and not a number of individuals.
  private static void findTotals(Reading reading, List<Column> occasions) {
    Table table = reading.clues.table;
    ToDoubleFunction<Row> captures =
        reading.has(ColumnRole.HISTORY)
            ? row ->
                (double)
                    row.cell(occasions.get(0).index).chars().filter(digit -> digit == '1').count()
            : row -> seen(row, occasions);
    for (Column column :
        reading.open(each -> each.counts() && each.varies() && !each.name.key.startsWith("freq"))) {
      if (table.rows().stream()
          .allMatch(row -> table.number(row, column.index) == captures.applyAsDouble(row))) {
        reading.give(column, ColumnRole.COVARIATE, "it adds up each row's captures");
        reading.supported(Support.BY_BOTH);
      }
    }
  }

  // Sites by species look just like individuals by lists.
  private static void doubtLists(Reading reading, List<Column> lists) {
    Clues clues = reading.clues;
    if (reading.has(ColumnRole.FREQUENCY)
        || reading.has(ColumnRole.ID)
        || clues.options.has(Options.DESIGN)
        || clues.options.has(ReadOptions.ORDER)
        || clues.shape() != Shape.DETECT) {
      return;
    }
    List<Column> labels =
        reading.free().stream()
            .filter(column -> column.labels() && !column.name.suggests(Meaning.TRAIT, Meaning.NOTE))
            .toList();
    Optional<Column> label =
        labels.stream()
            .filter(
                column ->
                    column.text()
                        && ((column.name.unknown()
                                && !lists.stream().allMatch(NumberedColumns::numbered))
                            || column.sites())
                        && clues.unique(column))
            .findFirst()
            .or(
                () ->
                    labels.stream()
                        .filter(column -> column.sites() && clues.distinguish(labels))
                        .findFirst());
    boolean wide = lists.size() > MOST_LISTS && !NumberedColumns.numbered(lists.get(0));
    if (label.isPresent() || wide) {
      reading.warn(
          "Each row was taken as an individual"
              + label.map(column -> " named by " + column).orElse("")
              + ", and each 0/1 column as a list or an occasion. If the rows are sites and the columns species, give --layout sites-by-species; --layout histories says that they are not.");
    }
  }

  // Whether a column marks every row that the others leave empty, and there are some.
  private static boolean completes(Reading reading, List<Column> others, Column column) {
    Table empty = reading.clues.table.where(row -> seen(row, others) == 0);
    return empty.lines() > 1
        && empty.rows().stream().allMatch(row -> seen(row, List.of(column)) == 1);
  }

  // A column such as "any source" marks everyone, and would leave no one to be missed.
  private static List<Column> withoutUnion(Reading reading, List<Column> marks) {
    Table table = reading.clues.table;
    List<Column> lists = new ArrayList<>(marks);
    for (Column column : marks.size() > MOST_LISTS + 1 ? List.<Column>of() : marks) {
      List<Column> others = lists.stream().filter(other -> !other.equals(column)).toList();
      if (others.size() > 1
          && !NumberedColumns.numbered(column)
          && table.lines() > 6
          && table.rows().stream()
              .allMatch(row -> seen(row, List.of(column)) == Math.min(1, seen(row, others)))) {
        lists.remove(column);
        reading.give(column, ColumnRole.IGNORE, "it marks just those who are on another list");
        reading.warn(
            "The column "
                + column
                + " marks just those who are on another list, and was left out. If it is a list of its own, give "
                + column.flag(ColumnRole.SEEN)
                + ".");
      }
    }
    return lists;
  }
}
