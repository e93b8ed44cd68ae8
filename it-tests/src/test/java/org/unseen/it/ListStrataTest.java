package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.Catalogue;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Detail;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.result.Validation;
import org.unseen.inference.Analyser;

/**
 * Lists with covariates and strata. Expected values are from R's glm: a Poisson model of the cells
 * with an intercept for each group, whose exponential is the group's number missed.
 */
class ListStrataTest {
  private static final Catalogue CATALOGUE = Catalogue.installed();

  /** What the fourth list does among women. */
  enum Fourth {
    OPERATES,
    MARKED,
    EMPTY
  }

  private static Histories people(Fourth fourth) {
    List<History> histories = new ArrayList<>();
    LongStream.Builder counts = LongStream.builder();
    DoubleStream.Builder ages = DoubleStream.builder();
    List<String> sexes = new ArrayList<>();
    for (int m = 0; m < 2; m++) {
      boolean closed = m == 0 && fourth != Fourth.OPERATES;
      for (int k = 0; k < 5; k++) {
        for (int cell = 1; cell < (closed ? 8 : 16); cell++) {
          int lists = cell;
          History history =
              History.of(IntStream.range(0, 4).filter(j -> (lists >> j & 1) == 1).toArray());
          histories.add(closed && fourth == Fourth.MARKED ? history.withoutEffortOn(3) : history);
          counts.add(
              ((7 * cell + 3 * k + 5 * m + cell * k * (1 + m)) % 11 + 1)
                  * (history.times() == 1 ? 6L : 1));
          ages.add(20 + 10 * k);
          sexes.add(m == 0 ? "f" : "m");
        }
      }
    }
    return Histories.of(
        Histories.Design.lists("a", "b", "c", "d"),
        histories,
        counts.build().toArray(),
        Covariates.of(
            Covariate.numeric("age", ages.build().toArray()), Covariate.categorical("sex", sexes)));
  }

  private static Analysis analyse(Data data, String flags) {
    return Analyser.of(CATALOGUE, Flags.options(flags)).analyse(data);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          OPERATES | a:b heterogeneity=darroch | 3914.631 | 311.2274 | 1968.821 | 168.3955 | -2.653007 | 0.003653104
          OPERATES | a:b,age:a,c:sex           | 2208.388 | 46.69197 | 1099.153 | 25.82485 | -1.047865 | 0.006708725
          MARKED   | a:b                       | 2315.156 | 96.88479 | 1215.122 | 86.05474 | -1.513042 | 0.001487831
          EMPTY    | a:b                       | 2315.156 | 96.88479 | 1215.122 | 86.05474 | -1.513042 | 0.001487831
          """)
  void aStatedModelMatchesGlm(
      Fourth fourth,
      String model,
      double total,
      double se,
      double women,
      double seOfWomen,
      double a,
      double slope) {
    MethodResult fit =
        analyse(
                people(fourth),
                "method=log-linear covariates=age,sex strata=sex interactions=" + model)
            .result("log-linear");
    assertThat(fit.estimate().point()).isCloseTo(total, withinPercentage(1e-3));
    assertThat(fit.estimate().se().orElseThrow()).isCloseTo(se, withinPercentage(1e-3));
    assertThat(fit.abundance().get(0).estimate()).isCloseTo(women, withinPercentage(1e-3));
    assertThat(fit.abundance().get(0).se()).isCloseTo(seOfWomen, withinPercentage(1e-3));
    Map<String, Double> coefficients = new HashMap<>();
    fit.model().parameters().forEach(own -> coefficients.put(own.name(), own.estimate()));
    assertThat(coefficients.get("a")).isCloseTo(a, within(1e-5));
    assertThat(coefficients.get("a:age")).isCloseTo(slope, within(1e-7));
  }

  @Test
  void theSearchDropsEffectsAndNamesAModelThatCanBeStated() {
    String flags = "method=log-linear covariates=age,sex";
    MethodResult found = analyse(people(Fourth.OPERATES), flags).result("log-linear");
    String model =
        found.estimate().details().stream()
            .filter(detail -> detail.name().equals("interactions"))
            .map(detail -> ((Detail.Text) detail).text())
            .findFirst()
            .orElseThrow();
    assertThat(model).contains("c:sex").doesNotContain("a:sex");
    assertThat(
            analyse(people(Fourth.OPERATES), flags + " interactions=" + model)
                .result("log-linear")
                .estimate()
                .point())
        .isCloseTo(found.estimate().point(), withinPercentage(1e-4));
  }

  @Test
  void aListThatHoldsNoWomenGivesTheAnswerOfOneMarkedSoAndSaysIt() {
    Analysis empty = analyse(people(Fourth.EMPTY), "strata=sex");
    assertThat(empty.recommended().method()).isEqualTo("log-linear-bayes");
    assertThat(empty.recommended().estimate())
        .isCloseTo(
            analyse(people(Fourth.MARKED), "strata=sex").recommended().estimate(),
            withinPercentage(1e-6));
    assertThat(empty.warnings()).anyMatch(text -> text.contains("'d' holds no one with sex=f"));
    assertThat(analyse(people(Fourth.EMPTY), "method=recommended").warnings())
        .anyMatch(text -> text.contains("give --covariates sex"));
    assertThat(analyse(people(Fourth.MARKED), "method=chao").result("chao").estimate().notes())
        .anyMatch(text -> text.contains("takes them as missed"));
  }

  @Test
  void strataThatShareTheReachOfTheListsDrawAWarning() {
    String flags = "method=recommended interactions=a:b strata=sex";
    assertThat(analyse(people(Fourth.OPERATES), flags).warnings())
        .anyMatch(text -> text.contains("the same reach whatever the sex"));
    assertThat(analyse(people(Fourth.OPERATES), flags + " covariates=sex").warnings())
        .noneMatch(text -> text.contains("the same reach"));
  }

  @Test
  void strataCrossAndAreValidatedEachByItself() {
    Histories data = people(Fourth.OPERATES);
    assertThat(analyse(data, "method=recommended strata=sex,age").abundance())
        .extracting(StratumEstimate::stratum)
        .hasSize(11)
        .startsWith("f, 20", "f, 30");
    Validation validation =
        Analyser.of(CATALOGUE, Flags.options("method=recommended strata=sex"))
            .validate(
                new Input(
                    "people", "", "histories", List.of(), List.of(new Input.Group(null, data))));
    List<Validation.Trial> onFirst = validation.trials().subList(0, 3);
    assertThat(onFirst)
        .extracting(Validation.Trial::population)
        .containsExactly("on a", "on a, f", "on a, m");
    assertThat(onFirst.get(1).truth() + onFirst.get(2).truth()).isEqualTo(data.caught(0));
  }

  // Half of a register's sexes are blanked, at every count alike. The expected fit is unchanged,
  // and
  // the number of women seen gains the binomial variance of those 500, and that of their share.
  @ParameterizedTest
  @ValueSource(strings = {"poisson-regression", "register-average"})
  void gapsInARegisterLeaveTheEstimateAndWidenTheStrata(String method) {
    long[] times = {1, 2, 3, 1, 2, 3, 1, 2, 3};
    List<String> sexes = List.of("f", "f", "f", "m", "m", "m", "", "", "");
    Function<long[], Analysis> fit =
        counts ->
            analyse(
                Counts.of(
                    Occasions.UNLIMITED,
                    times,
                    counts,
                    Covariates.of(Covariate.categorical("sex", sexes))),
                "covariates=sex strata=sex method=" + method);
    MethodResult whole =
        fit.apply(new long[] {200, 200, 100, 300, 150, 50, 0, 0, 0}).result(method);
    Analysis gapped = fit.apply(new long[] {100, 100, 50, 150, 75, 25, 250, 175, 75});
    StratumEstimate women = gapped.result(method).abundance().get(0);
    assertThat(women.estimate())
        .isCloseTo(whole.abundance().get(0).estimate(), withinPercentage(1));
    assertThat(women.se()).isGreaterThan(Math.hypot(whole.abundance().get(0).se(), Math.sqrt(125)));
    assertThat(gapped.warnings()).anyMatch(text -> text.contains("sex for 500"));
  }
}
