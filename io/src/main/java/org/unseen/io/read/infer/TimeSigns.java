package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.*;
import static org.unseen.io.read.infer.Scale.Weight.*;
import static org.unseen.io.read.words.Meaning.*;

import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.layout.CaptureLog;
import org.unseen.io.read.layout.SpatialLog;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Dates;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.ColumnName;

/** The signs of the columns that say when each capture in a log was made. */
final class TimeSigns extends Claims {
  private static final Fact DATED =
      all(
          FILLED,
          not(says(TRAIT)),
          any(DATES, is(DATE), all(says(DATE), COUNTS, not(leastAtMost(366)))));

  /** It holds dates or is named for occasions. */
  static final Fact OF_TIMES = any(DATED, says(OCCASION));

  private final List<Column> ids = draft.all(ColumnRole.ID);
  private final Fact changes = not(fixedBy(ids));

  TimeSigns(Claims others) {
    super(others);
  }

  void findDate() {
    List<Column> dated = free(DATED);
    named(DATE, DATED);
    each(SHAPE, "it holds dates", DATED);
    if (dated.size() > 1) {
      veto(not(changes), given(some(dated, changes)));
      veto(GAPS, not(is(DATE)), given(some(dated, not(GAPS), changes)));
    }
    together(NAME, "a part of the date", dated.isEmpty() ? parts() : List.of());
  }

  private List<Column> parts() {
    Fact day = all(COUNTS, column -> column.max() <= 31);
    List<Column> parts =
        Stream.of(free(says(YEAR), COUNTS), free(says(MONTH), FILLED), free(says(DAY), day))
            .flatMap(some -> some.stream().limit(1))
            .distinct()
            .toList();
    // Days that run from 1 within one month may as well be numbered occasions.
    if (parts.size() == 3
        || (parts.size() == 2
            && parts.get(0).name.is(MONTH)
            && (parts.get(1).min() > 1 || parts.get(0).varies()))) {
      return parts;
    }
    // A year with two neighbours on one side, of which the nearer could be months.
    List<Column> small = free(day, POSITIVE, UNKNOWN);
    for (Column year : free(YEARS)) {
      for (Column far :
          those(small, column -> Math.abs(column.index - year.index) == 2 && column.max() > 12)) {
        Column month = profile.columns().get((year.index + far.index) / 2);
        if (small.contains(month) && month.max() <= 12) {
          return List.of(year, month, far);
        }
      }
    }
    return List.of();
  }

  void findOccasion() {
    Column date =
        columns(DATED, not(says(OCCASION))).stream()
            .min(Comparator.comparingInt(column -> column.name.rank(DATE)))
            .orElse(null);
    if (date != null) {
      // Beside dates, a day may be that of the month, and numbers that start again are no
      // occasions.
      Fact numbers =
          all(
              NUMERIC,
              VARIES,
              any(not(says(DAY)), all(FROM_ONE, column -> 2 * column.distinct <= date.distinct)),
              column -> inOrder(column, date));
      named(OCCASION, numbers);
      // Where sites are worked on different days, a round has one date at each.
      Fact round =
          column ->
              column.distinct > 2
                  && column.distinct < date.distinct
                  && some(
                      columns(OF_SITES), site -> profile.determine(List.of(site, column), date));
      each(
          WORD,
          "it numbers the rounds of dates",
          is(SESSION, VISIT),
          not(key("session|season|trip")),
          FROM_ONE,
          round,
          numbers);
    } else if (parts().isEmpty()) {
      named(OCCASION, any(is(OCCASION), COUNTS));
      List<Column> steps = open(any(REPEATS, YEARS), VARIES, LABELS, changes);
      those(best(), not(DATES))
          .forEach(
              best ->
                  those(steps, FEW, not(best::equals, fixedBy(List.of(best))))
                      .forEach(round -> doubtRound(round, best)));
      each(
          WORD,
          "its values come in an order",
          those(steps, TEXT, FEW, not(value(cell -> !new ColumnName(cell).ordinal()))));
      List<Column> years = those(steps, any(YEARS, is(YEAR)));
      List<Column> months = those(steps, is(MONTH));
      List<Column> numbered =
          those(
              steps,
              COUNTS,
              column -> column.min() == 1 && 3 * column.distinct > 2 * column.max(),
              allows(SESSION, PASS, VISIT, MONTH));
      String why = "it changes within an individual";
      together(
          SHAPE,
          "years that change within an individual",
          those(years, given(years.size() == 1 && months.isEmpty() && numbered.isEmpty())));
      together(OPEN, why, months.isEmpty() ? months : Column.both(years, months));
      each(numbered.size() == 1 && years.isEmpty() ? LIKELY : OPEN, why, numbered);
      each(OPEN, why, those(steps, any(in(years), says(SESSION, VISIT, OCCASION))));
      each(
          REMOTE,
          why,
          those(
              steps,
              allows(SITE, SETTING),
              any(all(COUNTS, column -> 2L * column.distinct < column.filled), all(TEXT, FEW))));
    }
  }

  // Night 1 of the second round is not night 1 of the first.
  private void doubtRound(Column round, Column occasion) {
    String again = "may hold rounds in each of which the numbers of " + occasion + " start again";
    Unclear.Answer inTurn = as(ColumnRole.OCCASION, "The rounds in turn", List.of(round, occasion));
    if (round.name.suggests(PASS, VISIT, OCCASION, MONTH)) {
      draft.doubt(round, again, inTurn, splitBy(round));
    } else if (round.name.is(SESSION, YEAR)) {
      draft.answers.add(inTurn);
    } else if (round.name.unknown()
        && profile.combinations(ids, occasion, round) > profile.combinations(ids, occasion)) {
      draft.warnings.add(
          "The column "
              + round
              + " "
              + again
              + ". If so, give "
              + ReadFlags.quoted(inTurn.args())
              + "; if not, "
              + round.flag(ColumnRole.IGNORE)
              + ".");
    }
  }

  // Whether the dates of each number come before those of the next: in all, in each group, or at
  // each site.
  private boolean inOrder(Column occasion, Column date) {
    Table dated = table.where(date::filled);
    ToLongFunction<Row> days;
    try {
      days = Dates.of(dated, date.index, clues.options.get(ReadFlags.DATES));
    } catch (Unclear e) {
      // Dates that cannot be read still show it if no date has two numbers and a number has
      // several.
      return !(profile.determine(date, occasion)
          && date.distinct >= 2 * occasion.distinct
          && anyNamed(SESSION));
    }
    Predicate<Table> ordered =
        rows -> {
          SortedMap<Double, LongSummaryStatistics> spans = new TreeMap<>();
          rows.rows()
              .forEach(
                  row ->
                      spans
                          .computeIfAbsent(
                              Math.abs(number(row, occasion)), key -> new LongSummaryStatistics())
                          .accept(days.applyAsLong(row)));
          List<LongSummaryStatistics> each = List.copyOf(spans.values());
          return IntStream.range(1, each.size())
              .allMatch(k -> each.get(k - 1).getMax() <= each.get(k).getMin());
        };
    return Profile.split(dated, clues.rows.by).stream().allMatch(ordered)
        || some(
            columns(is(SITE), VARIES),
            site ->
                site.distinct < date.distinct
                    && Profile.split(dated, List.of(site)).stream().allMatch(ordered));
  }

  /** Numbered occasions outrank dates, unless the user has stated the dates alone. */
  void weigh() {
    List<Column> dates = draft.all(ColumnRole.DATE);
    if (draft.has(ColumnRole.OCCASION)) {
      draft.weigh(
          AGAINST,
          "the dates are stated",
          !dates.isEmpty() && !some(draft.all(ColumnRole.OCCASION), draft::stated));
    } else if (!some(dates, draft::stated)) {
      Fact numbered = all(not(in(dates)), not(DATED));
      draft.weigh(
          AGAINST,
          "the occasions are numbered",
          Filling.drafts(
                  clues,
                  draft.layout.takes(ColumnRole.TRAP) ? SpatialLog.NUMBERED : CaptureLog.NUMBERED)
              .stream()
              .anyMatch(
                  other ->
                      other.weight(ColumnRole.OCCASION).atLeast(WORD)
                          && some(other.all(ColumnRole.OCCASION), numbered)));
    }
  }
}
