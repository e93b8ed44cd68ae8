package org.unseen.models.huggins;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.numeric.Logs;

/** The rows of histories, counts or frequencies, as the logistic model reads them. */
final class Individuals {
  private final Captures data;
  private final int occasions;
  private final int[] times;
  private final long[] counts;
  private final double[] lossRates;
  private final int[] first;
  private final int[] present;

  Individuals(Captures data) {
    this.data = data;
    occasions = data.frequencies().occasions().count();
    lossRates = new double[occasions];
    if (data instanceof Histories histories) {
      times =
          IntStream.range(0, histories.size()).map(row -> histories.history(row).times()).toArray();
      counts = IntStream.range(0, times.length).mapToLong(histories::count).toArray();
      Arrays.setAll(lossRates, j -> (double) histories.lost(j) / Math.max(histories.caught(j), 1));
    } else if (data instanceof Counts table) {
      times = IntStream.range(0, table.size()).map(row -> (int) table.times(row)).toArray();
      counts = IntStream.range(0, times.length).mapToLong(table::count).toArray();
    } else {
      Frequencies table = data.frequencies();
      times = IntStream.range(0, table.size()).map(row -> (int) table.times(row)).toArray();
      counts = IntStream.range(0, times.length).mapToLong(table::count).toArray();
    }
    first = new int[times.length];
    present = new int[times.length];
    Arrays.fill(present, occasions);
    if (data instanceof Histories histories) {
      for (int row = 0; row < times.length; row++) {
        History history = histories.history(row);
        first[row] = history.first();
        present[row] = history.lost() ? history.last() + 1 : occasions;
      }
    }
  }

  Captures data() {
    return data;
  }

  int occasions() {
    return occasions;
  }

  int size() {
    return times.length;
  }

  int times(int row) {
    return times[row];
  }

  long count(int row) {
    return counts[row];
  }

  /** Returns the share of an occasion's catch that was not released. */
  double lossRate(int occasion) {
    return lossRates[occasion];
  }

  /** Returns the occasion of first capture. Without histories no effect can depend on it. */
  int first(int row) {
    return first[row];
  }

  /** Tells whether a row was caught on an occasion. Without histories, its captures come first. */
  boolean caught(int row, int occasion) {
    return data instanceof Histories histories
        ? histories.history(row).seen(occasion)
        : occasion < times[row];
  }

  /** Tells whether some rows were not looked for on every occasion. */
  boolean gaps() {
    return data instanceof Histories histories && histories.partlySampled() > 0;
  }

  boolean sampled(int row, int occasion) {
    return !(data instanceof Histories histories) || histories.history(row).sampled(occasion);
  }

  /** Returns the number of occasions on which the individual was there to be caught. */
  int present(int row) {
    return present[row];
  }

  /** Returns ln of the number of histories that give the row. */
  double logOrders(int row) {
    return data instanceof Histories ? 0 : Logs.choose(occasions, times[row]);
  }
}
