package org.unseen.inference.design.captures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.numeric.Subgroups;
import org.unseen.core.result.EstimateTable;

class JointStrataTest {
  private static List<EstimateTable.Row> compared(int size, double correlation) {
    Subgroups strata =
        new Subgroups(
            Covariates.of(
                Covariate.numeric("s", IntStream.range(0, size).asDoubleStream().toArray())),
            size,
            Options.defaults().with(MethodOptions.STRATA, "s"));
    double[][] covariance = new double[size][size];
    for (int a = 0; a < size; a++) {
      Arrays.fill(covariance[a], 0.25 * correlation);
      covariance[a][a] = 0.25;
    }
    double[] missed = IntStream.range(0, size).mapToDouble(s -> 100.0 * (1 + s)).toArray();
    return new JointStrata(strata, new double[size], missed, covariance)
        .comparisons(Options.defaults())
        .get(0)
        .rows();
  }

  // With no one seen, the log of the ratio is normal with the variance 2 × 0.25 × (1 − 0.8).
  @Test
  void aRatioTakesInOnlyTheErrorThatIsNotShared() {
    EstimateTable.Row ratio = compared(2, 0.8).get(1);
    assertThat(ratio.estimate()).isEqualTo(2);
    assertThat(ratio.upper()).isCloseTo(2 * Math.exp(1.96 * Math.sqrt(0.1)), withinPercentage(1));
    assertThat(ratio.lower()).isCloseTo(2 * Math.exp(-1.96 * Math.sqrt(0.1)), withinPercentage(1));
  }

  @Test
  void aDifferenceScalesWithAnErrorThatIsAllShared() {
    assertThat(compared(2, 1).get(0).upper()).isCloseTo(100 * Math.exp(0.98), withinPercentage(1));
  }

  @Test
  void manyStrataAreEachComparedWithOne() {
    int most = JointStrata.MOST_PAIRED;
    assertThat(compared(most, 0)).hasSize(most * (most - 1));
    assertThat(compared(most + 1, 0)).hasSize(2 * most);
  }
}
