package org.unseen.inference.missing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Subsets;

/** The rows of histories or counts, as an imputation reads and rebuilds them. */
final class Records {
  private static final int MOST_LISTS = 16;

  final Captures data;
  final long[] counts;

  /** What the captures say of each row, as levels from 0. */
  final List<IntUnaryOperator> features = new ArrayList<>();

  /** Takes histories or counts. */
  Records(Captures data) {
    this.data = data;
    if (data instanceof Histories histories) {
      counts = IntStream.range(0, histories.size()).mapToLong(histories::count).toArray();
      features.add(row -> often(histories.history(row).times()));
      boolean lists = !histories.design().ordered() && histories.occasions() <= MOST_LISTS;
      for (int list : lists ? Subsets.order(histories) : List.<Integer>of()) {
        features.add(
            row ->
                histories.history(row).seen(list)
                    ? 1
                    : histories.history(row).sampled(list) ? 0 : 2);
      }
    } else {
      Counts table = (Counts) data;
      counts = IntStream.range(0, table.size()).mapToLong(table::count).toArray();
      features.add(row -> often(table.times(row)));
    }
  }

  /** Returns the rows by their features, in an order that no order of the lists changes. */
  int[] order() {
    return IntStream.range(0, counts.length)
        .boxed()
        .sorted(
            features.stream()
                .map(feature -> Comparator.<Integer>comparingInt(feature::applyAsInt))
                .reduce(Comparator::thenComparing)
                .orElseThrow())
        .mapToInt(row -> row)
        .toArray();
  }

  // Seen 1, 2, 3, 4 to 7, 8 to 15 … times.
  private static int often(long times) {
    return times < 4 ? (int) times - 1 : 64 - Long.numberOfLeadingZeros(times);
  }

  /** Returns the data in which some numbers of individuals repeat rows, with a column replaced. */
  Captures with(int[] rows, long[] numbers, Covariate replaced) {
    Covariates covariates =
        new Covariates(
            data.covariates().rows(rows).columns().stream()
                .map(column -> column.name().equals(replaced.name()) ? replaced : column)
                .toList());
    return data instanceof Histories histories
        ? Histories.of(
            histories.design(),
            Arrays.stream(rows).mapToObj(histories::history).toList(),
            numbers,
            covariates)
        : Counts.of(
            data.frequencies().occasions(),
            Arrays.stream(rows).mapToLong(((Counts) data)::times).toArray(),
            numbers,
            covariates);
  }
}
