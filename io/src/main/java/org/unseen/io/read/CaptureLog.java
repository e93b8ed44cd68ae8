package org.unseen.io.read;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;

/** A row for each capture, with an id and an occasion number or a date. */
final class CaptureLog implements Layout {
  // The id of secr's row for a session or an occasion with no capture.
  private static final String NO_ONE = "NONE";

  private final int id;
  private final int when;
  private final Calendar calendar;

  private static final class Individual {
    final SortedSet<Long> days = new TreeSet<>();
    final Row first;
    boolean lost;

    Individual(Row first) {
      this.first = first;
    }
  }

  CaptureLog(Table table, Options options, Collection<String> notes) {
    id = table.require(Role.ID);
    int occasion = table.column(Role.OCCASION);
    // Beside dates, a column headed day may be the weekday or the day of the month.
    boolean byDate =
        table.has(Role.DATE)
            && (occasion < 0 || Cells.key(table.header().get(occasion)).equals("day"))
            && !options.has(ReadOptions.COLUMNS);
    when = table.require(byDate ? Role.DATE : Role.OCCASION);
    calendar = new Calendar(table, when, options, notes);
  }

  @Override
  public String description() {
    return "A log with a row for each capture; the occasions are its "
        + (calendar.dated() ? "dates." : "occasion numbers.");
  }

  @Override
  public Data read(Table table, Collection<String> notes) {
    requireOne(table, Role.SESSION);
    requireOne(table, Role.SPECIES);
    Map<String, Individual> individuals = new HashMap<>();
    NavigableSet<Long> used = new TreeSet<>();
    Set<Integer> changing =
        new HashSet<>(List.of(id, when, table.column(Role.DATE), table.column(Role.LOST)));
    Faults.check(
        table.rows(),
        row -> {
          if (Cells.missing(row.cell(id))) {
            throw table.fault(
                row,
                id,
                "Give each capture the id of its individual, or "
                    + NO_ONE
                    + " for a day with no capture.");
          }
          long day = calendar.day(table, row);
          used.add(day);
          if (!row.cell(id).equals(NO_ONE)) {
            Individual individual =
                individuals.computeIfAbsent(row.cell(id), key -> new Individual(row));
            individual.days.add(day);
            individual.lost |=
                calendar.lost(row)
                    || (table.has(Role.LOST)
                        && Cells.mark(row.cell(table.column(Role.LOST))) == Cells.Mark.SEEN);
            IntStream.range(0, row.cells().size())
                .filter(c -> !row.cell(c).equalsIgnoreCase(individual.first.cell(c)))
                .forEach(changing::add);
          }
        });
    List<Long> occasions = calendar.occasions(table, used, notes);
    long repeats =
        Row.copies(table.rows().stream().filter(row -> !row.cell(id).equals(NO_ONE)).toList())
            - individuals.values().stream().mapToLong(individual -> individual.days.size()).sum();
    if (repeats > 0) {
      notes.add("Repeat captures within an occasion count once: " + repeats + ".");
    }
    Ids.warnOfLookalikes(individuals.keySet(), notes);
    List<Individual> all =
        individuals.values().stream()
            .sorted(Comparator.comparingLong(individual -> individual.first.line()))
            .toList();
    // A covariate differs among individuals, and never within one.
    IntStream.range(0, table.header().size()).filter(c -> !table.varies(c)).forEach(changing::add);
    return Histories.of(
        new Histories.Design(occasions.stream().map(calendar::name).toList(), true),
        all.stream().map(individual -> history(individual, occasions)).toList(),
        all.stream().mapToLong(individual -> 1).toArray(),
        CovariateColumns.of(
            table, all.stream().map(individual -> individual.first).toList(), changing));
  }

  private static History history(Individual individual, List<Long> occasions) {
    History history =
        History.of(
            individual.days.stream()
                .mapToInt(day -> Collections.binarySearch(occasions, day))
                .toArray());
    return individual.lost ? history.lostOnCapture() : history;
  }

  private static void requireOne(Table table, Role role) {
    int column = table.column(role);
    if (table.varies(column)) {
      String name = table.header().get(column);
      throw table.refusal(
          "The log holds more than one "
              + role.header()
              + ". Give --by "
              + name
              + " or --where "
              + name
              + "=VALUE.");
    }
  }
}
