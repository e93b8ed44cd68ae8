package org.unseen.inference.missing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Occasions;

class ImputationTest {
  private static final Options SEX = Options.defaults().with(MethodOptions.STRATA, "sex");

  // Each row is a history, a category and a count.
  private static Histories lists(boolean ordered, String... rows) {
    List<List<String>> cells = Stream.of(rows).map(row -> List.of(row.split(",", -1))).toList();
    return Histories.of(
        new Histories.Design(List.of("a", "b"), ordered),
        cells.stream().map(row -> History.parse(row.get(0))).toList(),
        cells.stream().mapToLong(row -> Long.parseLong(row.get(2))).toArray(),
        Covariates.of(
            Covariate.categorical("sex", cells.stream().map(row -> row.get(1)).toList())));
  }

  private static long women(Data data, String history) {
    Histories filled = (Histories) data;
    return IntStream.range(0, filled.size())
        .filter(row -> filled.history(row).equals(History.parse(history)))
        .filter(row -> filled.covariates().require("sex").value(row) == 0)
        .mapToLong(filled::count)
        .sum();
  }

  @Test
  void gapsAreSharedOutAsThoseWithTheSameCapturesAre() {
    Data filled =
        Imputation.filled(
            lists(false, "10,f,9000", "10,m,1000", "10,,100", "01,f,2000", "01,m,8000", "01,,50"),
            SEX);
    assertThat(filled.observed()).isEqualTo(20_150);
    assertThat(women(filled, "10")).isEqualTo(9090);
    assertThat(women(filled, "01")).isEqualTo(2010);
  }

  // The 100 gaps are binomial about a share that 100 known people give: a beta-binomial variance.
  @Test
  void randomFillingsVaryAsTheirPosteriorDoes() {
    Imputation gaps =
        Imputation.of(lists(false, "10,f,50", "10,m,50", "10,,100"), SEX).orElseThrow();
    double[] women =
        IntStream.range(0, 1000).mapToDouble(k -> (double) women(gaps.drawn(k), "10")).toArray();
    assertThat(StatUtils.variance(women)).isCloseTo(25 * 200 / 101.0, withinPercentage(15));
    assertThat(gaps.note()).contains("among the 200 seen: sex for 100");
  }

  @Test
  void noOneIsPutWhereTheirListHoldsNoOne() {
    Imputation gaps =
        Imputation.of(lists(false, "10,f,50", "10,m,50", "01,m,40", "01,,400"), SEX).orElseThrow();
    assertThat(IntStream.range(0, 20).mapToLong(k -> women(gaps.drawn(k), "01"))).containsOnly(0L);
  }

  @Test
  void unknownIsAGapOnListsAndACategoryInTime() {
    String[] rows = {"10,f,5", "11,m,5", "01,Unknown,5"};
    assertThat(Imputation.of(lists(false, rows), SEX)).isPresent();
    assertThat(Imputation.of(lists(true, rows), SEX)).isEmpty();
  }

  @Test
  void blanksBesideOneValueMayMeanNoAndAreNotFilled() {
    assertThat(Imputation.of(lists(false, "10,x,5", "11,,5"), SEX)).isEmpty();
  }

  @Test
  void aNumberFollowsTheCountAndAnUnreadableOneIsNotFilled() {
    long[] times = LongStream.range(0, 402).map(row -> 1 + row % 2).toArray();
    double[] mass =
        IntStream.range(0, 402).mapToDouble(row -> 100.0 * times[row] + row % 7).toArray();
    mass[400] = Double.NaN;
    mass[401] = Double.NaN;
    Options options = Options.defaults().with(MethodOptions.COVARIATES, List.of("mass"));
    Supplier<Counts> data =
        () ->
            Counts.ofIndividuals(
                Occasions.UNLIMITED, times, Covariates.of(Covariate.numeric("mass", mass)));
    Counts filled = (Counts) Imputation.filled(data.get(), options);
    for (int row = 0; row < filled.size(); row++) {
      assertThat(filled.covariates().require("mass").value(row) - 100.0 * filled.times(row))
          .isBetween(0.0, 6.0);
    }
    mass[0] = Double.POSITIVE_INFINITY;
    assertThat(Imputation.of(data.get(), options)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2000,10", "5000,4", "9000,3"})
  void largeDataGetFewerDraws(int rows, int draws) {
    double[] mass =
        IntStream.range(0, rows).mapToDouble(row -> row == 0 ? Double.NaN : row).toArray();
    Counts data =
        Counts.ofIndividuals(
            Occasions.UNLIMITED,
            LongStream.generate(() -> 1).limit(rows).toArray(),
            Covariates.of(Covariate.numeric("sex", mass)));
    assertThat(Imputation.of(data, SEX).orElseThrow().draws()).isEqualTo(draws);
  }

  @ParameterizedTest
  @CsvSource({"27,3", "5000,10"})
  void aNumberFallsIntoClassesByTheCubeRoot(int rows, int classes) {
    Covariate number = Covariate.numeric("x", IntStream.range(0, rows).asDoubleStream().toArray());
    assertThat(new Classes(number, LongStream.generate(() -> 1).limit(rows).toArray()).size())
        .isEqualTo(classes);
  }
}
