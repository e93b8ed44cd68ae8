package org.unseen.io.read.infer;

import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.layout.CaptureLog;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.recode.Subjects;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Dates;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.ColumnName;
import org.unseen.io.read.words.Meaning;

/** The signs of the columns that say when each capture in a log was made. */
final class TimeSigns {
  private TimeSigns() {}

  private static boolean dated(Column column) {
    return column.filled > 0
        && !column.name.suggests(Meaning.TRAIT)
        && (column.dates()
            || column.name.is(Meaning.DATE)
            || (column.name.suggests(Meaning.DATE) && column.counts() && column.min() > 366));
  }

  /** Returns the first column that holds dates or is named for occasions, if there is one. */
  static List<Column> candidates(Clues clues) {
    return clues.columns(column -> dated(column) || column.name.suggests(Meaning.OCCASION)).stream()
        .limit(1)
        .toList();
  }

  static boolean timed(Clues clues) {
    return !candidates(clues).isEmpty();
  }

  private static boolean changes(Draft draft, Column column) {
    return !draft.clues.profile.determine(draft.all(ColumnRole.ID), column);
  }

  static void findDate(Draft draft, Claims claims) {
    List<Column> dated = draft.free(TimeSigns::dated);
    claims.named(Meaning.DATE, dated::contains);
    claims.each(Weight.SHAPE, "it holds dates", dated::contains);
    if (dated.size() > 1 && dated.stream().anyMatch(column -> changes(draft, column))) {
      claims.veto(column -> !changes(draft, column));
    }
    if (dated.stream().anyMatch(column -> !column.gaps && changes(draft, column))) {
      claims.veto(column -> column.gaps && !column.name.is(Meaning.DATE));
    }
    if (dated.isEmpty()) {
      claims.together(Weight.NAME, "a part of the date", parts(draft));
    }
  }

  private static List<Column> parts(Draft draft) {
    List<Column> parts =
        Stream.of(Meaning.YEAR, Meaning.MONTH, Meaning.DAY)
            .flatMap(
                part ->
                    draft
                        .free(
                            column ->
                                column.name.suggests(part)
                                    && column.filled > 0
                                    && (part == Meaning.MONTH
                                        || (column.counts()
                                            && (part == Meaning.YEAR || column.max() <= 31))))
                        .stream()
                        .limit(1))
            .distinct()
            .toList();
    // Days that run from 1 within one month may as well be numbered occasions.
    if (parts.size() == 3
        || (parts.size() == 2
            && parts.get(0).name.is(Meaning.MONTH)
            && (parts.get(1).min() > 1 || parts.get(0).varies()))) {
      return parts;
    }
    // A year with two neighbours on one side, of which the nearer could be months.
    List<Column> columns = draft.clues.columns();
    List<Column> small =
        draft.free(
            column ->
                column.counts()
                    && column.min() >= 1
                    && column.max() <= 31
                    && column.name.unknown());
    for (Column year : draft.free(Column::years)) {
      for (Column day : small) {
        Column month = columns.get((year.index + day.index) / 2);
        if (Math.abs(day.index - year.index) == 2
            && small.contains(month)
            && month.max() <= 12
            && day.max() > 12) {
          return List.of(year, month, day);
        }
      }
    }
    return List.of();
  }

  static void findOccasion(Draft draft, Claims claims) {
    Clues clues = draft.clues;
    Optional<Column> date =
        clues.columns(column -> dated(column) && !column.name.suggests(Meaning.OCCASION)).stream()
            .min(Comparator.comparingInt(column -> column.name.rank(Meaning.DATE)));
    if (date.isPresent()) {
      // Beside dates, a day may be the weekday, and numbers that start again are no occasions.
      Predicate<Column> numbered =
          column ->
              column.numeric()
                  && column.varies()
                  && (!column.name.suggests(Meaning.DAY)
                      || (Clues.fromOne(column) && 2 * column.distinct <= date.get().distinct))
                  && inOrder(clues, column, date.get());
      claims.named(Meaning.OCCASION, numbered);
      claims.each(
          Weight.WORD,
          "it numbers the rounds of dates",
          column ->
              column.name.is(Meaning.SESSION, Meaning.VISIT)
                  && !column.name.key.matches("session|season|trip")
                  && Clues.fromOne(column)
                  && column.distinct > 2
                  && column.distinct < date.get().distinct
                  && numbered.test(column)
                  && oneDateEach(clues, column, date.get()));
      return;
    }
    if (!parts(draft).isEmpty()) {
      return;
    }
    claims.named(Meaning.OCCASION, column -> column.name.is(Meaning.OCCASION) || column.counts());
    List<Column> steps =
        draft.open(
            column ->
                (column.repeats() || column.years())
                    && column.varies()
                    && column.labels()
                    && changes(draft, column));
    claims.each(
        Weight.WORD,
        "its values come in an order",
        column ->
            steps.contains(column)
                && column.text()
                && column.distinct <= Limit.FEW_LABELS.value
                && !column.any(cell -> !new ColumnName(cell).ordinal()));
    List<Column> years =
        steps.stream().filter(column -> column.years() || column.name.is(Meaning.YEAR)).toList();
    List<Column> months = steps.stream().filter(column -> column.name.is(Meaning.MONTH)).toList();
    List<Column> best = claims.best();
    // Night 1 of the second round is not night 1 of the first.
    List<Column> rounds =
        best.isEmpty() || best.get(0).dates()
            ? List.of()
            : steps.stream()
                .filter(
                    column ->
                        !best.contains(column)
                            && column.distinct <= Limit.FEW_LABELS.value
                            && !clues.profile.determine(best, column))
                .toList();
    for (Column round : rounds) {
      String again =
          "The numbers of " + best.get(0) + " may start again in each value of " + round + ".";
      Unclear.Answer inTurn =
          Unclear.Answer.of(
              "The rounds in turn",
              ReadFlags.ROLES,
              round.handle() + "=occasion," + best.get(0).handle() + "=occasion");
      if (round.name.suggests(Meaning.PASS, Meaning.VISIT, Meaning.OCCASION, Meaning.MONTH)) {
        draft.doubt(
            List.of(round),
            again,
            inTurn,
            Unclear.Answer.of("One analysis for each", ReadFlags.BY, round.handle()));
      } else if (round.name.is(Meaning.SESSION, Meaning.YEAR)) {
        draft.answers.add(inTurn);
      } else if (round.name.unknown()
          && clues.profile.combinations(draft.all(ColumnRole.ID), best.get(0), round)
              > clues.profile.combinations(draft.all(ColumnRole.ID), best.get(0))) {
        draft.warn(
            List.of(round),
            column ->
                again
                    + " If so, give "
                    + ReadFlags.quoted(inTurn.args())
                    + "; if not, "
                    + round.flag(ColumnRole.IGNORE)
                    + ".");
      }
    }
    List<Column> numbered =
        steps.stream()
            .filter(
                column ->
                    column.counts()
                        && column.min() == 1
                        && 3 * column.distinct > 2 * column.max()
                        && column.name.suggestsOnly(
                            Meaning.SESSION, Meaning.PASS, Meaning.VISIT, Meaning.MONTH))
            .toList();
    String why = "numbers that change within an individual";
    if (years.size() == 1 && months.isEmpty() && numbered.isEmpty()) {
      claims.together(Weight.SHAPE, "it holds years that change within an individual", years);
    }
    claims.together(Weight.OPEN, why, months.isEmpty() ? List.of() : Column.both(years, months));
    claims.each(
        numbered.size() == 1 && years.isEmpty() ? Weight.LIKELY : Weight.OPEN,
        why,
        numbered::contains);
    claims.each(
        Weight.OPEN,
        why,
        column ->
            steps.contains(column)
                && (years.contains(column)
                    || column.name.suggests(Meaning.SESSION, Meaning.VISIT, Meaning.OCCASION)));
    claims.each(
        Weight.REMOTE,
        why,
        column ->
            steps.contains(column)
                && column.name.suggestsOnly(Meaning.SITE, Meaning.SETTING)
                && (column.counts()
                    ? 2 * column.distinct < column.filled
                    : column.distinct <= Limit.FEW_LABELS.value));
  }

  // Where sites are worked on different days, a round has one date at each.
  private static boolean oneDateEach(Clues clues, Column round, Column date) {
    return clues.columns(Subjects::sites).stream()
        .anyMatch(site -> clues.profile.determine(List.of(site, round), date));
  }

  // Whether the dates of each number come before those of the next: in all, in each group, or at
  // each site.
  private static boolean inOrder(Clues clues, Column occasion, Column date) {
    Table table = clues.table.where(row -> !Cells.missing(row.cell(date.index)));
    ToLongFunction<Row> days;
    try {
      days = Dates.of(table, date.index, clues.options.get(ReadFlags.DATES));
    } catch (Unclear e) {
      // Dates that cannot be read still show it if no date has two numbers and a number has
      // several.
      return !(clues.profile.determine(date, occasion)
          && date.distinct >= 2 * occasion.distinct
          && clues.anyNamed(Meaning.SESSION));
    }
    return Stream.concat(
            Stream.of(clues.rows.by),
            clues
                .columns(
                    column ->
                        column.name.is(Meaning.SITE)
                            && column.varies()
                            && column.distinct < date.distinct)
                .stream()
                .map(List::of))
        .anyMatch(
            place ->
                table
                    .split(row -> place.stream().map(column -> row.code(column.index)).toList())
                    .values()
                    .stream()
                    .allMatch(
                        rows -> {
                          SortedMap<Double, LongSummaryStatistics> spans = new TreeMap<>();
                          rows.rows()
                              .forEach(
                                  row ->
                                      spans
                                          .computeIfAbsent(
                                              Math.abs(table.number(row, occasion.index)),
                                              key -> new LongSummaryStatistics())
                                          .accept(days.applyAsLong(row)));
                          List<LongSummaryStatistics> ordered = List.copyOf(spans.values());
                          return IntStream.range(1, ordered.size())
                              .allMatch(
                                  k -> ordered.get(k - 1).getMax() <= ordered.get(k).getMin());
                        }));
  }

  /** Numbered occasions outrank dates, unless the user has stated the dates alone. */
  static void weigh(Draft draft) {
    boolean numbered = draft.has(ColumnRole.OCCASION);
    boolean overruled =
        numbered
            && draft.has(ColumnRole.DATE)
            && draft.all(ColumnRole.OCCASION).stream().noneMatch(draft::stated);
    draft.weigh(overruled, Weight.AGAINST, "the dates are stated");
    if (!numbered && draft.all(ColumnRole.DATE).stream().noneMatch(draft::stated)) {
      Draft other = new Draft(draft.clues, CaptureLog.NUMBERED);
      draft.uses.forEach(
          (column, use) -> {
            if (use.role() == ColumnRole.ID || draft.stated(column)) {
              other.give(column, use.role(), use.why());
            }
          });
      Claims occasions = new Claims(other, CaptureLog.NUMBERED.descriptor().slots().get(1));
      findOccasion(other, occasions);
      draft.weigh(
          occasions.ranked().stream()
              .anyMatch(
                  claim ->
                      claim.weight().atLeast(Weight.WORD)
                          && !claim.columns().equals(draft.all(ColumnRole.DATE))),
          Weight.AGAINST,
          "the occasions are numbered");
    }
  }
}
