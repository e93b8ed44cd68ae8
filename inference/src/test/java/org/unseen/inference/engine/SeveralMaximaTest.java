package org.unseen.inference.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.Options;
import org.unseen.core.numeric.Logs;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Profile;

/** A model with two maxima in the logit x of p, against a search of a fine grid in x. */
class SeveralMaximaTest {
  private static final double CUTOFF = 3.841458820694124;

  /** The peaks are at x = 0 and at another x, whose log-likelihood is higher by some lead. */
  private record Peaks(double other, double lead, List<Double> from) implements Likelihood {
    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.real("x"));
    }

    @Override
    public int observations() {
      return 1;
    }

    @Override
    public long count(int observation) {
      return 100;
    }

    @Override
    public double detectionProbability(double[] x) {
      return Logs.logistic(x[0]);
    }

    @Override
    public double logDensity(int observation, double[] x) {
      return Logs.sumExp(-2 * x[0] * x[0], lead - 2 * Math.pow(x[0] - other, 2)) / 100;
    }

    @Override
    public List<double[]> starts(double population) {
      return from.stream().map(x -> new double[] {x}).toList();
    }

    double profile(double size) {
      return Gamma.logGamma(size + 1)
          - Gamma.logGamma(size - 99)
          + IntStream.range(-8000, 6000)
              .mapToDouble(i -> i / 1e3)
              .map(x -> logLikelihood(new double[] {x}) + 100 * x - size * Logs.softplus(x))
              .max()
              .orElseThrow();
    }
  }

  @ParameterizedTest
  @CsvSource({"-4, 0", "0, -4"})
  void theHigherIsFoundFromItsStartInAnyPlace(double first, double second) {
    MaximumLikelihood fit =
        new MaximumLikelihood(
            new Peaks(-4, 1, List.of(first, second)),
            Options.LikelihoodType.CONDITIONAL,
            FitLog.NONE);
    assertThat(fit.population()).isCloseTo(100 * (1 + Math.exp(4)), within(1e-3));
  }

  // The deviance passes the cut-off between the peaks. With one start, only profiling meets the
  // other.
  @ParameterizedTest
  @CsvSource({
    "-3.6, 1.5, 1",
    "-3.6, 1.5, 2",
    "-3.6, -5, 2",
    "-3, 0, 2",
    "3, 0, 2",
    "3, -2, 2",
    "-3.6, -0.5, 2"
  })
  void theProfileFindsTheOtherAndTheOutermostLimits(double other, double lead, int starts) {
    Peaks model = new Peaks(other, lead, List.of(0.0, other).subList(0, starts));
    MaximumLikelihood fit = new MaximumLikelihood(model, Options.LikelihoodType.FULL, FitLog.NONE);
    Profile profile = fit.profile().orElseThrow();
    double lower = profile.lower(CUTOFF);
    double upper = profile.upper(CUTOFF);
    assertThat(2 * (fit.logLikelihood() - model.profile(upper))).isCloseTo(CUTOFF, within(1e-3));
    for (double unseen = 0.5; unseen < 1e5; unseen *= 1.5) {
      double deviance = 2 * (fit.logLikelihood() - model.profile(100 + unseen));
      assertThat(deviance)
          .as("at %s unseen", unseen)
          .isGreaterThan(100 + unseen < lower || 100 + unseen > upper ? CUTOFF : -1e-6);
    }
  }

  @Test
  void aGridFindsTheRegionOfANarrowPeak() {
    double[] best =
        Starts.onGrid(
            DensitySurface.of(x -> -Math.pow(x[0] - 4, 2) - Math.pow(x[1] + x[0] / 2, 2), 2));
    assertThat(best).containsExactly(new double[] {4, -2}, within(0.1));
  }
}
