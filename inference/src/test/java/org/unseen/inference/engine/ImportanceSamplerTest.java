package org.unseen.inference.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;

class ImportanceSamplerTest {
  // e^x is gamma with shape 3, and y is normal about x: the integral is Γ(3) √(2π), and E e^x = 3.
  @Test
  void itIntegratesASkewedAndCorrelatedDensity() {
    Average<Draw<Double>> points =
        Average.of(
            new ImportanceSampler<>(
                    at ->
                        new Draw<>(
                            3 * at[0] - Math.exp(at[0]) - Math.pow(at[1] - at[0], 2) / 2,
                            Math.exp(at[0])),
                    new double[] {4, -3},
                    1.5)
                .sample(512),
            Draw::logDensity);
    assertThat(Math.exp(points.logTotal()))
        .isCloseTo(2 * Math.sqrt(2 * Math.PI), withinPercentage(1));
    assertThat(points.mean(Draw::quantity)).isCloseTo(3, withinPercentage(1));
    assertThat(points.effectiveSize()).isGreaterThan(400);
  }

  // A normal density with standard deviations of 0.1 and 0.5 has the integral 2π × 0.05.
  @Test
  void theRoughEvidenceIsExactForANormalDensity() {
    ImportanceSampler<Double> sampler =
        new ImportanceSampler<>(
            at -> new Draw<>(7 - 50 * Math.pow(at[0] - 20, 2) - 2 * at[1] * at[1], 0.0),
            new double[2],
            1.5);
    assertThat(sampler.roughLogEvidence()).isCloseTo(7 + Math.log(0.1 * Math.PI), within(1e-5));
  }

  // The mode of e^(−x⁴) has no curvature. The integral is Γ(1/4)/2, and E x² is Γ(3/4)/Γ(1/4).
  @Test
  void aPilotAimsTheSampleWhereTheCurvatureMisleads() {
    Average<Draw<Double>> points =
        Average.of(
            new ImportanceSampler<>(
                    at -> new Draw<>(-Math.pow(at[0], 4), at[0] * at[0]), new double[1], 10)
                .sample(256),
            Draw::logDensity);
    assertThat(Math.exp(points.logTotal())).isCloseTo(Gamma.gamma(0.25) / 2, withinPercentage(1));
    assertThat(points.mean(Draw::quantity))
        .isCloseTo(Gamma.gamma(0.75) / Gamma.gamma(0.25), withinPercentage(1));
    assertThat(points.effectiveSize()).isGreaterThan(180);
  }

  @Test
  void aDensityThatIsNowhereFiniteGivesNoPoints() {
    ImportanceSampler<Double> sampler =
        new ImportanceSampler<>(at -> new Draw<>(Double.NaN, 0.0), new double[2], 1.5);
    assertThat(sampler.roughLogEvidence()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(sampler.sample(10)).isEmpty();
  }
}
