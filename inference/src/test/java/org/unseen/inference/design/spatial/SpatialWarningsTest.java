package org.unseen.inference.design.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.data.Covariates;
import org.unseen.core.spatial.Detector;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.TrapLayout;
import org.unseen.inference.spatial.Trapping;

class SpatialWarningsTest {
  private static String warnings(SpatialCaptures data, String flags) {
    return String.join(" ", Trapping.analysed(data, "method=half-normal " + flags).warnings());
  }

  // With σ = 20 and many animals, each pair lies on the two sides of its threshold.
  @ParameterizedTest
  @CsvSource({
    "grid=4x4 spacing=20 density=300, grid=4x4 spacing=27 density=300, array of traps is small",
    "spacing=56 density=100, spacing=45 density=100, too far apart",
    "detector=single density=25, detector=single density=8, Over half of the traps"
  })
  void aWarningBeginsAtItsThreshold(String bad, String good, String words) {
    assertThat(warnings(Trapping.simulated(bad), "")).contains(words);
    assertThat(warnings(Trapping.simulated(good), "")).doesNotContain(words);
  }

  @Test
  void fullTrapsThatHoldSeveralAnimalsAreNotSingleCatch() {
    assertThat(warnings(Trapping.simulated("density=60"), "")).isEmpty();
    SpatialCaptures single = Trapping.simulated("detector=single density=60");
    TrapLayout layout = single.layout();
    TrapLayout unstated =
        new TrapLayout(
            layout.traps(),
            layout.sessions(),
            "",
            Detector.MULTI,
            layout.units(),
            layout.habitat());
    assertThat(warnings(new SpatialCaptures(unstated, single.animals(), Covariates.NONE), ""))
        .contains("single-catch");
  }

  @Test
  void aBufferIsTooSmallWhereAWiderOneChangesDensity() {
    SpatialCaptures data = Trapping.simulated("seed=1");
    ToDoubleFunction<String> density =
        flags ->
            Trapping.analysed(data, "method=half-normal " + flags)
                .result("half-normal")
                .density()
                .get(0)
                .estimate();
    for (String buffer : List.of("buffer=30", "buffer=45", "buffer=60", "buffer=100")) {
      assertThat(warnings(data, buffer).contains("is too small"))
          .as(buffer)
          .isEqualTo(
              Math.abs(density.applyAsDouble("") / density.applyAsDouble(buffer) - 1)
                  > SpatialWarnings.BUFFER_CHANGE);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {SpatialWarnings.FEW_MOVEMENTS - 1, SpatialWarnings.FEW_MOVEMENTS})
  void fewMovementsAreCounted(int movements) {
    List<SpatialCaptures.Animal> animals =
        IntStream.range(0, 30)
            .mapToObj(
                i ->
                    new SpatialCaptures.Animal(
                        0,
                        List.of(
                            new SpatialCaptures.Capture(0, i, 1),
                            new SpatialCaptures.Capture(1, i < movements ? i + 6 : i, 1)),
                        false))
            .toList();
    assertThat(
            warnings(
                    new SpatialCaptures(
                        Trapping.simulated("seed=1").layout(), animals, Covariates.NONE),
                    "")
                .contains("few recaptures"))
        .isEqualTo(movements < SpatialWarnings.FEW_MOVEMENTS);
  }
}
