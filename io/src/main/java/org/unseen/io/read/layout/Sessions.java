package org.unseen.io.read.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.SessionRule;
import org.unseen.io.read.table.Table;

/** The sessions of one group of a dated log. */
public final class Sessions {
  /** A log that can be read session by session. */
  interface Log {
    /** Returns the data of one session, whose occasions lie among some days. */
    Data session(RowReader.Part part, NavigableSet<Long> days, Notes notes);

    /** Returns who was seen in which session. */
    Histories between(Table rows, ToIntFunction<Row> session, Histories.Design sessions);
  }

  private final Log log;
  private final RowReader.Part part;
  private final List<NavigableSet<Long>> days;
  private final List<String> names;
  private final ToIntFunction<Row> session;

  /** Takes rows that all have a day, which is among those that were worked. */
  Sessions(
      Log log,
      RowReader.Part part,
      SessionRule rule,
      NavigableSet<Long> worked,
      ToLongFunction<Row> day) {
    this.log = log;
    this.part = part;
    days = rule.split(worked);
    names = rule.names(days);
    long[] ends = days.stream().mapToLong(NavigableSet::last).toArray();
    session =
        row -> {
          int found = Arrays.binarySearch(ends, day.applyAsLong(row));
          return found < 0 ? -found - 1 : found;
        };
  }

  int size() {
    return days.size();
  }

  /** Adds a group for each session. */
  void addTo(Groups groups, String series) {
    Histories between =
        log.between(
            part.rows(),
            session,
            new Histories.Design(names, true)
                .on(days.stream().map(own -> (own.first() + own.last()) / 2.0).toList()));
    Map<Integer, Table> rows = part.rows().split(session::applyAsInt);
    Map<Integer, Table> efforts = part.effort().split(session::applyAsInt);
    for (int k : efforts.keySet().stream().sorted().toList()) {
      RowReader.Part own =
          new RowReader.Part(
              rows.getOrDefault(k, part.rows().with(List.of())),
              Objects.requireNonNull(efforts.get(k)));
      groups.add(
          (series.isEmpty() ? "" : series + ", ") + names.get(k),
          new Input.Session(series, between, k),
          null,
          notes -> log.session(own, days.get(k), notes));
    }
  }
}
