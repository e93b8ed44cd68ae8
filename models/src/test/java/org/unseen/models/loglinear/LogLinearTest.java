package org.unseen.models.loglinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Parameter;
import org.unseen.models.mixture.LikelihoodChecks;

class LogLinearTest {
  @Test
  void isSoundWithInteractionsOfSeveralOrders() {
    Likelihood model =
        new LogLinear()
            .bind(
                LikelihoodChecks.everyHistory(4),
                Options.defaults().withText("interactions", "1:2:3,3:4"));
    assertThat(model.parameters())
        .extracting(Parameter::name)
        .containsExactly("1", "2", "3", "4", "1:2", "1:3", "2:3", "3:4", "1:2:3");
    double[] theta = IntStream.range(0, 9).mapToDouble(k -> Math.cos(2 + k)).toArray();
    LikelihoodChecks.derivativesAgree(model, theta);
    LikelihoodChecks.sumsToOne(model, theta);
    LikelihoodChecks.informationAgrees(model, 1, theta);
  }

  @Test
  void isSoundWithCovariatesHeterogeneityAndAListThatIsClosedToSome() {
    List<History> rows =
        IntStream.range(0, 45)
            .mapToObj(
                row ->
                    row < 7
                        ? ListTable.history(1 + row).withoutEffortOn(3)
                        : ListTable.history(1 + row % 15))
            .toList();
    Likelihood model =
        new LogLinear()
            .bind(
                Histories.of(
                    Histories.Design.lists("a", "b", "c", "d"),
                    rows,
                    LongStream.range(1, 46).toArray(),
                    Covariates.of(
                        Covariate.numeric(
                            "x", IntStream.range(0, 45).mapToDouble(row -> row % 4).toArray()))),
                Options.defaults()
                    .withText("interactions", "a:b")
                    .withText("covariates", "x")
                    .withText("heterogeneity", "darroch"));
    assertThat(model.parameters())
        .extracting(Parameter::name)
        .containsExactly("a", "b", "c", "d", "a:b", "heterogeneity", "a:x", "b:x", "c:x", "d:x");
    double[] theta = IntStream.range(0, 10).mapToDouble(k -> Math.cos(2 + k) / 2).toArray();
    LikelihoodChecks.derivativesAgree(model, theta);
    Map<String, Double> values = new HashMap<>();
    model.quantities().forEach(own -> values.put(own.name(), own.value().applyAsDouble(theta)));
    assertThat(model.theta(values::get)).containsExactly(theta, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"a:x,no list 'x'", "a:b:c,joins every list", "a:a,two different lists"})
  void badInteractionsAreRefused(String interaction, String message) {
    assertThatThrownBy(
            () -> Hierarchy.parse(List.of(interaction), List.of("a", "b", "c"), List.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  // With all pairs, the number missed is n111 n100 n010 n001 / (n110 n101 n011) (Fienberg 1972).
  @ParameterizedTest
  @CsvSource({
    "100 010 001 110 101 011 111,FINITE",
    "100 010 001 101 011 111,INFINITE",
    "100 010 001 110 101 011,NONE_MISSED",
    "010 001 101 011 111,UNDETERMINED"
  })
  void existenceFollowsTheClosedFormForThreeLists(String occupied, Existence expected) {
    ListTable table = new ListTable(Histories.parse(occupied.split(" ", -1)), Options.defaults());
    assertThat(Existence.of(table, new int[] {1, 2, 4, 3, 5, 6}, new int[0])).isEqualTo(expected);
  }

  // Cells and terms are sets of lists as bits. The outcomes are from a simplex in exact fractions.
  @ParameterizedTest
  @CsvSource({
    "6, 55 63, 1 2 4 5 6 8 16 20 32 33 34 40 48, UNDETERMINED",
    "7, 106 126 91, 1 2 4 6 8 10 16 18 32 34 64 68 72, NONE_MISSED",
    "7, 85 82 54 29, 1 2 4 8 9 10 16 17 18 32 36 40 64 66 96, NONE_MISSED",
    "8, 51 72, 1 2 4 5 8 16 17 18 32 33 34 36 48 64 68 72 128 129 130 132 144 192, INFINITE"
  })
  void existenceHoldsInNearlyEmptyTables(
      int lists, String cells, String terms, Existence expected) {
    List<History> seen =
        numbers(cells).mapToObj(cell -> History.of(ListTable.members(cell).toArray())).toList();
    ListTable table =
        new ListTable(Histories.of(Histories.Design.occasions(lists), seen), Options.defaults());
    assertThat(Existence.of(table, numbers(terms).toArray(), new int[0])).isEqualTo(expected);
  }

  private static IntStream numbers(String text) {
    return Arrays.stream(text.split(" ", -1)).mapToInt(Integer::parseInt);
  }

  @Test
  void seventeenListsAreRefused() {
    assertThatThrownBy(() -> new ListTable(Histories.parse("1".repeat(17)), Options.defaults()))
        .hasMessageContaining("at most 16");
  }
}
