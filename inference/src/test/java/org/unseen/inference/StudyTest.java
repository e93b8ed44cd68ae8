package org.unseen.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Study;

/** Simulated data and a study of the binomial model, against closed forms. */
class StudyTest {
  private static final Simulator SIMULATOR =
      Simulator.of(Catalogue.installed().with(TestModels.model("plain", TestModels.Plain::new)));

  private static Scenario scenario(String flags) {
    Options options = Options.defaults();
    for (String flag : flags.split(" ", -1)) {
      options = options.withText(flag.split("=", 2)[0], flag.split("=", 2)[1]);
    }
    return Scenario.of(options);
  }

  // One less the Laplace transform of the rates at 1.
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "constant:1; 0.632121",
        "gamma:1,1; 0.5",
        "gamma:2,2; 0.75",
        "mixture:0.5,1,2; 0.748393"
      })
  void aRegisterSeesItsShare(String rates, double share) {
    assertThat(
            SIMULATOR
                    .simulate(
                        scenario("population=100000 occasions=unlimited heterogeneity=" + rates))
                    .observed()
                / 1e5)
        .isCloseTo(share, within(0.007));
  }

  // Darroch's (1958) variance is N/((1 − p)^−t − 1 − t p/(1 − p)).
  private static double cv(int t) {
    return Math.sqrt(1 / (Math.pow(0.8, -t) - 1 - 0.25 * t) / 1000);
  }

  @Test
  void aStudyFindsTheAsymptoticSpreadAndCoverage() {
    Study.Performance found =
        SIMULATOR
            .study(
                List.of(
                    scenario(
                        "population=1000 occasions=5 heterogeneity=constant:0.2 method=plain runs=600")))
            .cells()
            .get(0)
            .results()
            .get(0);
    assertThat(found.sd().value()).isCloseTo(1000 * cv(5), within(4 * found.sd().error()));
    assertThat(found.intervals().get(0).coverage().value()).isCloseTo(0.95, within(0.036));
  }

  @Test
  void aPlanFindsTheFirstNumberOfOccasionsThatIsEnough() {
    Plan plan =
        SIMULATOR.plan(
            scenario("population=1000 model=plain parameters=p=0.2 method=plain"),
            Math.sqrt(cv(3) * cv(4)));
    assertThat(plan.needed()).isEqualTo(4);
    assertThat(plan.curve()).extracting(Curve.Point::x).containsExactly(2.0, 3.0, 4.0);
    assertThat(plan.curve())
        .allSatisfy(
            point -> assertThat(point.y()).isCloseTo(cv((int) point.x()), withinPercentage(15)));
  }
}
