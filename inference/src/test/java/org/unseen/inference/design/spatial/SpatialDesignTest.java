package org.unseen.inference.design.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.InputException;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Figure;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Status;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spatial.Effort;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.TrapLayout;
import org.unseen.inference.Simulator;
import org.unseen.inference.spatial.Trapping;

/** Whole analyses of simulated grids, whose density is known. */
class SpatialDesignTest {
  private static final SpatialCaptures GRID = Trapping.simulated("seed=1");

  private static List<StratumEstimate> density(SpatialCaptures data, String flags) {
    return Trapping.analysed(data, "method=half-normal " + flags).result("half-normal").density();
  }

  @Test
  void theAnswerAllowsForTrapHappyAnimals() {
    Analysis analysis =
        Trapping.analysed(
            Trapping.simulated("density=150 parameters=g0=0.1,sigma=20 trap-response=4"),
            "method=recommended,half-normal");
    Recommendation answer = Objects.requireNonNull(analysis.recommended());
    assertThat(answer.quantity()).isEqualTo(Recommendation.Quantity.DENSITY);
    assertThat(answer.interval().contains(150)).isTrue();
    assertThat(
            analysis
                .result(SpatialAverage.ID)
                .estimate()
                .effect(Effect.Kind.BEHAVIOUR)
                .orElseThrow()
                .probability())
        .isGreaterThan(0.99);
    assertThat(analysis.result("half-normal").density().get(0).estimate())
        .isLessThan(answer.interval().lower());
  }

  @Test
  void withNoSpatialRecaptureThereIsNoEstimate() {
    Analysis analysis = Trapping.analysed(Trapping.simulated("spacing=300"), "seed=1");
    assertThat(Objects.requireNonNull(analysis.recommended()).estimate()).isNull();
    assertThat(analysis.results())
        .hasSize(3)
        .allSatisfy(
            result -> assertThat(result.estimate().status()).isEqualTo(Status.NOT_ESTIMABLE));
    assertThat(analysis.warnings()).anyMatch(warning -> warning.contains("no spatial recapture"));
  }

  @Test
  void sessionsAreAveragedByEffortAndAnEmptyOneHasAPoissonLimit() {
    List<Effort> five = GRID.layout().sessions().get(0).occasions();
    SpatialCaptures years =
        new SpatialCaptures(
            Trapping.relaid(
                GRID.layout(),
                List.of(
                    new TrapLayout.Session("full", five),
                    new TrapLayout.Session("empty", five),
                    new TrapLayout.Session("short", five.subList(0, 2))),
                Optional.empty()),
            GRID.animals(),
            Covariates.NONE);
    double alone = density(GRID, "").get(0).estimate();
    List<StratumEstimate> rows = density(years, "");
    assertThat(rows.stream().mapToDouble(StratumEstimate::estimate).toArray())
        .containsExactly(new double[] {alone, 0, 0, alone * 5 / 12}, within(1e-4));
    assertThat(rows.get(1).interval().upper())
        .isCloseTo(-Math.log(0.025) * alone / (double) GRID.observed(), withinPercentage(0.01));
    assertThat(density(years, "total=sum").get(3).estimate()).isCloseTo(alone, within(1e-4));
  }

  @Test
  void sexesShareOneFitAndAddUp() {
    int n = GRID.animals().size();
    SpatialCaptures sexed =
        new SpatialCaptures(
            GRID.layout(),
            GRID.animals(),
            Covariates.of(
                Covariate.categorical(
                    "sex", IntStream.range(0, n).mapToObj(i -> i < 10 ? "f" : "m").toList())));
    StratumEstimate all = density(GRID, "").get(0);
    List<StratumEstimate> rows = density(sexed, "strata=sex");
    assertThat(rows.stream().mapToDouble(StratumEstimate::estimate).toArray())
        .containsExactly(
            new double[] {all.estimate() * 10 / n, all.estimate() * (n - 10) / n, all.estimate()},
            within(1e-6));
    // The number caught is Poisson, which alone gives a CV of 1/√n.
    assertThat(all.se() / all.estimate()).isBetween(1 / Math.sqrt(n), 1.2 / Math.sqrt(n));
  }

  @Test
  void thereAreTwoMapsAndACurve() {
    List<Figure> figures = Trapping.analysed(GRID, "method=half-normal curves=true").figures();
    assertThat(figures)
        .extracting(Figure::name)
        .containsExactlyInAnyOrder("movements", "detection", "centres");
    List<Figure.Series> series =
        figures.stream().flatMap(figure -> figure.series().stream()).toList();
    assertThat(series)
        .filteredOn(Figure.Paths.class::isInstance)
        .singleElement()
        .satisfies(
            tracks -> assertThat(((Figure.Paths) tracks).paths()).hasSize(GRID.animals().size()));
    Figure.Shading map =
        (Figure.Shading)
            series.stream().filter(Figure.Shading.class::isInstance).findFirst().orElseThrow();
    assertThat(
            map.squares().stream().mapToDouble(Figure.Square::value).sum()
                * map.side()
                * map.side()
                / 1e4)
        .isCloseTo((double) GRID.observed(), withinPercentage(1));
  }

  @Test
  void aStudyIsJudgedByDensityAndAPlanChoosesASpacing() {
    Simulator simulator = Simulator.of(Trapping.CATALOGUE);
    Plan plan = simulator.plan(Trapping.scenario("spacing={5|35} runs=8 method=half-normal"), 0.4);
    assertThat(plan.measure()).isEqualTo(Plan.Measure.SPACING);
    assertThat(plan.needed()).isEqualTo(35);
    assertThat(simulator.plan(Trapping.scenario("runs=8"), 0.02).reason())
        .contains("2,500 animals");
  }

  @ParameterizedTest
  @CsvSource({
    "population=100, takes no --population",
    "grid=1x1, from 2 to",
    "model=ensemble, is a detection function",
    "parameters=g0=0.2, sigma",
    "density=1e9, 5 million",
    "traps=t.csv, goes with the captures"
  })
  void aScenarioThatMakesNoSenseIsRefused(String change, String message) {
    assertThatThrownBy(() -> Trapping.simulated(change))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
