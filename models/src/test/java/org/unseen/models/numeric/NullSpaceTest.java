package org.unseen.models.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class NullSpaceTest {
  @Test
  void aMatrixOfRankOneHasItsClosedForm() {
    // (4, −3)/5 spans the null space of uuᵀ with u = (3, 4).
    List<double[]> basis = NullSpace.of(new double[][] {{9, 12}, {12, 16}});
    assertThat(basis).hasSize(1);
    assertThat(Math.abs(basis.get(0)[0])).isCloseTo(0.8, within(1e-12));
  }
}
