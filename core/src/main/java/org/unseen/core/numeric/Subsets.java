package org.unseen.core.numeric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;

/** Tables with a cell for each set of lists, held as bits. */
public final class Subsets {
  private Subsets() {}

  /** Returns the number seen on exactly each set of some lists. Cell 0 stays empty. */
  public static double[] table(Histories data, int[] lists) {
    double[] counts = new double[1 << lists.length];
    for (int row = 0; row < data.size(); row++) {
      int cell = 0;
      for (int k = 0; k < lists.length; k++) {
        cell |= data.history(row).seen(lists[k]) ? 1 << k : 0;
      }
      counts[cell] += cell == 0 ? 0 : (double) data.count(row);
    }
    return counts;
  }

  /** Replaces each value by the sum over its subsets, in t 2<sup>t</sup> steps (Yates's method). */
  public static void sumSubsets(double[] values) {
    for (int bit = 1; bit < values.length; bit <<= 1) {
      for (int cell = bit; cell < values.length; cell = (cell + 1) | bit) {
        values[cell] += values[cell ^ bit];
      }
    }
  }

  /** Replaces each value by the sum over its supersets. */
  public static void sumSupersets(double[] values) {
    for (int bit = 1; bit < values.length; bit <<= 1) {
      for (int cell = bit; cell < values.length; cell = (cell + 1) | bit) {
        values[cell ^ bit] += values[cell];
      }
    }
  }

  /** Returns the data without their covariates, so that equal histories share a row. */
  public static Histories merged(Histories data) {
    if (data.covariates().columns().isEmpty()) {
      return data;
    }
    Map<History, Long> counts = new HashMap<>();
    for (int row = 0; row < data.size(); row++) {
      counts.merge(data.history(row), data.count(row), Long::sum);
    }
    return Histories.tally(data.design(), counts);
  }

  /** Returns those who pass a test, as some lists, or rising occasions, saw them. */
  public static Histories select(Histories data, Predicate<History> test, int[] kept) {
    int[] rows =
        IntStream.range(0, data.size())
            .filter(
                row ->
                    test.test(data.history(row))
                        && Arrays.stream(kept).anyMatch(data.history(row)::seen))
            .toArray();
    return Histories.of(
        new Histories.Design(
                Arrays.stream(kept).mapToObj(data.design().names()::get).toList(),
                data.design().ordered())
            .on(
                data.design().days().isEmpty()
                    ? List.of()
                    : Arrays.stream(kept).mapToObj(data.design().days()::get).toList()),
        Arrays.stream(rows)
            .mapToObj(data::history)
            .map(
                whole -> {
                  History part =
                      History.of(
                              IntStream.range(0, kept.length)
                                  .filter(k -> whole.seen(kept[k]))
                                  .toArray())
                          .withoutEffortOn(
                              IntStream.range(0, kept.length)
                                  .filter(k -> !whole.sampled(kept[k]))
                                  .toArray());
                  return whole.lost() ? part.lostOnCapture() : part;
                })
            .toList(),
        Arrays.stream(rows).mapToLong(data::count).toArray(),
        data.covariates().rows(rows));
  }

  /**
   * Returns the occasions in time, or the lists by their names, which no order of columns changes.
   */
  public static List<Integer> order(Histories data) {
    Histories.Design design = data.design();
    return IntStream.range(0, data.occasions())
        .boxed()
        .sorted(Comparator.comparing(j -> design.ordered() ? "" : design.names().get(j)))
        .toList();
  }

  /** Returns the data with their columns in that order, for a method whose draws follow them. */
  public static Histories inOrder(Histories data) {
    int[] order = order(data).stream().mapToInt(j -> j).toArray();
    return IntStream.range(0, order.length).allMatch(j -> order[j] == j)
        ? data
        : select(data, history -> true, order);
  }
}
