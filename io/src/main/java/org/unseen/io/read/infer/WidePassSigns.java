package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.*;
import static org.unseen.io.read.infer.Scale.Weight.*;
import static org.unseen.io.read.words.Meaning.*;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.layout.Efforts;
import org.unseen.io.read.layout.FieldBins;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.words.ColumnName;

/** The signs of removal with a row for each site and a column for each pass. */
final class WidePassSigns extends CatchSigns {
  private static final Fact CATCHES = not(DERIVED, DURATION, says(EFFORT));

  private final List<Column> passes = draft.all(ColumnRole.CATCH);
  private final boolean removal = clues.design(Designs.REMOVAL);

  WidePassSigns(Draft draft, Slot slot) {
    super(draft, slot);
  }

  @Override
  ColumnRole refine(Column column, ColumnRole stated) {
    return stated == ColumnRole.PASS && Collections.frequency(clues.stated.values(), stated) > 1
        ? ColumnRole.CATCH
        : stated;
  }

  @Override
  void find() {
    if (slot.role() == ColumnRole.AREA) {
      findArea();
      return;
    }
    if (slot.role() == ColumnRole.EFFORT) {
      NumberedColumns.runs(open(AMOUNTS, not(DERIVED))).forEach(this::findEfforts);
      // Sites that share a fit must be compared by their effort.
      named(EFFORT, AMOUNTS, not(Fact.NUMBERED), given(Designs.bySite(clues.options)));
      return;
    }
    List<Column> counts =
        open(
            any(COUNTS, not(FILLED, says(NOTE))),
            CATCHES,
            not(
                says(SPECIES, SITE),
                header(".*\\d{3}.*"),
                column -> FieldBins.band(column.header)));
    List<Column> ordinals =
        those(
            counts,
            any(
                column -> column.name.ordinal(),
                header("(?i:pass|run|sweep)[ ._-]?([IV]{1,4}|[A-H])")));
    List<List<Column>> runs =
        Stream.concat(Stream.of(ordinals), NumberedColumns.runs(counts).stream())
            .filter(run -> run.size() > 1 && some(run, ABOVE_ONE, any(not(MARKS), says(PASS))))
            .toList();
    for (List<Column> run : runs) {
      boolean ordinal = run.get(0).name.holds("first") && (fall(run) || !anyNamed(SPECIES));
      together(NAME, ITS_NAME, those(run, given(ordinal || run.get(0).name.suggests(PASS, CATCH))));
    }
    String why = "catches that fall";
    List<List<Column>> falling = runs.stream().filter(this::fall).toList();
    // Each of several species or ages may have a run of its own.
    if (falling.size() > 1
        && falling.stream()
            .allMatch(run -> run.size() == falling.get(0).size() && run.size() > 2)) {
      together(SHAPE, why, falling.stream().flatMap(List::stream).toList());
    }
    rivals(removal ? SHAPE : LIKELY, why, falling);
    rivals(
        OPEN,
        "one of a numbered run",
        runs.stream().filter(run -> removal || run.size() <= Limit.MOST_PASSES.value).toList());
    List<Column> unnamed =
        those(counts, given(runs.isEmpty()), UNKNOWN, FILLED, not(YEARS, MARKS, BINOMIAL));
    if (unnamed.size() <= Limit.MOST_PASSES.value) {
      together(fall(unnamed) ? OPEN : REMOTE, why, unnamed);
    }
  }

  // Species are not listed in an order that nearly every site keeps.
  private boolean fall(List<Column> run) {
    double[] means =
        those(run, FILLED).stream()
            .mapToDouble(pass -> profile.sum(pass) / (double) pass.filled)
            .toArray();
    return means.length > 1
        && means[0] > Limit.FALL.value * means[means.length - 1]
        && Arrays.stream(means).skip(1).allMatch(mean -> mean < means[0]);
  }

  // Times that rise at every site may be times of day, which are left to be asked about.
  private void findEfforts(List<Column> run) {
    boolean rising =
        everyRow(
            row ->
                IntStream.range(1, run.size())
                    .noneMatch(
                        j ->
                            Efforts.of(table, row, run.get(j).index)
                                <= Efforts.of(table, row, run.get(j - 1).index)));
    together(
        NAME,
        ITS_NAME,
        those(
            run,
            given(
                some(
                    run,
                    any(says(EFFORT), all(DURATION, not(all(word("time"), given(rising)))))))));
    together(OPEN, "one for each pass", those(run, given(run.size() == passes.size())));
  }

  @Override
  void extend() {
    List<List<Column>> runs =
        NumberedColumns.runs(open(given(slot.role() == ColumnRole.CATCH), COUNTS, CATCHES));
    rivals(
        OPEN,
        "the catches of another species or age",
        runs.stream().filter(run -> run.size() == passes.size()).toList());
  }

  @Override
  void weigh() {
    super.weigh();
    boolean likely = draft.supported(LIKELY);
    draft.weigh(
        FOR,
        "the catches are named as passes, or fall",
        draft.supported(SHAPE) || (likely && passes.size() > 2 && lines > 1));
    draft.weigh(
        FOR,
        "the rows name both sites and species",
        likely
            && some(columns(), LABELS, is(SPECIES))
            && some(columns(), LABELS, is(SITE), VARIES));
    draft.weigh(
        AGAINST,
        "the rows are passes or individuals",
        some(columns(), is(PASS), COUNTS, VARIES, not(draft::stated))
            || (!draft.supported(NAME)
                && ((anyNamed(ID) && !removal)
                    || (!some(columns(), OF_SITES) && some(columns(), step)))));
    if (passes.size() > 2 && lines > 1 && everyRow(this::cumulative)) {
      draft.weigh(SHAPE, "the numbers are like running totals", !likely);
      draft.doubt(
          passes,
          "The columns "
              + Notes.some(passes)
              + " rise by ever smaller steps, as running totals of removal passes do. If they are, give each pass's own catch instead.");
    }
    // A row of efforts would count as fish, and a 0 for a pass that was not made as a catch.
    Predicate<ColumnName> effort =
        name ->
            (name.is(EFFORT) || TIMES.matcher(name.key).matches())
                && !name.key.matches("hooks|nets|traps?");
    for (Column column : free(TEXT, value(cell -> effort.test(new ColumnName(cell))))) {
      draft.doubt(
          column,
          "seems to have a row for the effort of each pass. Give the efforts in columns of their own, headed effort1, effort2 and so on");
    }
    for (Column made : open(COUNTS, key("passes|(n|no|num|number)(of)?(passes|runs)"))) {
      if (!everyRow(
          row ->
              every(
                  passes,
                  pass -> !(passes.indexOf(pass) >= number(row, made) && pass.filled(row))))) {
        draft.doubt(
            made,
            "says that some rows have catches for more passes than were made. Leave the cell of such a pass empty");
      }
    }
  }

  private boolean cumulative(Row row) {
    double[] sums = passes.stream().mapToDouble(pass -> number(row, pass)).toArray();
    int last = sums.length - 1;
    return sums[last] > sums[0]
        && sums[last] - sums[last - 1] < sums[0] / 2
        && IntStream.range(0, last).allMatch(j -> sums[j + 1] >= sums[j]);
  }
}
