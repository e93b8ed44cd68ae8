package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Occasions;
import org.unseen.core.numeric.Draws;
import org.unseen.core.numeric.Logs;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Recommendation;
import org.unseen.inference.Analyser;

/** No answer depends on the order of rows or of columns, on simulated data of every size. */
class OrderSweepTest {
  private static final Catalogue CATALOGUE = Catalogue.installed();

  private static void assertSame(Data one, Data other, Options first, Options second) {
    Analysis expected = Analyser.of(CATALOGUE, first).analyse(one);
    Analysis found = Analyser.of(CATALOGUE, second).analyse(other);
    assertThat(
            Stream.concat(
                Stream.of(expected.recommended()),
                expected.results().stream().flatMap(result -> result.answer("").stream())))
        .zipSatisfy(
            Stream.concat(
                    Stream.of(found.recommended()),
                    found.results().stream().flatMap(result -> result.answer("").stream()))
                .toList(),
            (a, b) ->
                assertThat(figures(b)).as(a.method()).containsExactly(figures(a), within(1e-4)));
  }

  // On the log scale, with a stand-in for what does not exist.
  private static double[] figures(Recommendation answer) {
    return DoubleStream.of(
            Objects.requireNonNullElse(answer.estimate(), 1e12),
            answer.interval().lower(),
            answer.interval().upper())
        .map(value -> Math.log(Math.max(1, Math.min(1e12, value))))
        .toArray();
  }

  // More distinct rows than an average fits, so that it takes a sample of them.
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void rowsAndCovariatesMayComeInAnyOrder(boolean register) {
    RandomGenerator random = new SplittableRandom(1);
    List<double[]> rows = new ArrayList<>();
    while (rows.size() < 6000) {
      double[] row = {Draws.normal(random), Draws.normal(random), random.nextInt(2), 0};
      double eta = 0.2 * row[0] + 0.7 * row[1] - 0.5 * row[2] - 0.7;
      row[3] =
          (double)
              (register
                  ? Draws.poisson(random, Math.exp(eta))
                  : Draws.binomial(random, 4, Logs.logistic(eta - 1)));
      if (row[3] > 0) {
        rows.add(row);
      }
    }
    List<String> names = List.of("age", "mass", "sex");
    Function<List<Integer>, Data> table =
        order ->
            Counts.ofIndividuals(
                register ? Occasions.UNLIMITED : Occasions.of(4),
                rows.stream().mapToLong(row -> (long) row[3]).toArray(),
                new Covariates(
                    order.stream()
                        .map(
                            k ->
                                Covariate.numeric(
                                    names.get(k),
                                    rows.stream().mapToDouble(row -> row[k]).toArray()))
                        .toList()));
    Data one = table.apply(List.of(0, 1, 2));
    Collections.shuffle(rows, new Random(1));
    assertSame(
        one,
        table.apply(List.of(2, 1, 0)),
        Flags.options("method=recommended covariates=age,mass,sex"),
        Flags.options("method=recommended covariates=mass,sex,age"));
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("sweep.runs", 10));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void listsMayComeInAnyOrder(int seed) {
    RandomGenerator random = new SplittableRandom(seed);
    int t = 2 + seed % 5;
    double[] reach = random.doubles(t, -2.5, 0).toArray();
    boolean[][] seen = new boolean[(int) Math.exp(random.nextDouble(4, 8))][t];
    for (boolean[] person : seen) {
      double own = Draws.normal(random);
      for (int j = 0; j < t; j++) {
        person[j] = random.nextDouble() < Logs.logistic(reach[j] + own);
      }
    }
    Function<IntUnaryOperator, Data> lists =
        column ->
            Histories.of(
                Histories.Design.lists(
                    IntStream.range(0, t)
                        .map(column)
                        .mapToObj(j -> "list" + j)
                        .toArray(String[]::new)),
                Stream.of(seen)
                    .map(
                        person ->
                            History.of(
                                IntStream.range(0, t)
                                    .filter(j -> person[column.applyAsInt(j)])
                                    .toArray()))
                    .filter(history -> history.times() > 0)
                    .toList());
    Options options = Flags.options("method=all replicates=20 draws=400");
    assertSame(lists.apply(j -> j), lists.apply(j -> t - 1 - j), options, options);
  }
}
