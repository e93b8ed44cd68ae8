package org.unseen.io.read.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.spatial.Effort;
import org.unseen.core.spatial.TrapLayout;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.Row;

/** The traps of one session, with the effort of each on each occasion. */
final class TrapSession {
  final List<Long> occasions;
  private final TrapRows traps;
  private final Map<TrapLayout.Trap, double[]> efforts = new LinkedHashMap<>();
  private final Map<String, List<TrapLayout.Trap>> byName = new HashMap<>();

  /**
   * Joins the rows of each trap, as those of two cameras at one station.
   *
   * @param kept whether an occasion is one of the session's own, and not left out by a filter
   */
  TrapSession(
      TrapRows traps,
      TrapUse use,
      List<TrapRows.Entry> entries,
      List<Long> all,
      LongPredicate kept) {
    this.traps = traps;
    int[] own = IntStream.range(0, all.size()).filter(j -> kept.test(all.get(j))).toArray();
    occasions = Arrays.stream(own).mapToObj(all::get).toList();
    Map<Row, TrapLayout.Trap> byRow =
        entries.stream().collect(Collectors.toMap(TrapRows.Entry::row, TrapRows.Entry::trap));
    Faults.check(
        entries.stream().map(TrapRows.Entry::row).toList(),
        row -> {
          double[] written = use.efforts(row, all);
          add(
              row,
              Objects.requireNonNull(byRow.get(row)),
              Arrays.stream(own).mapToDouble(j -> written[j]).toArray());
        });
  }

  private void add(Row row, TrapLayout.Trap trap, double[] own) {
    List<TrapLayout.Trap> namesakes =
        byName.computeIfAbsent(trap.name(), name -> new ArrayList<>());
    // A camera that is moved is in two places on that one day.
    long allowed = traps.columns.deployed().isPresent() ? 1 : 0;
    for (TrapLayout.Trap other : namesakes) {
      if (!other.equals(trap)
          && IntStream.range(0, own.length).filter(j -> own[j] > 0 && effort(other, j) > 0).count()
              > allowed) {
        throw traps
            .columns
            .table()
            .fault(
                row,
                traps.columns.name().orElseThrow().index,
                "An earlier row gives this trap another place at the same time. Give each trap one name and one place.");
      }
    }
    if (!efforts.containsKey(trap)) {
      namesakes.add(trap);
    }
    efforts.merge(
        trap,
        own,
        (earlier, later) ->
            IntStream.range(0, own.length)
                .mapToDouble(j -> Math.max(earlier[j], later[j]))
                .toArray());
  }

  private double effort(TrapLayout.Trap trap, int occasion) {
    double[] own = efforts.get(trap);
    return own == null ? 0 : own[occasion];
  }

  /** Returns the traps that had some effort. */
  Stream<TrapLayout.Trap> inUse() {
    return efforts.entrySet().stream()
        .filter(trap -> Arrays.stream(trap.getValue()).anyMatch(effort -> effort > 0))
        .map(Map.Entry::getKey);
  }

  /** Returns the trap of a name that worked on a day. */
  Optional<TrapLayout.Trap> working(String name, long day) {
    int occasion = occasion(day);
    return byName.getOrDefault(name, List.of()).stream()
        .filter(trap -> occasion >= 0 && effort(trap, occasion) > 0)
        .findFirst();
  }

  /** Returns the index of a day, or a negative number. */
  int occasion(long day) {
    return Collections.binarySearch(occasions, day);
  }

  /** Returns the session among all the traps of a study. Equal occasions share one effort. */
  TrapLayout.Session among(String name, List<TrapLayout.Trap> all) {
    double[][] byTrap =
        all.stream()
            .map(trap -> efforts.getOrDefault(trap, new double[occasions.size()]))
            .toArray(double[][]::new);
    Map<Effort, Effort> distinct = new HashMap<>();
    return new TrapLayout.Session(
        name,
        IntStream.range(0, occasions.size())
            .mapToObj(
                j ->
                    distinct.computeIfAbsent(
                        Effort.of(byTrap.length, trap -> byTrap[trap][j]), same -> same))
            .toList());
  }
}
