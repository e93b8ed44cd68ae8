package org.unseen.inference.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.spi.Profile;

/** The expected values are closed forms. */
class ModelSpreadTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  // A normal plus, at even odds, an exponential: the second half is the exponentially modified
  // normal.
  private static double tail(double excess, double sd, double k) {
    return NORMAL.cumulativeProbability(-excess / sd)
        + Math.exp(sd * sd / (2 * k * k) - excess / k)
            * NORMAL.cumulativeProbability(excess / sd - sd / k)
            / 2;
  }

  @ParameterizedTest
  @CsvSource({
    "0.01, 0.4, 0.025",
    "0.2, 0.1, 0.025",
    "0.5, 0.3, 0.025",
    "0.3, 0.15, 0.2",
    "0.3, 0.25, 0.0005"
  })
  void aLogNormalModelGivesTheModifiedNormal(double sd, double k, double probability) {
    double z = NORMAL.inverseCumulativeProbability(1 - probability);
    for (ModelSpread spread :
        List.of(
            ModelSpread.logNormal(
                100, 100 * Math.exp(-z * sd), 100 * Math.exp(z * sd), z, ModelSpread.POINTS),
            ModelSpread.logNormal(100, 0, 100 * Math.exp(z * sd), z, ModelSpread.POINTS),
            ModelSpread.posterior(
                share -> 100 * Math.exp(sd * NORMAL.inverseCumulativeProbability(share)), z))) {
      assertThat(tail(Math.log(spread.exceeded(probability, k) / 100), sd, k))
          .isCloseTo(probability, withinPercentage(1));
    }
  }

  // With M certain, the tail is ½ e^(−x/k). Where only the lower side spreads, by a σ equal to k,
  // that is multiplied by ½ + e^½ Φ(−1).
  @Test
  void eachSideHasItsOwnSpread() {
    assertThat(ModelSpread.logNormal(100, 100, 100, 2, ModelSpread.POINTS).exceeded(0.025, 0.3))
        .isCloseTo(100 * Math.pow(20, 0.3), withinPercentage(1e-6));
    assertThat(
            ModelSpread.logNormal(100, 100 * Math.exp(-0.6), 100, 2, ModelSpread.POINTS)
                .exceeded(0.025, 0.3))
        .isCloseTo(
            100 * Math.pow(20 * (0.5 + Math.exp(0.5) * NORMAL.cumulativeProbability(-1)), 0.3),
            withinPercentage(1e-3));
  }

  private record Parabola(double peak, double sd, double seen) implements Profile {
    @Override
    public double deviance(double population) {
      return Math.pow(Math.log(population / peak) / sd, 2);
    }

    @Override
    public double lower(double cutoff) {
      return Math.max(seen, peak * Math.exp(-sd * Math.sqrt(cutoff)));
    }

    @Override
    public double upper(double cutoff) {
      return peak * Math.exp(sd * Math.sqrt(cutoff));
    }
  }

  // As a density of N, a likelihood that is normal in ln N has its median moved up by the variance.
  @Test
  void aProfileIsADensityOfNUpToAHundredTimesThoseSeen() {
    double upper =
        ModelSpread.profile(new Parabola(1000, 0.3, 100), 100).orElseThrow().exceeded(0.025, 0.15);
    assertThat(tail(Math.log(upper / 1000) - 0.09, 0.3, 0.15))
        .isCloseTo(0.025, withinPercentage(1));
    // A flat one is uniform from n to 100 n.
    assertThat(
            ModelSpread.profile(new Parabola(1000, 1e3, 100), 100)
                .orElseThrow()
                .exceeded(0.5, 1e-9))
        .isCloseTo(5050, withinPercentage(0.5));
    assertThat(ModelSpread.profile(new Parabola(20_000, 0.3, 100), 100)).isEmpty();
  }
}
