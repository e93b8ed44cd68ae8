package org.unseen.models.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SymmetricSpectrumTest {
  @Test
  void aMatrixOfRankOneHasItsClosedForms() {
    // A = uuᵀ with u = (3, 4) has A⁺ = uuᵀ/|u|⁴, and (4, −3)/5 spans its null space.
    SymmetricSpectrum spectrum = new SymmetricSpectrum(new double[][] {{9, 12}, {12, 16}});
    assertThat(spectrum.inverseForm(new double[] {1, 2})).isCloseTo(121.0 / 625, within(1e-12));
    assertThat(spectrum.nullSpace()).hasSize(1);
    assertThat(Math.abs(spectrum.nullSpace().get(0)[0])).isCloseTo(0.8, within(1e-12));
  }
}
