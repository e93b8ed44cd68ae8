package org.unseen.io.read.source;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.unseen.core.Option;

/**
 * How a dated log is split into sessions.
 *
 * @param kind by the calendar, at gaps, or not at all
 * @param days the longest gap within a session, where it is split at gaps
 */
public record SessionRule(Kind kind, int days) {
  public static final SessionRule NONE = new SessionRule(Kind.NONE, 0);

  /** Where a session ends. */
  public enum Kind {
    NONE,
    YEAR,
    MONTH,
    GAP
  }

  static SessionRule parse(String text) {
    if (text.matches("[1-9]\\d{0,5}")) {
      return new SessionRule(Kind.GAP, Integer.parseInt(text));
    }
    return Stream.of(Kind.NONE, Kind.YEAR, Kind.MONTH)
        .filter(kind -> kind.name().equalsIgnoreCase(text))
        .map(kind -> new SessionRule(kind, 0))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(text));
  }

  /** Returns the days of each session, in order. */
  public List<NavigableSet<Long>> split(NavigableSet<Long> all) {
    List<NavigableSet<Long>> sessions = new ArrayList<>();
    for (long day : all) {
      if (sessions.isEmpty() || apart(sessions.get(sessions.size() - 1).last(), day)) {
        sessions.add(new TreeSet<>());
      }
      sessions.get(sessions.size() - 1).add(day);
    }
    return sessions;
  }

  private boolean apart(long day, long next) {
    return kind == Kind.GAP ? next - day > days : !period(day).equals(period(next));
  }

  // A date begins with its year and its month.
  private String period(long day) {
    return LocalDate.ofEpochDay(day)
        .toString()
        .substring(0, kind == Kind.NONE ? 0 : kind == Kind.MONTH ? 7 : 4);
  }

  /**
   * Returns the names of sessions: their years or months where those tell them apart, or else their
   * first days.
   */
  public List<String> names(List<NavigableSet<Long>> sessions) {
    List<String> periods = sessions.stream().map(own -> period(own.first())).toList();
    return Set.copyOf(periods).size() == periods.size()
            && sessions.stream().allMatch(own -> period(own.first()).equals(period(own.last())))
        ? periods
        : sessions.stream().map(own -> LocalDate.ofEpochDay(own.first()).toString()).toList();
  }

  @Override
  public String toString() {
    return kind == Kind.GAP ? Integer.toString(days) : Option.text(kind);
  }
}
