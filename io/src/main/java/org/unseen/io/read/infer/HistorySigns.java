package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.*;
import static org.unseen.io.read.infer.Scale.Weight.*;
import static org.unseen.io.read.words.Meaning.*;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.layout.HistoryTable;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/**
 * The signs of histories: a column of strings such as 01101, or a 0/1 column for each occasion or
 * list.
 */
final class HistorySigns extends Signs {
  private static final Fact FILLED_LIST = all(HistoryTable::filled, not(says(NOTE, TRAIT)));

  private final Marks marks = new Marks(this);
  private final List<Column> found = draft.all(ColumnRole.SEEN);

  HistorySigns(Draft draft, Slot slot) {
    super(draft, slot);
  }

  @Override
  boolean adds() {
    return slot.role() == ColumnRole.SEEN;
  }

  @Override
  void find() {
    switch (slot.role()) {
      case LOST -> byName(is(LOST));
      case HISTORY -> {
        byName(
            any(
                key("ch"),
                all(
                    any(is(HISTORY), not(MARKS)),
                    value(cell -> cell.matches("'?[01.]+([.,].*)?|\\w*0\\w*")))));
        Fact digits =
            all(
                column -> column.distinct > 2,
                mostly(Cells::binary),
                not(MARKS, value(cell -> Cells.figure(cell) && !Cells.binary(cell))));
        each(SHAPE, "strings of 0s and 1s", allows(CAPTURES, DETECTED), digits);
      }
      case SEEN -> findMarks();
      case ID -> findLabel(not(MARKS));
      default -> {
        // A column n or count may be each individual's captures, and not a number of individuals.
        Fact sums = column -> everyRow(row -> number(row, column) == (double) captures(row));
        draft.give(
            open(COUNTS, VARIES, not(key("freq.*")), sums),
            ColumnRole.COVARIATE,
            "it adds up each row's captures");
        List<Column> pattern = draft.all(ColumnRole.SEEN, ColumnRole.HISTORY);
        int t =
            found.isEmpty()
                ? pattern.get(0).values().mapToInt(String::length).max().orElse(1)
                : found.size();
        new TallySigns(this).find(pattern, Math.pow(2, t) - 1);
      }
    }
  }

  private long captures(Row row) {
    return found.isEmpty()
        ? row.cell(draft.one(ColumnRole.HISTORY).index)
            .chars()
            .filter(digit -> digit == '1')
            .count()
        : Marks.seen(row, found, found.size());
  }

  private void findMarks() {
    List<List<Column>> runs = NumberedColumns.runs(free(not(clues.rows::describes)));
    runs =
        runs.stream()
            .filter(
                run -> 2 * count(run, any(MARKS, not(FILLED))) >= run.size() && some(run, MARKS))
            .toList();
    // A run that is the same in every row describes the occasions.
    rivals(
        NAME,
        "one of a numbered run of 0/1 columns",
        runs.size() == 1 ? runs : runs.stream().filter(run -> some(run, VARIES)).toList());
    // The states of a multi-state study, or repeats within an occasion, are small numbers.
    runs = NumberedColumns.runs(open(SPARSE, column -> column.max() <= Limit.MOST_PASSES.value));
    rivals(
        OPEN,
        "one of a numbered run of codes",
        runs.stream().filter(run -> run.size() > 2).toList());
    List<Column> plain = marks.plain();
    together(
        NAME,
        "one of a sequence of 0/1 columns",
        those(plain, TIMED, given(count(plain, TIMED) >= Math.min(3, plain.size()))));
    // A column such as "any source" marks everyone, and would leave no one to be missed.
    Fact union =
        all(
            given(plain.size() > 2 && plain.size() <= Limit.ENOUGH_ROWS.value && lines > 6),
            not(NUMBERED),
            column ->
                everyRow(
                    row ->
                        Marks.seen(row, plain, 2) == (Cells.seen(row.cell(column.index)) ? 2 : 0)));
    together(
        SHAPE,
        "it holds 0 and 1",
        those(plain, not(in(those(plain, union).stream().limit(1).toList()))));
    together(
        SHAPE, "it is filled only for those on it", plain.isEmpty() ? filledLists() : List.of());
  }

  // Dates or record numbers are lists if each is the only entry of some row, and they leave no row
  // empty.
  private List<Column> filledLists() {
    List<Column> columns = Column.both(found, open(FILLED_LIST));
    int least = clues.design(Designs.LISTS, Designs.TWO_SAMPLES) ? 2 : 3;
    if (columns.size() < least || !anyNamed(ID)) {
      return List.of();
    }
    Set<List<Column>> patterns =
        table.split(row -> those(columns, column -> column.filled(row))).keySet();
    List<Column> lists =
        those(columns, any(draft::stated, column -> patterns.contains(List.of(column))));
    return those(
        lists,
        not(draft::stated),
        given(
            lists.size() >= least
                && patterns.stream().allMatch(pattern -> some(pattern, in(lists)))));
  }

  @Override
  void extend() {
    if (slot.role() != ColumnRole.SEEN) {
      return;
    }
    Table unmarked = table.where(row -> Marks.seen(row, found, 1) == 0);
    Fact completes =
        column ->
            unmarked.lines() > 1
                && unmarked.rows().stream()
                    .allMatch(
                        row ->
                            column.marks()
                                ? Cells.seen(row.cell(column.index))
                                : column.filled(row));
    List<Column> plain = marks.plain();
    if (every(found, any(NUMBERED, TIMED))) {
      // Marks that are numbered or amid the run, or fill its empty rows, may well be an occasion
      // too.
      IntSummaryStatistics span = Arrays.stream(Column.indices(found)).summaryStatistics();
      Fact amid = column -> column.index > span.getMin() && column.index < span.getMax();
      together(
          OPEN,
          "it holds 0 and 1",
          those(plain, any(not(HEADED), all(NUMBERED, VARIES, allows(OCCASION)), amid, completes)));
      return;
    }
    together(TRACE, "it marks just those who are on another list", plain);
    each(
        OPEN,
        "it is filled for all who are on no other list",
        FILLED_LIST,
        column -> column.filled < Limit.MOST_ROWS.value * lines,
        completes);
    each(
        TRACE,
        "",
        MARKS,
        not(in(plain)),
        any(not(Marks.DESCRIBES), all(ONLY_MARKS, VARIES, completes)));
    each(TRACE, "", FILLED_LIST, given(some(found, HistoryTable::filled)));
  }

  @Override
  void weigh() {
    if (!clues.closed.contains(ColumnRole.SEEN) && some(found, draft::stated)) {
      columns(in(found)).forEach(column -> draft.give(column, ColumnRole.SEEN, draft.why(column)));
    }
    boolean timed = every(found, TIMED);
    boolean named =
        some(draft.all(ColumnRole.ID), any(not(LIKE_IDS), clues::unique))
            || draft.has(ColumnRole.FREQUENCY)
            || some(draft.all(ColumnRole.COVARIATE), not(draft::stated));
    boolean taken = draft.supported(LIKELY) && !found.isEmpty();
    boolean lists = !timed && every(found, not(NUMBERED));
    List<Column> labels = free(LABELS, not(says(TRAIT, NOTE)));
    Fact subject =
        any(
            all(OF_SPECIES, clues::unique),
            all(OF_SITES, column -> !timed && clues.distinguish(labels)));
    int counts = count(found, ABOVE_ONE);
    draft.weigh(
        FOR,
        "each row is an individual or a pattern",
        (named || found.isEmpty()) && draft.supported(LIKELY));
    draft.weigh(
        AGAINST,
        "each row is a species or a site",
        !named && !every(found, key("y\\d+")) && some(labels, subject));
    draft.weigh(
        AGAINST,
        "the rows are records of species",
        lists && !draft.has(ColumnRole.ID) && some(labels, OF_SPECIES, REPEATS, not(FEW)));
    // Among many columns of counts, a few rare species hold only 0 and 1.
    draft.weigh(
        AGAINST,
        "the 0/1 columns stand among counts",
        taken
            && (counts > 1
                || open(SPARSE, not(MARKS), allows(SPECIES, SITE)).size() > found.size() / 2 + 1));
    draft.weigh(
        AGAINST, "they hold counts themselves", taken && counts > Math.max(1, found.size() / 4));
    draft.weigh(AGAINST, "the occasions are unlimited", clues.unlimited());
    if (taken && !timed && enoughRows() && !some(found, HistoryTable::filled)) {
      draft.weigh(AGAINST, "many rows have no mark", marks.share(found, 1) < Limit.MOST_ROWS.value);
      draft.weigh(AGAINST, "no row has two marks, as in dummy codes", marks.share(found, 2) == 0);
    }
    boolean ordered =
        timed
            || (!draft.has(ColumnRole.FREQUENCY)
                && every(found, NUMBERED, not(key("l\\d+"), says(SOURCE, SITE, OBSERVER))));
    ordered =
        clues.design(Designs.TRAPPING, Designs.REMOVAL)
            || (ordered && !clues.design(Designs.LISTS));
    draft.infer(ReadFlags.ORDER, ordered ? ReadFlags.Order.TIME : ReadFlags.Order.NONE);
    draft.leave(
        open(LogSigns.OF_FATES, given(timed && !draft.has(ColumnRole.LOST))), ColumnRole.LOST, "");
    if (lists && !clues.closed.contains(ColumnRole.SEEN) && !some(found, HistoryTable::filled)) {
      draft.warn(
          marks.neverAlone(found),
          "was taken as a list or an occasion, and may describe individuals",
          ColumnRole.SEEN,
          ColumnRole.COVARIATE);
    }
    if (lists
        && !named
        && !clues.options.has(Options.DESIGN)
        && !clues.options.has(ReadFlags.ORDER)
        && !clues.layoutStated()) {
      draft.warn(
          those(labels, TEXT, UNKNOWN, clues::unique),
          "was taken to name individuals, and may name the sites of a table of species",
          ColumnRole.ID,
          ColumnRole.SITE);
    }
    draft.warn(
        open(key("id"), given(!draft.has(ColumnRole.ID))),
        "repeats, so each row was taken as another individual",
        ColumnRole.COVARIATE,
        ColumnRole.ID);
  }
}
