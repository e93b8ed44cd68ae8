package org.unseen.inference.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.spatial.Detector;
import org.unseen.core.spatial.Effort;
import org.unseen.core.spatial.Place;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.TrapLayout;

/** The quick likelihood against {@link SlowLikelihood}, on the same points. */
class IntegratorTest {
  private static final Mask.Grid GRID = new Mask.Grid(14, 1000, 1000, 70);

  // Two sessions with uneven effort, idle traps, losses and a covariate.
  private static SpatialCaptures awkward(Detector detector, int occasions) {
    SpatialCaptures plain =
        Trapping.simulated(
            "grid=3x3 density=20 occasions=" + occasions + " detector=" + Option.text(detector));
    List<SpatialCaptures.Animal> animals =
        IntStream.range(0, plain.animals().size())
            .mapToObj(
                i ->
                    new SpatialCaptures.Animal(
                        i % 2, plain.animals().get(i).captures(), i % 5 == 0))
            .toList();
    RandomGenerator random = new SplittableRandom(1);
    List<TrapLayout.Session> sessions =
        Stream.of("a", "b")
            .map(
                name ->
                    new TrapLayout.Session(
                        name,
                        IntStream.range(0, occasions)
                            .mapToObj(
                                j ->
                                    Effort.of(
                                        9,
                                        trap ->
                                            animals.stream()
                                                    .flatMap(animal -> animal.captures().stream())
                                                    .anyMatch(
                                                        each ->
                                                            each.occasion() == j
                                                                && each.trap() == trap)
                                                ? 1 + random.nextInt(2)
                                                : 0.5 * random.nextInt(3)))
                            .toList()))
            .toList();
    return new SpatialCaptures(
        Trapping.relaid(plain.layout(), sessions, Optional.empty()),
        animals,
        Covariates.of(
            Covariate.numeric(
                "mass", IntStream.range(0, animals.size()).mapToDouble(i -> i % 3).toArray())));
  }

  private static Map<Place, Double> points(Mask mask) {
    Map<Place, Double> points = new HashMap<>();
    mask.tiles.forEach(
        tile ->
            IntStream.range(0, tile.size)
                .forEach(m -> points.put(new Place(tile.x[m], tile.y[m]), tile.area[m])));
    return points;
  }

  // The model that the names of the reported parameters describe.
  private static SlowLikelihood.Hazard hazard(Detection detection, double[] eta) {
    double[] values = detection.reported(eta);
    ToDoubleFunction<String> named =
        name ->
            IntStream.range(0, values.length)
                .filter(k -> detection.parameters.get(k).name().equals(name))
                .mapToDouble(k -> values[k])
                .sum();
    String top = detection.scale.intercept().name();
    boolean odds = detection.scale == Scale.PROBABILITY;
    double first = odds ? Math.log(values[0] / (1 - values[0])) : Math.log(values[0]);
    double[] time =
        IntStream.rangeClosed(1, detection.data.layout().occasions())
            .mapToDouble(j -> named.applyAsDouble(top + ":occasion=" + j))
            .toArray();
    double[] effects =
        Stream.of(top + ":behaviour", top + ":mass", "sigma", "sigma:mass")
            .mapToDouble(named)
            .toArray();
    return (animal, occasion, before, distance) -> {
      double mass = animal % 3;
      double linear = first + time[occasion] + (before ? effects[0] : 0) + mass * effects[1];
      double g = Math.exp(-Math.pow(distance / effects[2] / Math.exp(mass * effects[3]), 2) / 2);
      return odds ? -Math.log1p(-g / (1 + Math.exp(-linear))) : Math.exp(linear) * g;
    };
  }

  // With 8 occasions there are too many patterns of effort to keep their rings.
  @ParameterizedTest
  @CsvSource({
    "MULTI, PROBABILITY, 3, false",
    "MULTI, HAZARD, 3, true",
    "MULTI, PROBABILITY, 8, true",
    "PROXIMITY, PROBABILITY, 3, true",
    "PROXIMITY, HAZARD, 8, false",
    "COUNT, HAZARD, 3, true",
    "COUNT, PROBABILITY, 3, false"
  })
  void valuesAndGradientsAreThoseOfTheWrittenModel(
      Detector detector, Scale scale, int occasions, boolean effects) {
    SpatialCaptures data = awkward(detector, occasions);
    Detection detection =
        new Detection(
            data,
            Trapping.NORMAL,
            scale,
            new Detection.Effects(effects && occasions < 8, effects),
            effects ? List.of("mass") : List.of());
    double[] eta = detection.start(new double[] {22}, -1);
    RandomGenerator random = new SplittableRandom(2);
    Arrays.setAll(eta, k -> eta[k] + random.nextDouble(-0.2, 0.2));
    Integrator integrator = new MaskSearch(detection, Options.defaults()).integrator(eta, GRID);
    SlowLikelihood slow = new SlowLikelihood(data, points(integrator.mask), hazard(detection, eta));
    Evaluation quick = integrator.at(eta);
    // The table gives each hazard to about 10⁻⁴.
    assertThat(quick.logLikelihood).isCloseTo(slow.log(), within(2e-4 * (double) data.records()));
    assertThat(quick.density)
        .isCloseTo(
            IntStream.range(0, data.animals().size()).mapToDouble(i -> 1 / slow.area(i)).sum(),
            withinPercentage(0.02));
    for (int k = 0; k < eta.length; k++) {
      Evaluation up = integrator.at(nudged(eta, k, 1e-4));
      Evaluation down = integrator.at(nudged(eta, k, -1e-4));
      assertThat(quick.score[k])
          .isCloseTo((up.logLikelihood - down.logLikelihood) / 2e-4, within(1e-4));
      assertThat(quick.densitySlope[k])
          .isCloseTo(Math.log(up.density / down.density) / 2e-4, within(1e-5));
    }
  }

  private static double[] nudged(double[] eta, int k, double step) {
    double[] other = eta.clone();
    other[k] += step;
    return other;
  }

  @Test
  void twoThreadsGiveEveryBitThatOneDoes() {
    Detection detection =
        new Detection(
            Trapping.simulated("grid=24x24"),
            Trapping.NORMAL,
            Scale.HAZARD,
            new Detection.Effects(false, true),
            List.of());
    double[] eta = detection.start(new double[] {20}, -1);
    List<Evaluation> both =
        Stream.of("threads=1", "threads=2")
            .map(
                flags ->
                    new MaskSearch(detection, Trapping.flags(flags))
                        .integrator(eta, new Mask.Grid(8, 100, 100, 100))
                        .at(eta))
            .toList();
    assertThat(both.get(1)).usingRecursiveComparison().isEqualTo(both.get(0));
  }

  @Test
  void theMapHoldsEachCaughtAnimalOnce() {
    SpatialCaptures data = Trapping.simulated("seed=2");
    SpatialFit fit =
        new MaskSearch(
                new Detection(
                    data,
                    Trapping.NORMAL,
                    Scale.HAZARD,
                    new Detection.Effects(false, false),
                    List.of()),
                Options.defaults())
            .guess();
    DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
    fit.centres(10, 200, (place, number) -> numbers.accept(number));
    assertThat(numbers.getSum()).isCloseTo((double) data.observed(), within(1e-6));
  }
}
