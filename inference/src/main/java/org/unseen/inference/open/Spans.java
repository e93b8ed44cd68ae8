package org.unseen.inference.open;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;

/**
 * All that an open model needs of some histories. Given an individual's shift of the logit, its
 * history matters only by its first and last capture and their number.
 */
final class Spans {
  /**
   * Those with the same first and last capture, and the same fate.
   *
   * @param recaptures each number of recaptures that occurs
   * @param counts the individuals with each
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Span(int first, int last, boolean lost, int[] recaptures, double[] counts) {}

  final List<Span> all;

  /** The recaptures on each occasion. */
  final double[] recaptured;

  /** Those known to have lived from each occasion to the next. */
  final double[] survivors;

  Spans(Histories data, IntStream rows) {
    record Ends(int first, int last, boolean lost) {}
    recaptured = new double[data.occasions()];
    survivors = new double[data.occasions()];
    Map<Ends, SortedMap<Integer, Double>> tally = new LinkedHashMap<>();
    rows.forEach(
        row -> {
          History history = data.history(row);
          double count = (double) data.count(row);
          tally
              .computeIfAbsent(
                  new Ends(history.first(), history.last(), history.lost()), key -> new TreeMap<>())
              .merge(history.times() - 1, count, Double::sum);
          for (int k = 1; k < history.times(); k++) {
            recaptured[history.occasion(k)] += count;
          }
          survivors[history.first()] += count;
          survivors[history.last()] -= count;
        });
    Arrays.parallelPrefix(survivors, Double::sum);
    all =
        tally.entrySet().stream()
            .map(
                each ->
                    new Span(
                        each.getKey().first,
                        each.getKey().last,
                        each.getKey().lost,
                        each.getValue().keySet().stream().mapToInt(k -> k).toArray(),
                        each.getValue().values().stream().mapToDouble(count -> count).toArray()))
            .toList();
  }
}
