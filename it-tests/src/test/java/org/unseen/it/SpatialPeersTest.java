package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spatial.SpatialOptions;
import org.unseen.inference.Analyser;
import org.unseen.io.read.Readers;

/** Densities on public data, against the conditional fits of secr 5.2.4. */
class SpatialPeersTest {
  @ParameterizedTest
  @CsvSource({
    "stoat, method=half-normal occasions=7 detector=multi buffer=1500, 0.022362, 0.006543",
    "stoat, method=half-normal occasions=7 detector=proximity buffer=1500, 0.024563, 0.007439",
    "stoat, method=half-normal occasions=7 detector=count buffer=1500 scale=hazard, 0.024954, NaN",
    "deer-mouse, method=half-normal buffer=80, 8.8517, 1.522",
    "deer-mouse, method=hazard-rate buffer=100, 9.2025, NaN",
    "deer-mouse, method=half-normal buffer=80 effects=behaviour, 9.829, NaN",
    "deer-mouse, method=half-normal buffer=80 covariates=sex, 8.989, 1.555",
    "ovenbird, method=half-normal occasions=9 detector=multi buffer=400 strata=session, 0.9783, 0.2414"
  })
  void theFirstDensityIsSecrs(String study, String flags, double density, double se) {
    Options options =
        Flags.options(flags + " curves=false")
            .with(SpatialOptions.TRAPS, SharedData.file("field", study + "-traps.csv").toString());
    StratumEstimate first =
        Analyser.of(Catalogue.installed(), options)
            .analyse(
                Readers.read(SharedData.file("field", study + "-captures.csv"), options).data())
            .results()
            .get(0)
            .density()
            .get(0);
    assertThat(first.estimate()).isCloseTo(density, withinPercentage(0.5));
    if (!Double.isNaN(se)) {
      assertThat(first.se()).isCloseTo(se, withinPercentage(4));
    }
  }
}
