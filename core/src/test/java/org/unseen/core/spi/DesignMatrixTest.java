package org.unseen.core.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;

class DesignMatrixTest {
  @Test
  void numbersAreStandardisedAndCategoriesLoseTheirFirstLevel() {
    DesignMatrix matrix =
        new DesignMatrix(
            Covariates.of(
                Covariate.numeric("mass", 1, 1, 5, 5),
                Covariate.categorical("sex", List.of("m", "f", "f", "m"))),
            List.of("mass", "sex"),
            4);
    // The masses have a mean of 3 and a standard deviation of 2.
    assertThat(matrix.row(0)).containsExactly(-1, 1);
    assertThat(matrix.name(1)).isEqualTo("sex=m");
    assertThat(matrix.predictor(3, new double[] {99, 0.5, 2}, 1)).isEqualTo(2.5);
  }
}
