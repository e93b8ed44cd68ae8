package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.*;
import static org.unseen.io.read.infer.Scale.Weight.*;
import static org.unseen.io.read.words.Meaning.*;

import java.util.List;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.words.Cells;

/** What the 0/1 columns of a table show. */
final class Marks extends Claims {
  private static final int SAMPLE = 2000;

  // A survey or a camera can be a list, and sites and sessions are seldom numbered from 0.
  static final Fact DESCRIBES =
      any(
          all(key("n"), not(Column::writesZero)),
          all(
              not(ONE_LETTER),
              any(
                  key("dead"),
                  all(ABOVE_ONE, word("number", "no", "n", "count")),
                  all(
                      is(SITE, SESSION),
                      any(not(ONLY_MARKS), not(VARIES), key("site|session|season"))),
                  is(
                      TRAIT,
                      LOST,
                      MARKED,
                      RECAPTURED,
                      FREQUENCY,
                      COUNT,
                      CAPTURES,
                      NOTE,
                      TOTAL,
                      RELEASED),
                  all(says(TRAIT), key("is.*")),
                  all(is(ID, OCCASION, YEAR), not(ONLY_MARKS)))));

  // A name such as "adult male" or "has tick" is more likely a trait than a list, but not surely.
  private static final Fact LIKE_TRAIT =
      all(any(says(TRAIT), word("is", "has")), not(NUMBERED, word("register", "registry")));

  Marks(Claims others) {
    super(others);
  }

  /** Returns those that no name or flag gives another use. */
  List<Column> plain() {
    List<Column> marks = open(MARKS, not(DESCRIBES, LIKE_TRAIT));
    List<Column> samples = open(ONLY_MARKS, VARIES, is(MARKED, CAPTURES, RECAPTURED));
    return marks.isEmpty() && samples.size() == 2 && likeHistories(samples) ? samples : marks;
  }

  /** Tells whether nearly every row has a mark in some columns and some have two. */
  boolean likeHistories(List<Column> marks) {
    return marks.size() > 1 && share(marks, 1) >= Limit.MARKED_SHARE.value && share(marks, 2) > 0;
  }

  /** Returns the share of the first lines that have at least some marks. */
  double share(List<Column> marks, int least) {
    List<Row> rows = table.rows().subList(0, Math.min(SAMPLE, table.rows().size()));
    double marked =
        (double)
            rows.stream()
                .filter(row -> seen(row, marks, least) == least)
                .mapToLong(Row::copies)
                .sum();
    return marked / (double) rows.stream().mapToLong(Row::copies).sum();
  }

  /** Returns a row's marks, counted up to some number. */
  static int seen(Row row, List<Column> marks, int most) {
    int seen = 0;
    for (int j = 0; j < marks.size() && seen < most; j++) {
      seen += Cells.seen(row.cell(marks.get(j).index)) ? 1 : 0;
    }
    return seen;
  }

  /** Every row is an individual that was seen, so a covariate is never a row's only mark. */
  List<Column> neverAlone(List<Column> lists) {
    List<Column> never =
        lists.size() > Limit.ENOUGH_ROWS.value
            ? List.of()
            : those(
                lists,
                column ->
                    everyRow(
                        row -> !Cells.seen(row.cell(column.index)) || seen(row, lists, 2) > 1));
    Fact unlikely =
        column ->
            never.size() <= lists.size() - 2
                && Limit.SOLE_MARKS.value
                    <= lists.stream()
                        .mapToDouble(
                            other ->
                                Math.abs((other.equals(column) ? 0 : 1) - share(List.of(other), 1)))
                        .reduce((double) lines, (a, b) -> a * b);
    return those(never, any(all(says(SETTING, FATE), not(ONE_LETTER)), unlikely));
  }
}
