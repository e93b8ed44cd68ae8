package org.unseen.inference.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.Options;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.MethodResult;
import org.unseen.core.spatial.Box;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.inference.engine.Laplace;

class MaskSearchTest {
  @Test
  void aMaskHasTheAreaOfItsBufferOnItsLand() {
    // Two discs of radius 50 whose centres are 25 apart, less their lens.
    SpatialCaptures pair = Trapping.simulated("grid=2x1");
    double union =
        2 * Math.PI * 2500 - (2 * 2500 * Math.acos(0.25) - 12.5 * Math.sqrt(10_000 - 625));
    Mask.Grid grid = new Mask.Grid(7, 20, 500, 50);
    assertThat(new Mask(pair.layout(), grid).area()).isCloseTo(union, withinPercentage(0.1));
    assertThat(new Mask(Trapping.within(pair, new Box(12.5, -99, 99, 99)).layout(), grid).area())
        .isCloseTo(union / 2, withinPercentage(0.1));
    assertThat(new Mask(Trapping.within(pair, new Box(-1, -3, 30, 8)).layout(), grid).area())
        .isCloseTo(31 * 11, withinPercentage(1e-6));
  }

  // The reference is refitted on cells a third as wide, which reach three times as far.
  @ParameterizedTest
  @ValueSource(
      strings = {
        "seed=1",
        "model=negative-exponential parameters=g0=0.5,sigma=12",
        "spacing=55 density=6",
        "detector=count parameters=lambda0=2,sigma=15 grid=4x4"
      })
  void densityIsRightToThreeInAThousand(String changes) {
    SpatialCaptures data = Trapping.simulated(changes);
    MaskSearch search =
        new MaskSearch(
            new Detection(
                data,
                changes.contains("exponential") ? Trapping.EXPONENTIAL : Trapping.NORMAL,
                Scale.HAZARD,
                new Detection.Effects(false, false),
                List.of()),
            Options.defaults());
    SpatialFit fit = search.maximum();
    Mask.Grid own = fit.integrator.mask.grid;
    Integrator fine =
        search.integrator(
            fit.eta(), new Mask.Grid(own.cell() / 3, own.near(), 3 * own.reach(), own.buffer()));
    double[] best =
        Laplace.of(Prior.around(fit.eta(), 100).times(fine, true), fit.eta()).orElseThrow().mode();
    assertThat(fit.integrator.at(fit.eta()).density)
        .isCloseTo(fine.at(best).density, withinPercentage(0.3));
  }

  @Test
  void aHabitatBoundsTheAreaAndGivesAbundance() {
    Box land = new Box(-10, -20, 80, 90);
    SpatialCaptures data = Trapping.within(Trapping.simulated("grid=3x3 density=40"), land);
    MethodResult fit =
        Trapping.analysed(data, "method=half-normal scale=hazard").result("half-normal");
    double top = Objects.requireNonNull(fit.model()).parameters().get(0).estimate();
    double sigma = Objects.requireNonNull(fit.model()).parameters().get(1).estimate();
    double area =
        new SlowLikelihood(
                data,
                SlowLikelihood.grid(land, 60),
                (animal, occasion, before, distance) ->
                    top * Math.exp(-Math.pow(distance / sigma, 2) / 2))
            .area(0);
    assertThat(fit.density().get(0).estimate())
        .isCloseTo(1e4 * (double) data.observed() / area, withinPercentage(0.3));
    assertThat(fit.abundance().get(0).estimate())
        .isCloseTo(land.area() * (double) data.observed() / area, withinPercentage(0.3));
  }

  @Test
  void aCurveWithNoRangeGivesNoDensity() {
    SpatialCaptures data = Trapping.simulated("grid=4x4");
    Analysis open = Trapping.analysed(data, "method=cauchy,flat");
    assertThat(open.results()).allSatisfy(result -> assertThat(result.density()).isEmpty());
    assertThat(open.result("cauchy").estimate().notes())
        .anyMatch(note -> note.contains("Give --buffer"));
    assertThat(open.result("flat").estimate().notes())
        .anyMatch(note -> note.contains("does not fall"));
    assertThat(Trapping.analysed(data, "method=cauchy buffer=100").result("cauchy").density())
        .hasSize(1);
  }

  // For a half-normal, e^(−z²/2) of the integral lies beyond z.
  @Test
  void theFalloffOfAHalfNormalHasItsClosedForms() {
    Falloff curve = new Falloff(distance -> -distance * distance / 200, 3);
    assertThat(curve.width()).isCloseTo(20, withinPercentage(0.5));
    assertThat(curve.sigma()).isCloseTo(10, withinPercentage(0.5));
    // The reach may err outwards, by up to one rung of the ladder.
    assertThat(curve.reach(Math.exp(-4.5))).isBetween(30.0, 30 * Math.pow(2, 1.0 / 8));
  }
}
