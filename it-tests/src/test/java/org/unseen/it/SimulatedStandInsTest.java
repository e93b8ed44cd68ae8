package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.inference.Analyser;
import org.unseen.io.read.Readers;

/**
 * The simulated examples stand in for the public data, which a clone may lack. Each expected value
 * is from the model's likelihood, written out anew and maximised by a general optimiser in SciPy.
 */
class SimulatedStandInsTest {
  private static MethodResult run(String file, String flags) {
    Options options = Flags.options(flags);
    return Analyser.of(Catalogue.installed(), options)
        .analyse(Readers.read(Outside.ROOT.resolve("examples/simulated-" + file + ".csv"), options))
        .analyses()
        .get(0)
        .results()
        .get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "voles; method=huggins covariates=mass; 107.495; 9.3018",
        "voles; method=huggins covariates=sex,mass effects=time; 107.465; 9.4003",
        "voles; method=huggins covariates=mass effects=behaviour; 99.851; 8.7466",
        "clinic; method=poisson-regression covariates=sex,age; 1524.156; 113.2478",
        "clinic; method=geometric-regression covariates=sex,age; 2762.574; 242.474",
        "clinic; method=zelterman-regression covariates=sex,age; 1442.545; 130.3324"
      })
  void regressions(String file, String flags, double size, double se) {
    Estimate estimate = run(file, flags + " information=observed").estimate();
    assertThat(estimate.point()).isCloseTo(size, within(0.002));
    assertThat(estimate.se().orElseThrow()).isCloseTo(se, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "voles; method=m0; 95.682; 88.677; 106.146",
        "voles; method=mt; 95.432; 88.532; 105.764",
        "voles; method=mb; 91.354; 85.682; 104.713",
        "cases; method=log-linear interactions=hospital:laboratory; 1026.280; 962.572; 1105.669"
      })
  void profiles(String file, String flags, double size, double lower, double upper) {
    MethodResult result = run(file, flags);
    Interval interval = result.interval("lr").orElseThrow();
    assertThat(new double[] {result.estimate().point(), interval.lower(), interval.upper()})
        .containsExactly(new double[] {size, lower, upper}, within(0.002));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "deer-lines; method=half-normal; 0.627447; 2525.223",
        "deer-lines; method=hazard-rate; 0.618492; 2561.785",
        "warbler-points; method=half-normal transect=point distance-unit=m area-unit=ha; 0.343979; 227.642",
        "warbler-points; method=hazard-rate transect=point distance-unit=m area-unit=ha; 0.335720; 233.242"
      })
  void surveys(String file, String flags, double p, double abundance) {
    MethodResult result = run(file, flags + " truncate=100 likelihood=conditional");
    assertThat(result.model().detectionProbability()).isCloseTo(p, within(2e-6));
    assertThat(result.answer("").orElseThrow().estimate())
        .isCloseTo(abundance, withinPercentage(0.001));
  }
}
