package org.unseen.io.read.infer;

import java.util.List;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Meaning;

/** The signs of a column that says how many individuals each row stands for. */
final class TallySigns {
  private TallySigns() {}

  /**
   * Gives the claims.
   *
   * @param pattern the columns that a tally has each combination of once
   * @param possible the number of combinations that there could be
   */
  static void find(Draft draft, Claims claims, List<Column> pattern, double possible) {
    Clues clues = draft.clues;
    claims.byName(column -> column.name.is(Meaning.FREQUENCY) || column.counts());
    List<Column> named =
        draft.open(
            column ->
                column.name.suggests(Meaning.COUNT)
                    && !(column.rowNumbers() && column.distinct > 6)
                    && (column.counts() || (column.name.is(Meaning.COUNT) && column.numeric()))
                    && !(draft.has(ColumnRole.ID) && column.onlyMarks()));
    List<Column> others =
        draft.open(
            column ->
                column.counts()
                    && !column.onlyMarks()
                    && !column.years()
                    && !(column.rowNumbers() && column.index == 0)
                    && (column.name.suggestsOnly(
                            Meaning.TOTAL, Meaning.CAPTURES, Meaning.CATCH, Meaning.DETECTED)
                        || column.name.holds("male", "female")));
    List<Column> counts = named.isEmpty() ? others : named;
    List<Column> measures =
        draft.open(
            column ->
                column.counts()
                    && !column.marks()
                    && column.name.suggests(Meaning.TRAIT, Meaning.SIZE));
    if (!claims.best().isEmpty() || (counts.isEmpty() && measures.isEmpty())) {
      return;
    }
    List<Column> strata =
        draft.free(
            column ->
                column.repeats()
                    && !counts.contains(column)
                    && !(counts.isEmpty() && measures.contains(column))
                    && (column.text()
                        || column.years()
                        || column.onlyMarks()
                        || clues.reserved(column)
                        || column.name.is(Meaning.TRAIT, Meaning.SITE, Meaning.SESSION)));
    boolean once = clues.distinguish(Column.both(pattern, strata));
    // Individuals seldom fill half of the possible patterns without two sharing one.
    boolean full =
        clues.table.lines() > 2
            && clues.table.lines()
                >= Limit.FULL_SHARE.value * possible * clues.profile.combinations(strata);
    boolean anonymous = draft.all(ColumnRole.ID).stream().allMatch(id -> once && id.rowNumbers());
    if (counts.isEmpty()) {
      claims.together(
          Weight.TRACE,
          "",
          once && full && !draft.has(ColumnRole.ID) && clues.table.lines() > 6
              ? measures
              : List.of());
      return;
    }
    Weight weight =
        !named.isEmpty()
            ? (!anonymous
                ? Weight.OPEN
                : once || named.get(0).name.is(Meaning.COUNT) ? Weight.WORD : Weight.LIKELY)
            : once && full && anonymous
                ? Weight.SHAPE
                : once
                        && !draft.has(ColumnRole.ID)
                        && counts.size() == 1
                        && counts.get(0).min() <= 1
                        && clues.table.lines() > 2
                    ? Weight.OPEN
                    : (once && (anonymous || clues.distinguish(pattern)))
                            || (full
                                && clues.profile.combinations(pattern)
                                    > Limit.MOST_ROWS.value * clues.table.lines())
                        ? Weight.TRACE
                        : Weight.REMOTE;
    String why =
        !named.isEmpty()
            ? Draft.BY_ITS_NAME
            : weight == Weight.TRACE ? "" : "whole numbers beside patterns that each come once";
    if (counts.size() == 1 || !weight.atLeast(Weight.OPEN)) {
      claims.together(weight, why, counts);
      return;
    }
    Table table = clues.table;
    for (Column total : counts) {
      if (counts.size() > 2
          && table.rows().stream()
              .allMatch(
                  row ->
                      2 * table.number(row, total.index)
                          == counts.stream()
                              .mapToDouble(part -> table.number(row, part.index))
                              .sum())) {
        claims.together(Weight.SHAPE, "it adds up the other counts", List.of(total));
        counts.stream()
            .filter(part -> !part.equals(total))
            .forEach(part -> draft.give(part, ColumnRole.IGNORE, "it is a part of " + total));
      }
    }
    claims.together(Weight.OPEN, why, counts);
    claims.each(Weight.OPEN, why, counts::contains);
  }
}
