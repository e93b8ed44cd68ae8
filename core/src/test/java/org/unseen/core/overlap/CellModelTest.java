package org.unseen.core.overlap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;

class CellModelTest {
  private static final int ROWS = 70;

  private static ListGroups groups(int lists, int rows, boolean rough) {
    Histories data =
        Histories.of(
            Histories.Design.occasions(lists),
            IntStream.range(0, rows)
                .mapToObj(
                    row ->
                        History.of(
                            IntStream.range(0, 3)
                                .filter(j -> (((1 + row % 7) >> j) & 1) == 1)
                                .toArray()))
                .toList(),
            LongStream.rangeClosed(1, rows).toArray(),
            Covariates.of(
                Covariate.numeric("x", IntStream.range(0, rows).mapToDouble(Math::sin).toArray())));
    Covariate x = data.covariates().require("x");
    return new ListGroups(
        data,
        new StructuralZeros(data, List.of(), any -> 0),
        List.of(x),
        new ListGroups.Columns() {
          @Override
          public int size() {
            return 1;
          }

          @Override
          public void add(int row, double multiple, double[] sums) {
            sums[0] += multiple * x.value(row);
          }
        },
        rough);
  }

  @Test
  void theDerivativesAgreeWithDifferences() {
    CellModel model =
        new CellModel(
            groups(3, ROWS, false),
            new int[] {1, 2, 4, 3},
            new int[0],
            new double[][] {{0, 0, 1, 3}},
            new int[][] {{0, CellModel.NONE, 1}});
    double[] theta = IntStream.range(0, model.size()).mapToDouble(k -> Math.cos(k) / 2).toArray();
    double step = 1e-6;
    for (int k = 0; k < theta.length; k++) {
      double[] moved = theta.clone();
      moved[k] += step;
      CellModel.Pass up = model.at(moved);
      moved[k] -= 2 * step;
      CellModel.Pass down = model.at(moved);
      assertThat(model.at(theta).score[k])
          .isCloseTo((up.value - down.value) / (2 * step), within(1e-4));
      double missed = (Math.exp(up.logMissed) - Math.exp(down.logMissed)) / (2 * step);
      assertThat(model.at(theta).missedSlopes[k]).isCloseTo(missed, within(1e-4));
      assertThat(model.missedSlopes(theta, 1, row -> 0)[0][k]).isCloseTo(missed, within(1e-4));
      for (int j = 0; j < theta.length; j++) {
        assertThat(model.information(theta, 1)[k][j])
            .isCloseTo((down.score[j] - up.score[j]) / (2 * step), within(1e-4));
      }
    }
  }

  @Test
  void numbersAreRoundedOnlyWhereThereWouldBeManyCells() {
    int most = (int) (ListGroups.QUICK_CELLS >> 10);
    assertThat(groups(10, most, true).size()).isEqualTo(most);
    assertThat(groups(10, most + 1, true).size()).isLessThan(most / 2);
    assertThat(groups(10, most + 1, false).size()).isEqualTo(most + 1);
  }

  @Test
  void tooManyCellsAreRefused() {
    assertThatThrownBy(() -> groups(16, (int) (ListGroups.MOST_CELLS >> 16) + 1, false))
        .hasMessageContaining("Round the numbers");
  }
}
