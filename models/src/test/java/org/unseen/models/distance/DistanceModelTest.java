package org.unseen.models.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.unseen.core.Options;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Survey;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.DistanceLikelihood;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Requirement;

/** Each key on lines and at points, against the midpoint rule on its own curve. */
class DistanceModelTest {
  private static final double[] DISTANCES = {0.5, 2, 3.5, 6, 10};

  static Stream<Arguments> keys() {
    return Stream.of(Distances.Transect.values())
        .flatMap(
            transect ->
                Stream.of(
                    Arguments.of(transect, new HalfNormal()),
                    Arguments.of(transect, new HazardRate()),
                    Arguments.of(transect, new NegativeExponential()),
                    Arguments.of(transect, new HalfNormalMixture()),
                    Arguments.of(transect, new GammaKey())));
  }

  @ParameterizedTest
  @MethodSource("keys")
  void theLikelihoodAndTheSamplerFollowTheCurve(
      Distances.Transect transect, DetectionFunction key) {
    DistanceLikelihood model =
        (DistanceLikelihood)
            new DistanceModel(key).bind(Distances.of(transect, DISTANCES), Options.defaults());
    double[] own = key.starts(4).get(0);
    List<String> names = key.parameters().stream().map(Parameter::name).toList();
    double[] theta = model.theta(name -> own[names.indexOf(name)]);
    DoubleUnaryOperator seen =
        x -> key.at(x, own) * (transect == Distances.Transect.LINE ? 0.1 : x / 50);
    DoubleUnaryOperator upTo =
        to ->
            IntStream.range(0, 20_000)
                .mapToDouble(i -> seen.applyAsDouble(to * (i + 0.5) / 20_000) * to / 20_000)
                .sum();
    double p = upTo.applyAsDouble(10);
    assertThat(model.detectionProbability(theta)).isCloseTo(p, within(1e-6));
    assertThat(model.logDensity(1, theta) - model.logDensity(3, theta))
        .isCloseTo(Math.log(seen.applyAsDouble(2) / seen.applyAsDouble(6)), within(1e-9));
    assertThat(model.cumulativeProbabilities(theta)[2])
        .isCloseTo(upTo.applyAsDouble(3.5) / p, within(1e-6));
    assertThat(model.expectedCounts(new double[] {0, 4, 10}, theta)[0])
        .isCloseTo(5 * upTo.applyAsDouble(4) / p, within(1e-5));
    assertThat(model.requirements(theta)).allMatch(Requirement::holds);
    Distances drawn =
        (Distances) model.sampler(40_000, theta).orElseThrow().sample(new SplittableRandom(1));
    assertThat(drawn.observed() / 4e4).isCloseTo(p, within(0.01));
    assertThat(drawn.detections().stream().filter(each -> each.distance() < 4).count() / 4e4)
        .isCloseTo(upTo.applyAsDouble(4), within(0.01));
  }

  // With every coefficient 0, each observer sees half, so one or both see three quarters, and the
  // three records are equally likely.
  @Test
  void twoObserversAreIndependentTrials() {
    Distances data =
        Distances.of(
            Distances.Transect.LINE,
            IntStream.range(0, 9)
                .mapToObj(
                    i ->
                        new Distances.Detection(
                            i + 1,
                            1,
                            0,
                            List.of(
                                    Distances.SeenBy.FIRST,
                                    Distances.SeenBy.SECOND,
                                    Distances.SeenBy.BOTH)
                                .get(i % 3)))
                .toList(),
            Covariates.NONE,
            Survey.UNKNOWN);
    @SuppressWarnings("unchecked") // The family holds models of distances.
    Likelihood full =
        ((DetectabilityModel<Distances>) new DoubleObserver().methods().get(1))
            .bind(data, Options.defaults());
    double[] theta = new double[full.parameters().size()];
    assertThat(full.detectionProbability(theta)).isCloseTo(0.75, within(1e-9));
    assertThat(full.logLikelihood(theta)).isCloseTo(9 * Math.log(1.0 / 3), within(1e-8));
  }
}
