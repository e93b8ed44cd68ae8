package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.DATES;
import static org.unseen.io.read.infer.Fact.GAPS;
import static org.unseen.io.read.infer.Fact.OF_SITES;
import static org.unseen.io.read.infer.Fact.YEARS;
import static org.unseen.io.read.infer.Fact.allows;
import static org.unseen.io.read.infer.Fact.any;
import static org.unseen.io.read.infer.Fact.every;
import static org.unseen.io.read.infer.Fact.not;
import static org.unseen.io.read.infer.Fact.says;
import static org.unseen.io.read.infer.Fact.some;
import static org.unseen.io.read.infer.Fact.those;
import static org.unseen.io.read.words.Meaning.DATE;
import static org.unseen.io.read.words.Meaning.MONTH;
import static org.unseen.io.read.words.Meaning.SESSION;
import static org.unseen.io.read.words.Meaning.TRAIT;
import static org.unseen.io.read.words.Meaning.YEAR;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.layout.Calendar;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.SessionRule;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Terms;

/**
 * The signs that the days of a log fall in sessions: clusters that lie far apart beside the gaps
 * within them.
 */
final class SessionSigns extends Claims {
  SessionSigns(Claims others) {
    super(others);
  }

  /** Infers any sessions, and tells whether the dates then account for the periods of the study. */
  boolean find() {
    List<Column> dates =
        draft.has(ColumnRole.DATE) ? draft.all(ColumnRole.DATE) : besideOccasions();
    if (clues.options.has(ReadFlags.SESSIONS) || dates.isEmpty()) {
      return !dates.isEmpty();
    }
    // The user has said what the occasions or the periods are, or that this is another kind of
    // study.
    if (Stream.of(ReadFlags.OCCASIONS, MethodOptions.TOTAL).anyMatch(clues.options::has)
        || clues.options.get(ReadFlags.ORDER) == ReadFlags.Order.NONE
        || (clues.options.has(Options.DESIGN) && !clues.design(Designs.TRAPPING))
        || some(clues.rows.by, any(YEARS, DATES, says(SESSION, YEAR, MONTH)))) {
      return false;
    }
    Optional<SessionRule> rule =
        rule(clues.rows.whole.table, List.of(), dates)
            .or(
                () ->
                    clues.rows.selecting.isEmpty()
                        ? Optional.empty()
                        : rule(table, those(clues.rows.by, OF_SITES), dates));
    rule.ifPresent(found -> draft.infer(ReadFlags.SESSIONS, found));
    return rule.isPresent();
  }

  // Numbered occasions still have dates, if every row gives one.
  private List<Column> besideOccasions() {
    List<Column> dates =
        open(
            DATES,
            not(GAPS),
            allows(DATE),
            not(says(TRAIT)),
            not(fixedBy(draft.all(ColumnRole.ID))));
    if (dates.size() != 1 || days(clues.rows.whole.table, dates).isEmpty()) {
      return List.of();
    }
    draft.give(dates, ColumnRole.DATE, "it dates the occasions");
    return dates;
  }

  private Optional<ToLongFunction<Row>> days(Table rows, List<Column> dates) {
    try {
      ToLongFunction<Row> day = Calendar.dates(rows, dates, clues.options);
      for (Row row : rows.rows()) {
        long unused = day.applyAsLong(row);
      }
      return Optional.of(day);
    } catch (Unclear unreadable) {
      return Optional.empty();
    }
  }

  private Optional<SessionRule> rule(Table rows, List<Column> sites, List<Column> dates) {
    Table dated = rows.where(row -> every(dates, column -> column.filled(row)));
    return days(dated, dates)
        .flatMap(
            day -> {
              IdentityHashMap<Table, NavigableSet<Long>> worked = new IdentityHashMap<>();
              Profile.split(dated, sites)
                  .forEach(
                      site ->
                          worked.put(
                              site,
                              site.rows().stream()
                                  .map(day::applyAsLong)
                                  .collect(Collectors.toCollection(TreeSet::new))));
              long[] gaps =
                  worked.values().stream()
                      .flatMapToLong(
                          own ->
                              own.tailSet(own.first(), false).stream()
                                  .mapToLong(
                                      next -> next - Objects.requireNonNull(own.lower(next))))
                      .distinct()
                      .sorted()
                      .toArray();
              return IntStream.range(1, gaps.length)
                  .filter(
                      k ->
                          gaps[k] >= Limit.SESSION_BREAK.value
                              && gaps[k] >= Limit.SESSION_CONTRAST.value * gaps[k - 1])
                  .mapToObj(
                      k ->
                          new SessionRule(
                              SessionRule.Kind.GAP,
                              (int) Math.sqrt((double) gaps[k] * gaps[k - 1])))
                  .filter(
                      rule ->
                          worked.entrySet().stream()
                              .anyMatch(
                                  site ->
                                      standAlone(rule.split(site.getValue()), site.getKey(), day)))
                  .findFirst();
            });
  }

  // Sessions can be analysed alone if several, and at least half, have a recapture of their own.
  private boolean standAlone(
      List<NavigableSet<Long>> sessions, Table rows, ToLongFunction<Row> day) {
    NavigableSet<Long> starts =
        sessions.stream().map(NavigableSet::first).collect(Collectors.toCollection(TreeSet::new));
    List<Column> ids = draft.all(ColumnRole.ID);
    List<Column> when =
        draft.all(draft.has(ColumnRole.OCCASION) ? ColumnRole.OCCASION : ColumnRole.DATE);
    long fruitful =
        rows
            .where(row -> some(ids, id -> Terms.names(row.cell(id.index))))
            .split(row -> Objects.requireNonNull(starts.floor(day.applyAsLong(row))))
            .values()
            .stream()
            .filter(own -> kinds(own, Column.both(ids, when)) > kinds(own, ids))
            .count();
    return fruitful > 1 && 2 * fruitful >= sessions.size();
  }

  private static int kinds(Table rows, List<Column> columns) {
    return Arrays.stream(Profile.keys(rows.rows(), columns)).max().orElse(-1) + 1;
  }
}
