package org.unseen.io.read.infer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.layout.HistoryTable;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.recode.Subjects;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.ColumnName;
import org.unseen.io.read.words.Meaning;

/**
 * The signs of histories: a column of strings such as 01101, or a 0/1 column for each occasion or
 * list.
 */
final class HistorySigns implements Signs {
  private static final int SAMPLE = 2000;

  @Override
  public boolean addsTo(Draft draft, ColumnRole role) {
    return role == ColumnRole.SEEN;
  }

  @Override
  public void find(Draft draft, Slot slot, Claims claims) {
    Clues clues = draft.clues;
    switch (slot.role()) {
      case LOST -> claims.byName(column -> column.name.is(Meaning.LOST));
      case HISTORY -> {
        claims.byName(
            column ->
                column.name.key.equals("ch")
                    || (column.any(cell -> cell.matches("'?[01.]+([.,].*)?|\\w*0\\w*"))
                        && (column.name.is(Meaning.HISTORY) || !column.marks())));
        claims.each(
            Weight.SHAPE,
            "strings of 0s and 1s",
            column ->
                column.distinct > 2
                    && column.mostly(Cells::binary)
                    && !column.marks()
                    && column.name.suggestsOnly(Meaning.CAPTURES, Meaning.DETECTED)
                    && !column.any(cell -> Cells.figure(cell) && !Cells.binary(cell)));
      }
      case SEEN -> findMarks(draft, claims);
      case ID -> LogSigns.findLabel(draft, claims, column -> !column.marks());
      default -> {
        List<Column> occasions = draft.all(ColumnRole.SEEN, ColumnRole.HISTORY);
        int t =
            draft
                .first(ColumnRole.HISTORY)
                .map(strings -> strings.values().mapToInt(String::length).max().orElse(1))
                .orElse(occasions.size());
        // A column n or count may be each individual's captures, and not a number of individuals.
        draft
            .open(
                column ->
                    column.counts()
                        && column.varies()
                        && !column.name.key.startsWith("freq")
                        && clues.table.rows().stream()
                            .allMatch(
                                row ->
                                    clues.table.number(row, column.index) == captures(draft, row)))
            .forEach(
                column ->
                    draft.give(column, ColumnRole.COVARIATE, "it adds up each row's captures"));
        TallySigns.find(draft, claims, occasions, Math.pow(2, t) - 1);
      }
    }
  }

  private static long captures(Draft draft, Row row) {
    return draft
        .first(ColumnRole.HISTORY)
        .map(strings -> row.cell(strings.index).chars().filter(digit -> digit == '1').count())
        .orElseGet(() -> (long) seen(row, draft.all(ColumnRole.SEEN)));
  }

  private static void findMarks(Draft draft, Claims claims) {
    List<List<Column>> runs =
        NumberedColumns.runs(draft.free(column -> !draft.clues.rows.describes(column))).stream()
            .filter(
                run ->
                    2 * run.stream().filter(column -> column.marks() || column.filled == 0).count()
                            >= run.size()
                        && run.stream().anyMatch(Column::marks))
            .map(NumberedColumns::sorted)
            .toList();
    // A run that is the same in every row describes the occasions.
    claims.rivals(
        Weight.NAME,
        "one of a numbered run of 0/1 columns",
        runs.stream()
            .filter(run -> runs.size() == 1 || run.stream().anyMatch(Column::varies))
            .toList());
    // The states of a multi-state study, or repeats within an occasion, are small numbers.
    claims.rivals(
        Weight.OPEN,
        "one of a numbered run of codes",
        NumberedColumns.runs(
                draft.open(
                    column ->
                        column.counts()
                            && column.min() == 0
                            && column.max() <= Limit.MOST_PASSES.value))
            .stream()
            .filter(run -> run.size() > 2)
            .toList());
    List<Column> marks = marks(draft);
    List<Column> timed = marks.stream().filter(NumberedColumns::timed).toList();
    claims.together(
        Weight.NAME,
        "one of a sequence of 0/1 columns",
        timed.size() > 2 || timed.size() == marks.size() ? timed : List.of());
    List<Column> lists = new ArrayList<>(marks);
    marks.stream().filter(column -> union(draft, lists, column)).forEach(lists::remove);
    claims.together(Weight.SHAPE, "it holds 0 and 1", lists);
    claims.together(
        Weight.SHAPE,
        "it is filled only for those on it",
        marks.isEmpty() ? filledLists(draft) : List.of());
  }

  /** Returns the 0/1 columns that no name or flag gives another use. */
  static List<Column> marks(Draft draft) {
    List<Column> marks =
        draft.open(column -> column.marks() && !describes(column) && !likeTrait(column));
    List<Column> samples =
        draft.open(
            column ->
                column.onlyMarks()
                    && column.varies()
                    && column.name.is(Meaning.MARKED, Meaning.CAPTURES, Meaning.RECAPTURED));
    return marks.isEmpty() && samples.size() == 2 && likeHistories(draft.clues.table, samples)
        ? samples
        : marks;
  }

  private static boolean describes(Column column) {
    ColumnName name = column.name;
    if (name.key.length() == 1) {
      return name.key.equals("n") && !column.writesZero();
    }
    // A survey or a camera can be a list, and sites and sessions are seldom numbered from 0.
    return name.key.equals("dead")
        || (column.max() > 1 && name.holds("number", "no", "n", "count"))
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
        && (column.name.suggests(Meaning.TRAIT) || column.name.holds("is", "has"))
        && !column.name.holds("register", "registry");
  }

  // A column such as "any source" marks everyone, and would leave no one to be missed.
  private static boolean union(Draft draft, List<Column> lists, Column column) {
    if (lists.size() < 3
        || lists.size() > Limit.ENOUGH_ROWS.value
        || NumberedColumns.numbered(column)
        || draft.clues.table.lines() < 7) {
      return false;
    }
    return draft.clues.table.rows().stream()
        .allMatch(
            row ->
                Cells.seen(row.cell(column.index)) ? seen(row, lists) > 1 : seen(row, lists) == 0);
  }

  // Dates or record numbers are lists if each is the only entry of some row, and they leave no row
  // empty.
  private static List<Column> filledLists(Draft draft) {
    List<Column> columns =
        Column.both(
            draft.all(ColumnRole.SEEN),
            draft.open(
                column ->
                    HistoryTable.filled(column)
                        && !column.name.suggests(Meaning.NOTE, Meaning.TRAIT)));
    int least = draft.clues.design(Designs.LISTS, Designs.TWO_SAMPLES) ? 2 : 3;
    if (columns.size() < least || !draft.clues.anyNamed(Meaning.ID)) {
      return List.of();
    }
    Set<List<Column>> patterns =
        draft.clues.table.rows().stream()
            .map(
                row ->
                    columns.stream()
                        .filter(column -> !Cells.missing(row.cell(column.index)))
                        .toList())
            .collect(Collectors.toSet());
    List<Column> lists =
        columns.stream()
            .filter(column -> draft.stated(column) || patterns.contains(List.of(column)))
            .toList();
    return lists.size() < least
            || patterns.stream().anyMatch(pattern -> Collections.disjoint(pattern, lists))
        ? List.of()
        : lists.stream().filter(column -> !draft.stated(column)).toList();
  }

  @Override
  public void extend(Draft draft, Slot slot, Claims claims) {
    if (slot.role() != ColumnRole.SEEN) {
      return;
    }
    List<Column> found = draft.all(ColumnRole.SEEN);
    IntSummaryStatistics span = found.stream().mapToInt(column -> column.index).summaryStatistics();
    Table unmarked = draft.clues.table.where(row -> seen(row, found, 1) == 0);
    Predicate<Column> completes =
        column ->
            unmarked.lines() > 1
                && unmarked.rows().stream()
                    .allMatch(
                        row ->
                            column.marks()
                                ? Cells.seen(row.cell(column.index))
                                : !Cells.missing(row.cell(column.index)));
    List<Column> marks = marks(draft);
    boolean run =
        found.stream()
            .allMatch(column -> NumberedColumns.numbered(column) || NumberedColumns.timed(column));
    claims.together(
        Weight.TRACE, "it marks just those who are on another list", run ? List.of() : marks);
    // A column of marks that is numbered or amid the run, or marks all the empty rows, may well be
    // an occasion too.
    claims.together(
        Weight.OPEN,
        "it holds 0 and 1",
        !run
            ? List.of()
            : marks.stream()
                .filter(
                    column ->
                        column.header.isEmpty()
                            || (NumberedColumns.numbered(column)
                                && column.varies()
                                && column.name.suggestsOnly(Meaning.OCCASION))
                            || (column.index > span.getMin() && column.index < span.getMax())
                            || completes.test(column))
                .toList());
    if (!run) {
      claims.each(
          Weight.OPEN,
          "it is filled for all who are on no other list",
          column ->
              HistoryTable.filled(column)
                  && !column.name.suggests(Meaning.NOTE)
                  && column.filled < Limit.MOST_ROWS.value * draft.clues.table.lines()
                  && completes.test(column));
      claims.each(
          Weight.TRACE,
          "",
          column ->
              column.marks()
                  ? !marks.contains(column)
                      && (!describes(column)
                          || (column.onlyMarks() && column.varies() && completes.test(column)))
                  : found.stream().anyMatch(HistoryTable::filled)
                      && HistoryTable.filled(column)
                      && !column.name.suggests(Meaning.NOTE, Meaning.TRAIT));
    }
  }

  @Override
  public void weigh(Draft draft) {
    Clues clues = draft.clues;
    if (!clues.closed.contains(ColumnRole.SEEN)
        && draft.all(ColumnRole.SEEN).stream().anyMatch(draft::stated)) {
      List.copyOf(draft.all(ColumnRole.SEEN)).stream()
          .sorted(Comparator.comparingInt(column -> column.index))
          .forEach(
              column ->
                  draft.give(
                      column,
                      ColumnRole.SEEN,
                      Objects.requireNonNull(draft.uses.get(column)).why()));
    }
    List<Column> found = draft.all(ColumnRole.SEEN);
    boolean timed = found.stream().allMatch(NumberedColumns::timed);
    boolean named =
        draft
                .first(ColumnRole.ID)
                .filter(id -> !LogSigns.likeIds(id) || clues.unique(id))
                .isPresent()
            || draft.has(ColumnRole.FREQUENCY)
            || draft.all(ColumnRole.COVARIATE).stream().anyMatch(column -> !draft.stated(column));
    List<Column> labels =
        draft.free(column -> column.labels() && !column.name.suggests(Meaning.TRAIT, Meaning.NOTE));
    draft.weigh(
        (named || draft.has(ColumnRole.HISTORY)) && draft.support.atLeast(Weight.LIKELY),
        Weight.FOR,
        "each row is an individual or a pattern");
    draft.weigh(
        !named
            && !found.stream().allMatch(column -> column.name.key.matches("y\\d+"))
            && labels.stream()
                .anyMatch(
                    column ->
                        (Subjects.species(column) && clues.unique(column))
                            || (!timed && Subjects.sites(column) && clues.distinguish(labels))),
        Weight.AGAINST,
        "each row is a species or a site");
    // Among many columns of counts, a few rare species hold only 0 and 1.
    boolean taken = draft.support.atLeast(Weight.LIKELY);
    draft.weigh(
        taken
            && !found.isEmpty()
            && (found.stream().filter(column -> column.max() > 1).count() > 1
                || draft
                        .open(
                            column ->
                                column.counts()
                                    && column.min() == 0
                                    && !column.marks()
                                    && column.name.suggestsOnly(Meaning.SPECIES, Meaning.SITE))
                        .size()
                    > found.size() / 2 + 1),
        Weight.AGAINST,
        "the 0/1 columns stand among counts");
    draft.weigh(
        taken
            && !found.isEmpty()
            && !timed
            && found.stream().noneMatch(HistoryTable::filled)
            && clues.table.lines() >= Limit.ENOUGH_ROWS.value
            && share(clues.table, found, 1) < Limit.MOST_ROWS.value,
        Weight.AGAINST,
        "many rows have no mark");
    draft.weigh(
        taken
            && found.stream().filter(column -> column.max() > 1).count()
                > Math.max(1, found.size() / 4),
        Weight.AGAINST,
        "they hold counts themselves");
    draft.weigh(
        !timed
            && clues.table.lines() >= Limit.ENOUGH_ROWS.value
            && taken
            && !found.isEmpty()
            && share(clues.table, found, 2) == 0,
        Weight.AGAINST,
        "no row has two marks, as in dummy codes");
    draft.weigh(
        !draft.has(ColumnRole.ID)
            && !found.isEmpty()
            && found.stream().noneMatch(NumberedColumns::numbered)
            && !timed
            && labels.stream()
                .anyMatch(
                    column ->
                        Subjects.species(column)
                            && column.repeats()
                            && column.distinct > Limit.FEW_LABELS.value),
        Weight.AGAINST,
        "the rows are records of species");
    draft.weigh(clues.unlimited(), Weight.AGAINST, "the occasions are unlimited");
    boolean ordered =
        timed
            || (!draft.has(ColumnRole.FREQUENCY)
                && found.stream()
                    .allMatch(
                        column ->
                            NumberedColumns.numbered(column)
                                && !column.name.key.matches("l\\d+")
                                && !column.name.suggests(
                                    Meaning.SOURCE, Meaning.SITE, Meaning.OBSERVER)));
    draft.infer(
        ReadFlags.ORDER,
        clues.design(Designs.TRAPPING, Designs.REMOVAL) || (ordered && !clues.design(Designs.LISTS))
            ? ReadFlags.Order.TIME
            : ReadFlags.Order.NONE);
    if (timed && !draft.has(ColumnRole.LOST)) {
      draft
          .open(LogSigns::fate)
          .forEach(
              column -> draft.hunches.add(new Draft.Hunch(List.of(column), ColumnRole.LOST, "")));
    }
    if (!timed
        && !clues.closed.contains(ColumnRole.SEEN)
        && found.stream().noneMatch(NumberedColumns::numbered)) {
      draft.warn(
          neverAlone(clues.table, found),
          column ->
              "The column "
                  + column
                  + " was taken as a list or an occasion. "
                  + column.flag(ColumnRole.SEEN)
                  + " confirms that; if it describes individuals, give "
                  + column.flag(ColumnRole.COVARIATE)
                  + ".");
    }
    if (!named
        && !timed
        && !clues.options.has(Options.DESIGN)
        && !clues.options.has(ReadFlags.ORDER)
        && !clues.layoutStated()
        && found.stream().noneMatch(NumberedColumns::numbered)) {
      draft.warn(
          labels.stream()
              .filter(column -> column.text() && column.name.unknown() && clues.unique(column))
              .limit(1)
              .toList(),
          column ->
              "Each row was taken as an individual named by "
                  + column
                  + ". If the rows are sites and the columns species, give --layout sites-by-species; --layout histories says that they are not.");
    }
    if (!draft.has(ColumnRole.ID)) {
      draft.warn(
          draft.open(column -> column.name.key.equals("id")),
          column ->
              "The column "
                  + column
                  + " repeats, so it names no individual, and each row was taken as one. "
                  + column.flag(ColumnRole.COVARIATE)
                  + " confirms that.");
    }
  }

  // Every row is an individual that was seen, so a covariate is never a row's only mark.
  private static List<Column> neverAlone(Table table, List<Column> lists) {
    List<Row> rows = table.rows().subList(0, Math.min(SAMPLE, table.rows().size()));
    if (lists.size() > Limit.ENOUGH_ROWS.value || lists.stream().anyMatch(HistoryTable::filled)) {
      return List.of();
    }
    double all = (double) rows.stream().mapToLong(Row::copies).sum();
    ToDoubleFunction<Column> share = column -> share(table, List.of(column), 1);
    List<Column> never =
        lists.stream()
            .filter(
                column ->
                    rows.stream()
                        .noneMatch(
                            row -> Cells.seen(row.cell(column.index)) && seen(row, lists) == 1))
            .toList();
    return never.stream()
        .filter(
            column ->
                (column.name.key.length() > 1
                        && column.name.suggests(Meaning.SETTING, Meaning.FATE))
                    || (never.size() <= lists.size() - 2
                        && Limit.SOLE_MARKS.value
                            <= lists.stream()
                                .mapToDouble(
                                    other ->
                                        other.equals(column)
                                            ? share.applyAsDouble(other)
                                            : 1 - share.applyAsDouble(other))
                                .reduce(all, (a, b) -> a * b)))
        .toList();
  }

  /**
   * Tells whether nearly every row has a mark in some columns and some have two, as histories do.
   */
  static boolean likeHistories(Table table, List<Column> marks) {
    return share(table, marks, 1) >= Limit.MARKED_SHARE.value && share(table, marks, 2) > 0;
  }

  // The share of the first lines that have at least some marks.
  private static double share(Table table, List<Column> marks, int least) {
    List<Row> rows = table.rows().subList(0, Math.min(SAMPLE, table.rows().size()));
    return (double)
            rows.stream()
                .filter(row -> seen(row, marks, least) == least)
                .mapToLong(Row::copies)
                .sum()
        / (double) rows.stream().mapToLong(Row::copies).sum();
  }

  private static int seen(Row row, List<Column> marks) {
    return seen(row, marks, marks.size());
  }

  private static int seen(Row row, List<Column> marks, int most) {
    int seen = 0;
    for (int j = 0; j < marks.size() && seen < most; j++) {
      seen += Cells.seen(row.cell(marks.get(j).index)) ? 1 : 0;
    }
    return seen;
  }
}
