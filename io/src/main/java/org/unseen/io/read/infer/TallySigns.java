package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.*;
import static org.unseen.io.read.infer.Scale.Weight.*;
import static org.unseen.io.read.words.Meaning.*;

import java.util.List;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.profile.Column;

/** The signs of a column that says how many individuals each row stands for. */
final class TallySigns extends Claims {
  TallySigns(Claims others) {
    super(others);
  }

  /**
   * Makes the claims, given the columns that a tally has each combination of once, and how many
   * there could be.
   */
  void find(List<Column> pattern, double possible) {
    byName(any(is(FREQUENCY), COUNTS));
    boolean ids = draft.has(ColumnRole.ID);
    List<Column> named =
        open(
            says(COUNT),
            any(COUNTS, all(is(COUNT), NUMERIC)),
            not(all(ROW_NUMBERS, column -> column.distinct > 6), all(ONLY_MARKS, given(ids))));
    List<Column> counts =
        !named.isEmpty()
            ? named
            : open(
                COUNTS,
                any(allows(TOTAL, CAPTURES, CATCH, DETECTED), word("male", "female")),
                not(ONLY_MARKS, YEARS, all(ROW_NUMBERS, column -> column.index == 0)));
    List<Column> claimants =
        counts.isEmpty() ? open(COUNTS, not(MARKS), says(TRAIT, SIZE)) : counts;
    if (!best().isEmpty() || claimants.isEmpty()) {
      return;
    }
    List<Column> strata =
        free(
            REPEATS,
            not(in(claimants)),
            any(TEXT, YEARS, ONLY_MARKS, clues::reserved, is(TRAIT, SITE, SESSION)));
    boolean once = clues.distinguish(Column.both(pattern, strata));
    // Individuals seldom fill half of the possible patterns without two sharing one.
    boolean full =
        lines > 2 && lines >= Limit.FULL_SHARE.value * possible * profile.combinations(strata);
    boolean anonymous = every(draft.all(ColumnRole.ID), ROW_NUMBERS, given(once));
    String why = named.isEmpty() ? "whole numbers beside patterns that each come once" : ITS_NAME;
    Weight weight = REMOTE;
    if (counts.isEmpty()) {
      weight = once && full && !ids && lines > 6 ? TRACE : REMOTE;
    } else if (!named.isEmpty()) {
      weight = !anonymous ? OPEN : once || named.get(0).name.is(COUNT) ? WORD : LIKELY;
    } else if (once && full && anonymous) {
      weight = SHAPE;
    } else if (once && !ids && counts.size() == 1 && counts.get(0).min() <= 1 && lines > 2) {
      weight = OPEN;
    } else if ((once && (anonymous || clues.distinguish(pattern)))
        || (full && profile.combinations(pattern) > Limit.MOST_ROWS.value * lines)) {
      weight = TRACE;
    }
    if (counts.size() == 1 || !weight.atLeast(OPEN)) {
      together(weight, weight == TRACE ? "" : why, claimants);
      return;
    }
    Fact sum =
        total ->
            counts.size() > 2
                && everyRow(
                    row ->
                        2 * number(row, total)
                            == counts.stream().mapToDouble(part -> number(row, part)).sum());
    first(SHAPE, "it adds up the other counts", those(counts, sum));
    draft.give(
        those(counts, not(in(best())), given(!best().isEmpty())),
        ColumnRole.IGNORE,
        "it is a part of the total");
    together(OPEN, why, counts);
    each(OPEN, why, in(counts));
  }
}
