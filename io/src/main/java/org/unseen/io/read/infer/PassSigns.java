package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.*;
import static org.unseen.io.read.infer.Scale.Weight.*;
import static org.unseen.io.read.words.Meaning.*;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.layout.Efforts;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.words.ColumnName;
import org.unseen.io.read.words.Terms;

/** The signs of removal with a row for each pass, or for each individual. */
final class PassSigns extends CatchSigns {
  /** It holds a few labels such as "Pass 2". */
  static final Fact NAMES_PASSES =
      all(
          TEXT,
          VARIES,
          FEW,
          mostly(cell -> Terms.number(cell) > 0),
          any(is(PASS), mostly(cell -> new ColumnName(cell).suggests(PASS))));

  private static final Fact TOTALS = all(word("total"), says(ID, TOTAL));

  private final List<Column> pass = draft.all(ColumnRole.PASS);
  private final boolean removal = clues.design(Designs.REMOVAL);
  private final boolean effort = draft.has(ColumnRole.EFFORT);

  PassSigns(Draft draft, Slot slot) {
    super(draft, slot);
  }

  @Override
  void find() {
    switch (slot.role()) {
      case PASS -> {
        byName(not(NUMBERED), any(COUNTS, key("pass")));
        each(NAME, "its values name passes", NAMES_PASSES);
        String why = "the numbers 1, 2, 3";
        if (slot.least() == 0) {
          named(OCCASION, FROM_ONE, given(effort || removal));
          first(
              SHAPE,
              why,
              open(FROM_ONE, VARIES, not(says(ID, CAPTURES, SITE, RECORD)), clues::unique));
        }
        each(
            removal ? OPEN : REMOTE,
            why,
            given(removal || slot.least() > 0),
            FROM_ONE,
            VARIES,
            REPEATS,
            allows(OCCASION, VISIT),
            column -> column.max() <= Limit.MOST_PASSES.value);
      }
      case CATCH -> findCatch();
      case AREA -> findArea();
      default -> named(EFFORT, AMOUNTS);
    }
  }

  private void findCatch() {
    Fact counts = all(COUNTS, not(DERIVED, DURATION));
    byName(not(NUMBERED, DERIVED));
    Stream.of(COUNT, CAPTURES, FREQUENCY, TOTAL).forEach(meaning -> named(meaning, COUNTS));
    each(WORD, ITS_NAME, counts, TOTALS);
    // Numbers before the passes name sites, if every pass comes once under each.
    for (Column numbers : those(pass, REPEATS)) {
      Fact before = column -> column.index < numbers.index;
      List<Column> sites =
          open(
              before,
              COUNTS,
              UNKNOWN,
              site -> 2L * site.distinct <= site.filled && clues.distinguish(pass, site));
      if (!sites.isEmpty() && !clues.distinguish(columns(LABEL, before), numbers)) {
        draft.give(sites.get(0), ColumnRole.SITE, "each pass comes once under it");
      }
    }
    List<Column> unnamed =
        open(
            counts,
            not(YEARS),
            any(
                allows(ID, SPECIES),
                all(OF_SITES, not(is(SITE)), given(some(pass, clues::unique)))));
    boolean series =
        pass.isEmpty()
            ? effort && every(unnamed, VARIES) && some(columns(), step)
            : every(unnamed, any(BINOMIAL, this::falls));
    together(
        series ? LIKELY : OPEN,
        "the catches of one species or site",
        those(unnamed, given(unnamed.size() > 1)));
    each(
        unnamed.size() == 1 && !pass.isEmpty() && (series || draft.has(ColumnRole.SITE))
            ? SHAPE
            : OPEN,
        "whole numbers",
        unnamed);
  }

  @Override
  void weigh() {
    super.weigh();
    List<Column> steps = open(step);
    List<Column> catches = draft.all(ColumnRole.CATCH);
    if (catches.isEmpty()) {
      weighIndividuals(pass.get(0));
    } else {
      boolean named = some(pass, any(draft::stated, says(PASS), NAMES_PASSES));
      boolean caught = some(catches, any(draft::stated, says(CATCH)));
      boolean ordered = !pass.isEmpty() || !steps.isEmpty();
      boolean shown = named || (effort && (caught || ordered));
      boolean small = columns().size() <= 3 + clues.rows.by.size() && falls(catches.get(0));
      draft.weigh(
          FOR, "the catches have their passes or efforts", shown && draft.supported(LIKELY));
      draft.weigh(AGAINST, "nothing names the passes or the effort", !shown && !(small && caught));
      draft.weigh(
          AGAINST,
          "nothing names a catch",
          !shown && !caught && (!small || clues.options.has(ReadFlags.OCCASIONS)));
      draft.weigh(
          AGAINST,
          "the counts are of something else",
          !named && !caught && (anyNamed(SPECIES, DISTANCE) || !ordered));
      draft.weigh(AGAINST, "nothing orders the rows", catches.size() > 1 && !ordered);
    }
    draft.give(steps, ColumnRole.DATE, "it dates the passes");
    if (!effort) {
      doubtEfforts();
    }
  }

  // Each row is one individual if every pass has many, and nothing names or counts them.
  private void weighIndividuals(Column numbers) {
    boolean many =
        numbers.varies()
            && !(Math.max(numbers.distinct, numbers.max()) > Limit.MOST_PASSES.value)
            && clues.rows.whole.lines() >= 4L * numbers.distinct;
    List<Column> unnamed = open(COUNTS, UNKNOWN, not(HAS_UNIT, key("tl|fl|sl")));
    boolean counted =
        anyOpen(COUNTS, not(NUMBERED), any(says(CATCH), TOTALS, is(COUNT, FREQUENCY, CAPTURES)))
            || (!unnamed.isEmpty()
                && 2L * profile.combinations(columns(LABEL), numbers) > numbers.filled);
    draft.weigh(FOR, "each pass has many rows", many && !counted && draft.supported(NAME));
    draft.weigh(AGAINST, "the rows are not individuals", !many || counted);
    draft.weigh(
        AGAINST,
        "the rows have counts, ids or distances",
        counted || anyOpen(any(all(says(ID), LIKE_IDS), says(DISTANCE))));
    draft.doubt(
        those(pass, not(REPEATS)), "Each pass has one row, and no column was found for its catch.");
    for (Column column :
        those(unnamed, given(!counted), leastAtMost(1), not(ONLY_MARKS, fixedBy(columns(LABEL))))) {
      draft.doubt(
          column,
          "could be a measurement of each individual, or the number in the row",
          as(ColumnRole.CATCH, "It is the number in the row", List.of(column)));
    }
  }

  // An effort differs between the passes of a site, and not within one.
  private void doubtEfforts() {
    List<Column> labels = Column.both(draft.all(ColumnRole.SITE), free(LABEL, not(says(EFFORT))));
    Fact possible =
        any(
            DURATION,
            all(
                NUMERIC,
                POSITIVE,
                any(allows(LENGTH), all(OF_SITES, given(some(pass, clues::unique))))));
    for (Column column : open(VARIES, not(DERIVED), any(possible, says(EFFORT)))) {
      List<Column> others = those(labels, not(column::equals));
      if (!profile.determine(others, column)
          && (pass.isEmpty() || profile.determine(Column.both(others, pass), column))) {
        draft.give(column, ColumnRole.IGNORE, "it does not affect the catch");
        draft.doubt(
            column,
            "could be the effort of each pass"
                + (possible.test(column) ? "" : ", but is not in numbers"),
            as(ColumnRole.EFFORT, "It is the effort", List.of(column)));
      }
    }
    List<Column> clocks =
        open(CLOCK, FILLED, mostly(cell -> cell.contains(":") && Efforts.amount(cell)));
    ToDoubleFunction<Row> took =
        row ->
            Efforts.of(table, row, clocks.get(1).index)
                - Efforts.of(table, row, clocks.get(0).index);
    if (clocks.size() == 2
        && table.rows().stream().mapToDouble(took).filter(Double::isFinite).distinct().count()
            > 1) {
      draft.warnings.add(
          "The columns "
              + Notes.some(clocks)
              + " show that the passes took different times, but all were taken as equal. If the time was the effort, add a column of durations headed effort; "
              + clocks.get(0).flag(ColumnRole.IGNORE)
              + " says that it was not.");
    }
  }

  private boolean falls(Column column) {
    return some(pass, by -> profile.falls(by, column, Limit.FALL.value));
  }
}
