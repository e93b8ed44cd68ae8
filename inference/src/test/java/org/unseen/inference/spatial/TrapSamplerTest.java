package org.unseen.inference.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.spatial.Box;
import org.unseen.core.spatial.SpatialCaptures;

class TrapSamplerTest {
  private static final String CROWD =
      "grid=2x2 density=3000 occasions=3 parameters=lambda0=0.4,sigma=20 ";

  // The number caught is Poisson, with mean D a.
  @ParameterizedTest
  @ValueSource(strings = {"multi", "proximity", "count"})
  void theNumberCaughtIsDensityTimesTheEffectiveArea(String detector) {
    SpatialCaptures data = Trapping.simulated(CROWD + "time-effects=1,2,0.5 detector=" + detector);
    double[] factors = {1, 2, 0.5};
    double mean =
        0.3
            * new SlowLikelihood(
                    data,
                    SlowLikelihood.grid(new Box(-100, -100, 125, 125), 40),
                    (animal, occasion, before, distance) ->
                        factors[occasion] * 0.4 * Math.exp(-distance * distance / 800))
                .area(0);
    assertThat((double) data.observed()).isCloseTo(mean, within(4 * Math.sqrt(mean)));
  }

  // Each trap on each occasion expects D λ0 2π E(σ²) records, and E(σ²) is σ² (1 + CV²).
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void countsHaveTheirMean(double cv) {
    double mean = 12 * 0.3 * 0.4 * 2 * Math.PI * 400 * (1 + cv * cv);
    assertThat((double) Trapping.simulated(CROWD + "detector=count sigma-cv=" + cv).records())
        .isCloseTo(mean, within(0.1 * mean));
  }

  @Test
  void aTrapHoldsItsAnimalAndASingleCatchTrapNoOther() {
    assertThat(Trapping.simulated(CROWD).animals())
        .allSatisfy(
            animal ->
                assertThat(animal.captures())
                    .extracting(SpatialCaptures.Capture::occasion)
                    .doesNotHaveDuplicates());
    assertThat(
            Trapping.simulated(CROWD + "detector=single").animals().stream()
                .flatMap(animal -> animal.captures().stream()))
        .hasSize(12)
        .doesNotHaveDuplicates();
  }
}
