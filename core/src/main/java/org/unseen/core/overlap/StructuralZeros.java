package org.unseen.core.overlap;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Histories;

/**
 * The lists that could not have held each row: those that the data mark so, and those that hold no
 * one in a category, or beyond some value of a number, where many would be expected.
 */
public final class StructuralZeros {
  /** A list misses everyone where it should hold this many about once in a thousand times. */
  public static final double TELLING = 7;

  private static final int NAMED = 5;

  private final Histories data;
  private final int[] closed;
  private final List<String> notes = new ArrayList<>();

  /**
   * Examines at most 30 lists against some columns. A row with a missing value is passed over.
   *
   * @param least for a column, the number that an empty category must be expected to have on the
   *     list
   */
  public StructuralZeros(
      Histories data, List<Covariate> columns, ToDoubleFunction<Covariate> least) {
    this.data = data;
    closed = new int[data.size()];
    Arrays.setAll(
        closed, row -> Arrays.stream(data.history(row).unsampled()).map(list -> 1 << list).sum());
    // Each column is judged by itself, so that their order changes nothing.
    int[] marked = closed.clone();
    for (int j = 0; j < data.occasions(); j++) {
      int list = j;
      for (Covariate column : data.caught(list) == 0 ? List.<Covariate>of() : columns) {
        NavigableMap<Double, Tally> tallies = new TreeMap<>();
        for (int row = 0; row < closed.length; row++) {
          if ((marked[row] >> list & 1) == 0 && Double.isFinite(column.value(row))) {
            long count = data.count(row);
            tallies.merge(
                column.value(row),
                new Tally(count, data.history(row).seen(list) ? count : 0),
                Tally::plus);
          }
        }
        if (column.levels().isEmpty()) {
          closeEnd(list, column, tallies, "below");
          closeEnd(list, column, tallies.descendingMap(), "above");
        } else {
          closeLevels(list, column, tallies, least.applyAsDouble(column));
        }
      }
    }
  }

  private record Tally(long seen, long held) {
    static final Tally NONE = new Tally(0, 0);

    Tally plus(Tally other) {
      return new Tally(seen + other.seen, held + other.held);
    }
  }

  private void closeLevels(int list, Covariate column, Map<Double, Tally> tallies, double least) {
    Tally reached =
        tallies.values().stream().filter(tally -> tally.held > 0).reduce(Tally.NONE, Tally::plus);
    double share = (double) reached.held / reached.seen;
    NavigableSet<Double> empty = new TreeSet<>(tallies.keySet());
    empty.removeIf(
        level -> {
          Tally tally = tallies.getOrDefault(level, Tally.NONE);
          return tally.held > 0 || !(tally.seen * share >= least);
        });
    if (!empty.isEmpty()) {
      close(
          list,
          row -> empty.contains(column.value(row)),
          column.name()
              + "="
              + empty.stream()
                  .limit(NAMED)
                  .map(level -> column.levels().get(level.intValue()))
                  .collect(Collectors.joining(" or "))
              + (empty.size() > NAMED ? " or " + (empty.size() - NAMED) + " more" : ""));
    }
  }

  // A reach that fades is no edge. So two runs of people inside the edge, each as long as the run
  // outside, give a trend, and the trend must still leave many to be expected outside.
  private void closeEnd(
      int list, Covariate column, NavigableMap<Double, Tally> tallies, String side) {
    Optional<Double> first =
        tallies.entrySet().stream()
            .filter(entry -> entry.getValue().held > 0)
            .map(Map.Entry::getKey)
            .findFirst();
    if (first.isEmpty()) {
      return;
    }
    double edge = first.get();
    Map<Double, Tally> outside = tallies.headMap(edge, false);
    Collection<Tally> inside = tallies.tailMap(edge, true).values();
    double run = Math.min(seen(outside.values()), seen(inside) / 2);
    double near = heldAmongFirst(inside, run);
    double far = heldAmongFirst(inside, 2 * run) - near;
    if (near * Math.min(1, near / far) >= 2 * TELLING) {
      close(
          list,
          row -> outside.containsKey(column.value(row)),
          column.name()
              + " "
              + side
              + " "
              + BigDecimal.valueOf(edge).stripTrailingZeros().toPlainString());
    }
  }

  private static double seen(Collection<Tally> tallies) {
    return (double) tallies.stream().mapToLong(Tally::seen).sum();
  }

  private static double heldAmongFirst(Collection<Tally> tallies, double people) {
    double left = people;
    double held = 0;
    for (Tally tally : tallies) {
      double taken = Math.min(left, (double) tally.seen);
      held += taken * tally.held / tally.seen;
      left -= taken;
    }
    return held;
  }

  private void close(int list, IntPredicate rows, String whom) {
    IntStream.range(0, closed.length).filter(rows).forEach(row -> closed[row] |= 1 << list);
    notes.add("The list '" + data.design().names().get(list) + "' holds no one with " + whom + ".");
  }

  /** Returns the lists that could not have held a row, as bits. */
  public int closed(int row) {
    return closed[row];
  }

  /** Tells whether there are any. */
  public boolean any() {
    return Arrays.stream(closed).anyMatch(lists -> lists != 0);
  }

  /** Returns a sentence for each that was found in the columns. */
  public List<String> found() {
    return notes.stream().distinct().toList();
  }

  /** Returns what the reader of a model that allows for them must know. */
  public List<String> notes() {
    long alone =
        IntStream.range(0, closed.length)
            .filter(row -> Integer.bitCount(closed[row]) == data.occasions() - 1)
            .mapToLong(data::count)
            .sum();
    List<String> all = new ArrayList<>();
    if (!notes.isEmpty()) {
      all.add(
          String.join(" ", found())
              + " The model takes that as a structural zero, and not as a low capture probability.");
    }
    if (alone > 0) {
      all.add(
          String.format(
              Locale.US,
              "Only one list could have held %,d of those seen. They have no overlaps, so the number missed among such people rests wholly on the others.",
              alone));
    }
    return all;
  }
}
