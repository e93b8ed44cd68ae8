package org.unseen.inference.missing;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Covariate;
import org.unseen.core.numeric.Draws;

/**
 * One covariate's gaps, filled by what the captures and some other covariates say. A class is
 * chosen by {@link ClassOdds}. A number is then the median of its class, among those with the same
 * captures if there are any.
 */
final class Filling {
  // A class with less than this share is no choice.
  private static final double IMPOSSIBLE = 1e-6;

  private record Donors(int ownClass, List<Integer> captures) {}

  private final Records records;
  private final Covariate column;
  private final Classes classes;
  private final List<IntUnaryOperator> features = new ArrayList<>(List.of(row -> 0));
  private final int[] order;
  private final int[] known;

  Filling(Records records, Covariate column, List<Covariate> others) {
    this.records = records;
    this.column = column;
    classes = new Classes(column, records.counts);
    order = records.order();
    known = classes.known(Arrays.stream(order));
    features.addAll(records.features);
    others.forEach(other -> features.add(new Classes(other, records.counts)::of));
  }

  /**
   * Returns the data in which the classes get their expected numbers, as nearly as whole ones can.
   */
  Captures balanced() {
    double[] owed = new double[classes.size()];
    return filled(
        row -> (double) records.counts[row],
        (count, shares) -> {
          long[] given = Arrays.stream(shares).mapToLong(share -> (long) (count * share)).toArray();
          Arrays.setAll(owed, c -> owed[c] + count * shares[c] - given[c]);
          for (long left = count - Arrays.stream(given).sum(); left > 0; left--) {
            int neediest =
                IntStream.range(0, owed.length)
                    .filter(c -> shares[c] > IMPOSSIBLE)
                    .reduce((a, b) -> owed[b] > owed[a] ? b : a)
                    .orElseThrow();
            given[neediest]++;
            owed[neediest]--;
          }
          return given;
        });
  }

  /** Returns a random filling, from a model fitted to a Bayesian bootstrap (Rubin 1981). */
  Captures drawn(RandomGenerator random) {
    return filled(
        row -> Draws.gamma(random, (double) records.counts[row]),
        (count, shares) -> Draws.multinomial(random, count, shares));
  }

  private interface Sharing {
    long[] of(long count, double[] shares);
  }

  private Captures filled(IntToDoubleFunction weight, Sharing sharing) {
    ClassOdds model = model(weight);
    Map<Donors, Double> medians = medians();
    IntStream.Builder rows = IntStream.builder();
    LongStream.Builder numbers = LongStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    for (int row : order) {
      boolean gap = Double.isNaN(column.value(row));
      long[] given =
          gap
              ? sharing.of(records.counts[row], model.of(pattern(row)))
              : new long[] {records.counts[row]};
      for (int c = 0; c < given.length; c++) {
        if (given[c] > 0) {
          rows.add(row);
          numbers.add(given[c]);
          values.add(
              gap
                  ? medians.getOrDefault(
                      new Donors(c, captures(row)),
                      medians.getOrDefault(new Donors(c, List.of()), Double.NaN))
                  : column.value(row));
        }
      }
    }
    return records.with(
        rows.build().toArray(),
        numbers.build().toArray(),
        column.levels().isEmpty()
            ? Covariate.numeric(column.name(), values.build().toArray())
            : Covariate.categorical(
                column.name(),
                values.build().mapToObj(level -> column.levels().get((int) level)).toList()));
  }

  private int[] pattern(int row) {
    return features.stream().mapToInt(feature -> feature.applyAsInt(row)).toArray();
  }

  private List<Integer> captures(int row) {
    return records.features.stream().map(feature -> feature.applyAsInt(row)).toList();
  }

  private ClassOdds model(IntToDoubleFunction weight) {
    double[][][] observed = new double[features.size()][][];
    Arrays.setAll(
        observed,
        k ->
            new double
                [1 + IntStream.range(0, records.counts.length).map(features.get(k)).max().orElse(0)]
                [classes.size()]);
    Map<IntBuffer, Double> totals = new TreeMap<>();
    for (int row : known) {
      int[] pattern = pattern(row);
      double own = weight.applyAsDouble(row);
      totals.merge(IntBuffer.wrap(pattern), own, Double::sum);
      for (int k = 0; k < pattern.length; k++) {
        observed[k][pattern[k]][classes.of(row)] += own;
      }
    }
    return new ClassOdds(
        totals.keySet().stream().map(IntBuffer::array).toArray(int[][]::new),
        totals.values().stream().mapToDouble(total -> total).toArray(),
        observed);
  }

  private Map<Donors, Double> medians() {
    Map<Donors, List<Integer>> members = new HashMap<>();
    for (int row : known) {
      for (List<Integer> captures : List.of(captures(row), List.<Integer>of())) {
        members
            .computeIfAbsent(new Donors(classes.of(row), captures), key -> new ArrayList<>())
            .add(row);
      }
    }
    Map<Donors, Double> medians = new HashMap<>();
    members.forEach(
        (donors, rows) -> {
          double left = rows.stream().mapToLong(row -> records.counts[row]).sum() / 2.0;
          for (int k = 0; left > 0; k++) {
            medians.put(donors, column.value(rows.get(k)));
            left -= (double) records.counts[rows.get(k)];
          }
        });
    return medians;
  }
}
