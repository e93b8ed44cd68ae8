package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.unseen.it.Flags.options;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.data.Data;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Study;
import org.unseen.inference.Analyser;
import org.unseen.inference.Simulator;
import org.unseen.io.read.Readers;
import org.unseen.io.write.Format;
import org.unseen.io.write.Writers;

/** Simulated data and studies against closed forms. */
class SimulatorTest {
  private static final Simulator SIMULATOR = Simulator.withDefaults();

  @Test
  void theAnswerWarnsWhereTimeAndAResponseBothAct() {
    String population = "population=2000 occasions=6 heterogeneity=constant:0.15";
    Analyser analyser = Analyser.withDefaults().with(Options.METHODS, List.of(Options.RECOMMENDED));
    Data both =
        SIMULATOR.simulate(
            Scenario.of(options(population + " time-effects=1,2,0.5,1.5,0.7,1 trap-response=3")));
    assertThat(analyser.analyse(both).warnings()).anyMatch(warning -> warning.contains("mimic"));
    assertThat(analyser.analyse(SIMULATOR.simulate(Scenario.of(options(population)))).warnings())
        .noneMatch(warning -> warning.contains("mimic"));
  }

  private static Study study(String flags) {
    return SIMULATOR.study(List.of(Scenario.of(options(flags))));
  }

  // P(seen on 2 occasions) = 1 − E(1 − p₁)(1 − p₂), worked by hand for each family.
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "heterogeneity=constant:0.2; 0.36",
        "heterogeneity=beta:1,3; 0.4",
        "heterogeneity=beta-cv:0.2,0.5; 0.35",
        "heterogeneity=uniform:0,0.6; 0.48",
        "heterogeneity=mixture:0.25,0.2,0.6; 0.72",
        "heterogeneity=logit-normal:0,0; 0.75",
        "heterogeneity=constant:0.2 time-effects=4,1; 0.6",
        "heterogeneity=constant:0.2 trap-response=9; 0.36",
        "model=m0 parameters=p=0.2; 0.36",
        "model=mt parameters=p1=0.5,p2=0.2; 0.6"
      })
  void theShareSeenIsThatOfTheModel(String flags, double share) {
    Data data = SIMULATOR.simulate(Scenario.of(options("population=400000 occasions=2 " + flags)));
    assertThat(data.observed() / 4e5).isCloseTo(share, within(4 * Math.sqrt(0.25 / 4e5)));
  }

  @Test
  void aResponseActsOnRecapturesAndJitterAsInTheThesis() {
    Histories happy =
        (Histories)
            SIMULATOR.simulate(
                Scenario.of(
                    options(
                        "population=400000 occasions=2 heterogeneity=constant:0.2 trap-response=4")));
    assertThat((double) happy.frequencies().f(2) / happy.caught(0)).isCloseTo(0.5, within(0.008));
    // Burnham (1972), 7.2: E p = p + (1 − 2p) ∫ δ dG over δ > 0, which is D/4.
    Study.Cell cell =
        study(
                "population=100 occasions=1 heterogeneity=constant:0.1 time-jitter=0.8 method=jackknife-1 runs=20000")
            .cells()
            .get(0);
    assertThat(cell.meanObserved()).isCloseTo(26, within(0.8));
  }

  @Test
  void aLinearEstimatorHasItsExactMeanAndSpread() {
    // With t = 2 and p = 1/2, an individual adds 0, 3/2 or 1 with chances 1/4, 1/2 and 1/4.
    Study.Performance found =
        study("population=64 occasions=2 heterogeneity=constant:0.5 method=jackknife-1 runs=4000")
            .cells()
            .get(0)
            .results()
            .get(0);
    assertThat(found.bias().value()).isCloseTo(0, within(4 * found.bias().error()));
    assertThat(found.sd().value()).isCloseTo(Math.sqrt(24), within(4 * found.sd().error()));
    assertThat(found.bias().error()).isCloseTo(Math.sqrt(24.0 / 4000), withinPercentage(5));
  }

  @Test
  void threadsAndOtherCellsChangeNothing() {
    String flags =
        "population=60 heterogeneity=beta-cv:0.1..0.3,0.5 method=recommended,m0 interval=bootstrap replicates=20 runs=30 ";
    Study grid = study(flags + "occasions={4|5} threads=3");
    assertThat(Writers.study(new Study(grid.version(), grid.cells().subList(1, 2)), Format.JSON))
        .isEqualTo(Writers.study(study(flags + "occasions=5 threads=1"), Format.JSON));
  }

  @Test
  void theConditionDiscardsDataWithNoRecapture() {
    // One individual on two occasions at p = 1/2 is recaptured one time in four.
    Study.Cell cell =
        study(
                "population=1 occasions=2 heterogeneity=constant:0.5 condition=recapture method=jackknife-1 runs=3000")
            .cells()
            .get(0);
    assertThat(cell.meanObserved()).isEqualTo(1);
    assertThat(cell.discarded() / 3000.0).isCloseTo(3, within(0.26));
  }

  @Test
  void anInterruptStopsAStudy() {
    Options options =
        options("population=50 occasions=4 heterogeneity=constant:0.3 method=m0 runs=20000")
            .withProgress((task, done, total) -> Thread.currentThread().interrupt());
    assertThatThrownBy(() -> SIMULATOR.study(List.of(Scenario.of(options))))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "occasions=4 heterogeneity=beta:2,5",
        "lists=police,clinic,shelter model=log-linear parameters=police=-1,clinic=-1,shelter=0,police:clinic=1",
        "occasions=3 model=removal parameters=p=0.4",
        "model=poisson parameters=lambda=1.5",
        "occasions=4 model=mh-exponential covariates=x parameters=rate=3",
        "model=hazard-rate transect=point width=80 parameters=sigma=30,shape=3"
      })
  void madeDataReadBackWithNoFlag(String flags) {
    Scenario scenario = Scenario.of(options("population=200 " + flags));
    String written = Writers.madeData(SIMULATOR.simulate(scenario), scenario);
    Data read =
        Readers.read(
                new ByteArrayInputStream(written.getBytes(StandardCharsets.UTF_8)),
                "made",
                Options.defaults())
            .data();
    assertThat(read.observed()).isPositive();
    assertThat(Writers.madeData(read, scenario)).isEqualTo(written).startsWith("# Simulated data");
  }

  @Test
  void aPlanFindsTheOccasionsOfTheAsymptoticFormula() {
    // Darroch (1958): var = N/(q^−t + t − 1 − t/q). With five occasions the CV is a quarter larger.
    double cv = Math.sqrt(500 / (Math.pow(0.8, -6) + 5 - 6 / 0.8)) / 500;
    Plan plan =
        SIMULATOR.plan(
            Scenario.of(options("population=500 heterogeneity=constant:0.2 method=m0")), 1.1 * cv);
    assertThat(plan.needed()).isEqualTo(6);
  }

  @Test
  void dataLikeMineComeFromTheFit() {
    Data hares = Frequencies.of(6, 25, 22, 13, 5, 1, 2);
    List<Scenario> scenarios = SIMULATOR.like(hares, options("model=m0 method=m0 runs=300"));
    // Otis et al. (1978) give 75 under m0 for the 68 hares seen.
    assertThat(scenarios.get(0).options().get(ScenarioOptions.POPULATION)).isEqualTo(75);
    assertThat(SIMULATOR.study(scenarios).cells().get(0).meanObserved()).isCloseTo(68, within(1.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "occasions=3; --heterogeneity",
        "heterogeneity=beta:2,8; --occasions",
        "occasions=3 heterogeneity=beta:2; beta:A,B",
        "occasions=3 heterogeneity=constant:0.2 time-effects=1,2; each of the 3",
        "occasions=3 model=mb parameters=p=0.2; p=VALUE,c=VALUE",
        "occasions=3 model=m0 parameters=p=2; outside",
        "occasions=3 model=chao; not a model",
        "model=half-normal parameters=sigma=1; --width"
      })
  void anIncompleteScenarioNamesItsRemedy(String flags, String remedy) {
    assertThatThrownBy(() -> study("population=50 " + flags))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(remedy);
  }
}
