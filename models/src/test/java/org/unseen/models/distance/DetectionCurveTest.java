package org.unseen.models.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.Likelihood;

class DetectionCurveTest {
  @Test
  void quadratureAndClosedFormsAgreeFromASpikeToAFlatCurve() {
    for (Distances.Transect transect : Distances.Transect.values()) {
      for (double sigma : new double[] {1e-7, 0.01, 0.3, 1, 50}) {
        agree(new HalfNormal(), transect, sigma);
        agree(new NegativeExponential(), transect, sigma);
        for (double shape : new double[] {1, 1.0000001, 1.4, 2, 2.0000001, 3.7, 20}) {
          agree(new HazardRate(), transect, sigma, shape);
        }
      }
    }
  }

  private static void agree(DetectionFunction key, Distances.Transect transect, double... theta) {
    assertThat(new Quadrature(x -> key.at(x, theta), transect, 0, 1, true).integral())
        .as("%s %s %s", key.descriptor(), transect, Arrays.toString(theta))
        .isCloseTo(key.integral(transect, 1, theta).orElseThrow(), withinPercentage(1e-8));
  }

  @Test
  void aFarTailKeepsItsDigits() {
    Series none = new Series(MethodOptions.Adjustment.NONE, 0, true, 50);
    DetectionCurve curve =
        new DetectionCurve(
            Distances.Transect.LINE,
            new NegativeExponential(),
            new double[] {1},
            none,
            new double[0]);
    assertThat(curve.integral(40, 50))
        .isCloseTo(Math.exp(-40) - Math.exp(-50), withinPercentage(1e-8));
  }

  @Test
  void theSeriesHaveTheirPublishedForm() {
    // Each first term at x/w = 0.4, with a = 0.1: cos(2πu), u⁴ − 6u² + 3 and u⁴.
    assertThat(factor(MethodOptions.Adjustment.COSINE))
        .isCloseTo((1 + 0.1 * Math.cos(0.8 * Math.PI)) / 1.1, within(1e-12));
    assertThat(factor(MethodOptions.Adjustment.HERMITE))
        .isCloseTo((1 + 0.1 * (0.0256 - 0.96 + 3)) / 1.3, within(1e-12));
    assertThat(factor(MethodOptions.Adjustment.POLYNOMIAL)).isCloseTo(1.00256, within(1e-12));
  }

  private static double factor(MethodOptions.Adjustment kind) {
    Series series = new Series(kind, 1, true, 10);
    double[] fitted = series.fitted(new double[] {0.1});
    assertThat(series.published(fitted)[0]).isCloseTo(0.1, within(1e-12));
    return series.at(4, fitted);
  }

  @Test
  void madeDistancesFollowTheRayleighLaw() {
    Distances design = Distances.of(Distances.Transect.POINT).truncated(0, 10);
    Likelihood model = new DistanceModel(new HalfNormal()).bind(design, Options.defaults());
    Distances made =
        (Distances)
            model
                .sampler(1_000_000, new double[] {1})
                .orElseThrow()
                .sample(new SplittableRandom(1));
    // p = 2σ²/w² and the mean is σ√(π/2). Each tolerance is four standard errors.
    assertThat((double) made.observed()).isCloseTo(20_000, within(560.0));
    assertThat(
            made.detections().stream()
                .mapToDouble(Distances.Detection::distance)
                .average()
                .orElseThrow())
        .isCloseTo(Math.sqrt(Math.PI / 2), within(0.019));
  }
}
