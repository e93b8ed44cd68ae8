package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.ABOVE_ONE;
import static org.unseen.io.read.infer.Fact.COUNTS;
import static org.unseen.io.read.infer.Fact.FILLED;
import static org.unseen.io.read.infer.Fact.LABELS;
import static org.unseen.io.read.infer.Fact.NUMBERED;
import static org.unseen.io.read.infer.Fact.OF_SITES;
import static org.unseen.io.read.infer.Fact.OF_SPECIES;
import static org.unseen.io.read.infer.Fact.REPEATS;
import static org.unseen.io.read.infer.Fact.SPARSE;
import static org.unseen.io.read.infer.Fact.TIMED;
import static org.unseen.io.read.infer.Fact.VARIES;
import static org.unseen.io.read.infer.Fact.all;
import static org.unseen.io.read.infer.Fact.allows;
import static org.unseen.io.read.infer.Fact.any;
import static org.unseen.io.read.infer.Fact.given;
import static org.unseen.io.read.infer.Fact.header;
import static org.unseen.io.read.infer.Fact.is;
import static org.unseen.io.read.infer.Fact.key;
import static org.unseen.io.read.infer.Fact.not;
import static org.unseen.io.read.infer.Fact.says;
import static org.unseen.io.read.infer.Fact.some;
import static org.unseen.io.read.infer.Fact.word;
import static org.unseen.io.read.infer.Scale.Weight.AGAINST;
import static org.unseen.io.read.infer.Scale.Weight.FOR;
import static org.unseen.io.read.infer.Scale.Weight.NAME;
import static org.unseen.io.read.infer.Scale.Weight.OPEN;
import static org.unseen.io.read.infer.Scale.Weight.REMOTE;
import static org.unseen.io.read.infer.Scale.Weight.RULED_OUT;
import static org.unseen.io.read.infer.Scale.Weight.SHAPE;
import static org.unseen.io.read.infer.Scale.Weight.WORD;
import static org.unseen.io.read.words.Meaning.CAPTURES;
import static org.unseen.io.read.words.Meaning.COUNT;
import static org.unseen.io.read.words.Meaning.DATE;
import static org.unseen.io.read.words.Meaning.DETECTED;
import static org.unseen.io.read.words.Meaning.DISTANCE;
import static org.unseen.io.read.words.Meaning.EFFORT;
import static org.unseen.io.read.words.Meaning.FREQUENCY;
import static org.unseen.io.read.words.Meaning.ID;
import static org.unseen.io.read.words.Meaning.MONTH;
import static org.unseen.io.read.words.Meaning.OCCASION;
import static org.unseen.io.read.words.Meaning.PASS;
import static org.unseen.io.read.words.Meaning.SESSION;
import static org.unseen.io.read.words.Meaning.SETTING;
import static org.unseen.io.read.words.Meaning.SPECIES;
import static org.unseen.io.read.words.Meaning.TOTAL;
import static org.unseen.io.read.words.Meaning.TRAIT;
import static org.unseen.io.read.words.Meaning.VISIT;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.layout.FieldBins;
import org.unseen.io.read.layout.PassTable;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;

/** The signs of repeated counts: a column for each visit to a site, or a row for each. */
final class VisitSigns extends CatchSigns {
  private final boolean wide = draft.layout.equals(PassTable.SITES_BY_VISITS);
  private final boolean stated = clues.design(Designs.REPEATED_COUNTS);

  VisitSigns(Draft draft, Slot slot) {
    super(draft, slot);
  }

  @Override
  ColumnRole refine(Column column, ColumnRole role) {
    boolean counts =
        Set.of(ColumnRole.CATCH, ColumnRole.FREQUENCY, ColumnRole.CAPTURES).contains(role);
    return !stated
        ? role
        : counts
            ? (wide ? ColumnRole.VISIT : ColumnRole.FREQUENCY)
            : role == ColumnRole.OCCASION ? ColumnRole.VISIT : role;
  }

  @Override
  void find() {
    switch (slot.role()) {
      case AREA -> findArea();
      case EFFORT -> {
        NumberedColumns.runs(
                open(given(wide), AMOUNTS, any(says(EFFORT), all(DURATION, not(word("time"))))))
            .forEach(run -> together(NAME, ITS_NAME, run));
        named(EFFORT, AMOUNTS, not(NUMBERED));
      }
      case FREQUENCY -> {
        Stream.of(COUNT, FREQUENCY, CAPTURES, TOTAL)
            .forEach(meaning -> named(meaning, COUNTS, not(NUMBERED)));
        each(WORD, ITS_NAME, COUNTS, key("y|abundance"));
        each(REMOTE, "whole numbers", given(stated), SPARSE, allows(SPECIES));
      }
      default -> {
        if (wide) {
          findColumns();
        } else {
          Fact recurs = all(LABELS, VARIES, REPEATS, not(NUMBERED));
          named(VISIT, recurs);
          each(WORD, ITS_NAME, recurs, any(is(OCCASION), key("survey")));
        }
      }
    }
  }

  private void findColumns() {
    List<List<Column>> runs =
        NumberedColumns.runs(
                open(
                    any(COUNTS, not(FILLED)),
                    not(DERIVED, DURATION, column -> FieldBins.band(column.header)),
                    any(
                        allows(COUNT, VISIT, OCCASION, SESSION, CAPTURES, DETECTED),
                        word("count", "counts"),
                        given(stated),
                        TIMED),
                    not(says(SETTING, EFFORT, TRAIT, DATE))))
            .stream()
            .filter(run -> some(run, stated ? FILLED : ABOVE_ONE))
            .toList();
    Fact ofVisits = any(says(VISIT), header("(?i)survey.*"));
    rivals(NAME, ITS_NAME, runs.stream().filter(run -> ofVisits.test(run.get(0))).toList());
    rivals(
        SHAPE,
        ITS_NAME,
        runs.stream()
            .filter(
                run ->
                    any(says(COUNT), word("count", "counts"), all(given(stated), key("[yc]\\d+")))
                            .test(run.get(0))
                        && run.get(0).name.key.length() > (stated ? 0 : 3))
            .toList());
    rivals(
        stated && runs.size() == 1 ? SHAPE : OPEN,
        "one of a numbered run",
        runs.stream().filter(run -> stated || run.size() <= Limit.MOST_PASSES.value).toList());
    together(
        OPEN,
        "they hold counts",
        open(given(stated && runs.isEmpty()), SPARSE, allows(COUNT, VISIT, OCCASION, MONTH)));
  }

  @Override
  void weigh() {
    super.weigh();
    List<Column> visits = draft.all(ColumnRole.VISIT);
    boolean sited = some(columns(), OF_SITES, VARIES);
    draft.weigh(
        FOR,
        "the counts are named as visits to sites",
        wide ? draft.supported(NAME) : sited && !visits.isEmpty());
    draft.weigh(
        AGAINST,
        "nothing names the visits to sites",
        !wide && !stated && (!sited || visits.isEmpty()));
    draft.weigh(
        AGAINST,
        "the rows are individuals, or records of species",
        !stated
            && (anyNamed(ID, DISTANCE, PASS) || (!wide && some(columns(), OF_SPECIES, VARIES))));
    draft.weigh(RULED_OUT, "one site cannot show how sites differ", lines < 2);
  }
}
