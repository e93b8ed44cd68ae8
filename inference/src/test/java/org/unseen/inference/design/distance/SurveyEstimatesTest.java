package org.unseen.inference.design.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Survey;
import org.unseen.core.data.Units;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Curve;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.StratumEstimate;
import org.unseen.inference.Analyser;

/** Four lines of length 10 and width 1 in an area of 400, worked by hand. */
class SurveyEstimatesTest {
  // The lines hold 2, 4, 6 and 8 pairs.
  private static final Distances DATA =
      Distances.fromArrays(
          Distances.Transect.LINE,
          IntStream.range(0, 20).mapToDouble(i -> Math.pow((i + 1) / 20.0, 2)).toArray(),
          DoubleStream.generate(() -> 2).limit(20).toArray(),
          IntStream.range(0, 4)
              .flatMap(line -> IntStream.generate(() -> line).limit(2L * line + 2))
              .toArray(),
          Survey.of(400, new double[] {10, 10, 10, 10}, Units.UNSTATED));

  // With p = 1/2 the lines give 0.4, 0.8, 1.2 and 1.6, whose mean has the variance 1/15 on 3 df.
  @Test
  void densityHasTheVarianceBetweenLinesAndStudentsLimits() {
    List<DerivedQuantity> found =
        new SurveyEstimates(
                DATA,
                Inclusion.known(DoubleStream.generate(() -> 2).limit(20).toArray()),
                Options.defaults())
            .quantities();
    assertThat(found.stream().mapToDouble(quantity -> quantity.total().estimate()).toArray())
        .containsExactly(new double[] {1, 400, 0.5, 200, 2, 0.5}, within(1e-9));
    StratumEstimate density = found.get(0).total();
    assertThat(density.se()).isCloseTo(Math.sqrt(1.0 / 15), within(1e-9));
    assertThat(density.interval().upper())
        .isCloseTo(Math.exp(3.182446 * Math.sqrt(Math.log1p(1.0 / 15))), within(1e-5));
  }

  // The strips cover a fifth of the area, and each detection is a pair.
  @Test
  void theAnswerIsTheNumberInTheStripsScaledUp() {
    Analysis analysis = Analyser.withDefaults().with(Options.CURVES, true).analyse(DATA);
    Recommendation answer = analysis.recommended();
    assertThat(answer.estimate())
        .isCloseTo(10 * analysis.result(DetectionAverage.ID).estimate().point(), within(1e-6));
    assertThat(answer.interval().upper()).isGreaterThan(answer.modelInterval().upper());
    assertThat(
            analysis
                .result(DetectionAverage.ID)
                .curve(Curve.Kind.DETECTION)
                .orElseThrow()
                .points()
                .get(0)
                .y())
        .isCloseTo(1, within(1e-9));
  }
}
