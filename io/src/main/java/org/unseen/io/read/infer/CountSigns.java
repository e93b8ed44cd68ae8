package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.*;
import static org.unseen.io.read.infer.Scale.Weight.*;
import static org.unseen.io.read.words.Meaning.*;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.core.spi.LayoutDescriptor.Values;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.layout.CountTable;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.source.ReadFlags;

/**
 * The signs of how often each individual was seen, or of a table of how many were seen how often.
 */
final class CountSigns extends Signs {
  private static final Fact WHOLE = all(COUNTS, not(YEARS, says(ID, TRAIT, SETTING, PASS, RECORD)));

  private final List<Column> labels =
      draft.all(draft.has(ColumnRole.ID) ? ColumnRole.ID : ColumnRole.SPECIES);
  private final boolean species = draft.has(ColumnRole.SPECIES);

  CountSigns(Draft draft, Slot slot) {
    super(draft, slot);
  }

  @Override
  void find() {
    switch (slot.role()) {
      case ID ->
          findLabel(
              not(all(COUNTS, given(columns().size() == 2 && some(columns(), TEXT, OF_SPECIES)))));
      case SPECIES ->
          together(
              NAME,
              "it names species",
              those(
                  species(),
                  given(labels.isEmpty()),
                  any(clues::unique, not(UNKNOWN, given(clues.design(Designs.REGISTER))))));
      case CAPTURES -> {
        byName();
        if (draft.layout.equals(CountTable.FREQUENCIES)) {
          findClasses();
        } else {
          findCounts();
        }
      }
      default -> {
        Column times = draft.one(ColumnRole.CAPTURES);
        if (times.name.suggests(CAPTURES) || draft.stated(times)) {
          new TallySigns(this).find(List.of(times), Math.min(times.max(), 20));
        }
        together(
            SHAPE,
            "whole numbers beside classes that each come once",
            open(WHOLE, given(open(WHOLE).size() == 1 && once(times))));
      }
    }
  }

  private boolean once(Column times) {
    return clues.distinguish(free(TEXT, REPEATS), times);
  }

  // Rising times that each come once, beside numbers that fall away. The times are the denser: 1,
  // 2, 3, 5 beside 80, 30, 9, 1.
  private void findClasses() {
    NumberedColumns.runs(free(COUNTS)).forEach(run -> veto(in(run)));
    List<Column> both = Column.both(open(WHOLE), draft.all(ColumnRole.FREQUENCY));
    if (both.size() != 2 || draft.has(ColumnRole.ID) || !anyOpen(WHOLE)) {
      return;
    }
    Fact tallies = any(all(says(FREQUENCY), not(Column::rising)), OF_SPECIES);
    Column times =
        Collections.min(
            open(WHOLE),
            Comparator.comparing(tallies::test)
                .thenComparingDouble(
                    column -> column.max() * column.filled / column.distinct / column.distinct));
    Column count = both.get(1 - both.indexOf(times));
    boolean counted =
        clues.options.has(ReadFlags.OCCASIONS)
            || clues.design(Designs.REGISTER, Designs.RICHNESS, Designs.TRAPPING);
    boolean falls = profile.falls(times, count, Limit.FALL.value);
    Weight weight =
        times.name.suggests(OCCASION, VISIT) && !counted
            ? REMOTE
            : falls && OF_SPECIES.test(count)
                ? NAME
                : falls && (counted || count.name.suggests(FREQUENCY, COUNT) || draft.stated(count))
                    ? SHAPE
                    : counted ? LIKELY : OPEN;
    each(
        weight,
        "numbers from 1 that each come once",
        times::equals,
        leastAtMost(2),
        not(OF_SPECIES, OF_SITES),
        this::once);
  }

  private void findCounts() {
    Fact whole = all(COUNTS, not(YEARS, ROW_NUMBERS));
    List<Column> unnamed =
        open(whole, leastAtMost(1), not(ONLY_MARKS), allows(TOTAL, DETECTED, CATCH));
    // A count that is never 1 or 2 is more likely the size of a herd than how often it was seen.
    Fact small = any(leastAtMost(2), given(species));
    List<Column> named =
        open(
            says(COUNT, FREQUENCY),
            any(whole, all(is(COUNT, FREQUENCY), NUMERIC)),
            any(VARIES, given(!labels.isEmpty())),
            any(small, given(unnamed.isEmpty())));
    // A register may count each individual's records by year or by quarter.
    boolean periods =
        clues.unlimited()
            && draft.has(ColumnRole.ID)
            && every(named, NUMBERED)
            && !anyNamed(CAPTURES);
    for (List<Column> run : NumberedColumns.runs(open(given(periods), any(DATES, SPARSE)))) {
      if (some(run, any(DATES, ABOVE_ONE))) {
        veto(in(run));
        together(
            some(run, any(DATES, says(CAPTURES, COUNT))) ? NAME : LIKELY,
            "one of a numbered run of counts or dates",
            run);
      }
    }
    each(labels.isEmpty() ? SHAPE : WORD, ITS_NAME, named);
    each(
        unnamed.size() != 1 ? REMOTE : species ? SHAPE : LIKELY,
        "whole numbers that start at 1",
        unnamed);
    boolean pair = columns().size() <= 2;
    each(
        pair && species ? SHAPE : REMOTE,
        "whole numbers",
        whole,
        not(ONLY_MARKS),
        small,
        any(UNKNOWN, given(pair)));
  }

  @Override
  void weigh() {
    Column times = draft.one(ColumnRole.CAPTURES);
    if (draft.has(ColumnRole.FREQUENCY)) {
      draft.weigh(FOR, "each class has its frequency", draft.supported(SHAPE));
      if (some(draft.all(ColumnRole.FREQUENCY), mentions(SPECIES))) {
        draft.infer(Options.DESIGN, Designs.RICHNESS);
      }
    } else {
      draft.weigh(
          AGAINST,
          "the rows are classes",
          !clues.layout().equals("counts")
              && Filling.drafts(clues, CountTable.FREQUENCIES).stream()
                  .anyMatch(other -> other.supported(SHAPE)));
      TallySigns tallies =
          new TallySigns(new Claims(draft, Slot.optional(ColumnRole.FREQUENCY, Values.COUNTS)));
      if (times.name.suggests(CAPTURES) && draft.all(ColumnRole.CAPTURES).size() == 1) {
        tallies.find(List.of(times), Math.min(times.max(), 20));
      }
      for (Claim claim : tallies.ranked()) {
        if (claim.weight().atLeast(OPEN)) {
          draft.doubt(
              claim.columns(),
              "The column "
                  + claim.columns().get(0)
                  + " could be the number of individuals in each row.",
              as(ColumnRole.FREQUENCY, "It is", claim.columns()));
        } else if (claim.weight() == TRACE) {
          draft.leave(claim.columns(), ColumnRole.FREQUENCY, "");
        }
      }
    }
    draft.weigh(
        AGAINST,
        "an id or a species has several rows",
        !labels.isEmpty() && !some(labels, clues::unique) && !clues.distinguish(labels));
    draft.weigh(
        AGAINST,
        "other columns count too",
        !times.name.suggests(CAPTURES)
            && !draft.stated(times)
            && (open(MARKS, UNKNOWN).size() > 1
                || anyNamed(PASS, DISTANCE, RECAPTURED, EFFORT)
                || open(SPARSE, allows(COUNT, SITE), not(MARKS)).size() > 1));
  }
}
