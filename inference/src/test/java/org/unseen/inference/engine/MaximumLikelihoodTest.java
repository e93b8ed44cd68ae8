package org.unseen.inference.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.Options;
import org.unseen.core.result.Status;
import org.unseen.core.spi.ConditionalLikelihood;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Profile;

/**
 * Two samples of 60 and 50 with 12 in both. At each N the best probabilities are 60/N and 50/N, so
 * the profile has a closed form, and the conditional estimate is Petersen's.
 */
class MaximumLikelihoodTest {
  private static final double CUTOFF = 3.841458820694124;

  private static double profile(double size, int both) {
    double sum = Gamma.logGamma(size + 1) - Gamma.logGamma(size - 110 + both + 1);
    for (double caught : new double[] {60, 50}) {
      sum += caught * Math.log(caught / size) + (size - caught) * Math.log1p(-caught / size);
    }
    return sum;
  }

  private static MaximumLikelihood fit(Likelihood likelihood, Options.LikelihoodType type) {
    return new MaximumLikelihood(likelihood, type, FitLog.NONE);
  }

  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "true, true"})
  void theFullLikelihoodHasItsProfile(boolean analytic, boolean unimodal) {
    MaximumLikelihood fit =
        fit(new TwoSamples(12, analytic, unimodal, 1), Options.LikelihoodType.FULL);
    double size = fit.population();
    assertThat(profile(size + 0.01, 12) - profile(size - 0.01, 12)).isCloseTo(0, within(1e-9));
    assertThat(fit.theta()).containsExactly(new double[] {60 / size, 50 / size}, within(1e-7));
    assertThat(fit.logLikelihood()).isCloseTo(profile(size, 12), within(1e-8));
    assertThat(fit.parameterCount()).isEqualTo(3);
    assertThat(fit.constrained()).isFalse();
    Profile profile = fit.profile().orElseThrow();
    assertThat(profile.peak())
        .isEqualTo(size)
        .isStrictlyBetween(profile.lower(CUTOFF), profile.upper(CUTOFF));
    for (double cutoff : new double[] {0.5, CUTOFF, 20}) {
      for (double limit : new double[] {profile.lower(cutoff), profile.upper(cutoff)}) {
        assertThat(2 * (profile(size, 12) - profile(limit, 12))).isCloseTo(cutoff, within(1e-5));
      }
    }
    assertThat(profile.deviance(5000))
        .isCloseTo(2 * (profile(size, 12) - profile(5000, 12)), within(1e-6));
    assertThat(fit.thetaAt(400).orElseThrow())
        .containsExactly(new double[] {0.15, 0.125}, within(1e-7));
    assertThat(fit.deviance(400, new double[] {0.15, 0.125}).orElseThrow())
        .isCloseTo(2 * (profile(size, 12) - profile(400, 12)), within(1e-7));
  }

  // Sekar and Deming's variance is n₁ n₂ (n₁ − m)(n₂ − m)/m³. Each p is a binomial share of the
  // other sample.
  @ParameterizedTest
  @CsvSource({"false, OBSERVED", "true, OBSERVED", "true, EXPECTED", "false, SCORE"})
  void theConditionalFitIsPetersens(boolean analytic, Options.InformationType information) {
    MaximumLikelihood fit =
        fit(new TwoSamples(12, analytic, false, 1), Options.LikelihoodType.CONDITIONAL);
    assertThat(fit.population()).isCloseTo(250, within(1e-5));
    assertThat(fit.parameterCount()).isEqualTo(2);
    Uncertainty spread = fit.uncertainty(information);
    assertThat(spread.used()).isEqualTo(information);
    double[][] covariance = spread.covariance();
    assertThat(covariance[0][0]).isCloseTo(60.0 * 50 * 48 * 38 / 1728, withinPercentage(0.01));
    assertThat(covariance[1][1]).isCloseTo(0.24 * 0.76 / 50, withinPercentage(0.01));
    assertThat(covariance[2][2]).isCloseTo(0.2 * 0.8 / 60, withinPercentage(0.01));
    // N = 60/p₁, and the 60 are independent of the estimate of p₁.
    assertThat(new double[] {covariance[0][1], covariance[1][0]})
        .containsExactly(new double[] {-3.04, -3.04}, within(1e-3));
    assertThat(spread.theta().se(p -> 2 * p[1]))
        .isCloseTo(2 * Math.sqrt(0.16 / 60), withinPercentage(0.01));
  }

  @Test
  void theWholeNumberIsTheBestOfThem() {
    int best =
        IntStream.range(98, 999)
            .boxed()
            .max(Comparator.comparingDouble(size -> profile(size, 13)))
            .orElseThrow();
    assertThat(
            fit(new TwoSamples(13, false, false, 1), Options.LikelihoodType.INTEGER).population())
        .isEqualTo(best);
  }

  // The profile then rises towards 60 ln 60 + 50 ln 50 − 110.
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void withNoRecaptureThereIsOnlyALowerLimit(boolean unimodal) {
    MaximumLikelihood fit = fit(new TwoSamples(0, false, unimodal, 1), Options.LikelihoodType.FULL);
    Profile profile = fit.profile().orElseThrow();
    assertThat(fit.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(new double[] {fit.population(), profile.peak(), profile.upper(CUTOFF)})
        .containsOnly(Double.POSITIVE_INFINITY);
    assertThat(
            2 * (60 * Math.log(60) + 50 * Math.log(50) - 110 - profile(profile.lower(CUTOFF), 0)))
        .isCloseTo(CUTOFF, within(1e-3));
  }

  @Test
  void whereTheSecondSampleIsAllMarkedNoOneIsUnseen() {
    MaximumLikelihood fit = fit(new TwoSamples(50, false, false, 1), Options.LikelihoodType.FULL);
    assertThat(fit.status()).isEqualTo(Status.BOUNDARY);
    assertThat(new double[] {fit.population(), fit.profile().orElseThrow().lower(CUTOFF)})
        .containsOnly(60);
    assertThat(
            fit.uncertainty(Options.InformationType.OBSERVED)
                .theta()
                .edges(List.of(Parameter.real("a"), Parameter.real("b"))))
        .containsExactly("a");
  }

  // With p₁ held at 0.1, the conditional score in p₂ vanishes where 50/p₂ = n/P(seen).
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aConstraintHoldsTheFit(boolean analytic) {
    MaximumLikelihood fit =
        fit(new TwoSamples(12, analytic, false, 0.1), Options.LikelihoodType.CONDITIONAL);
    assertThat(fit.constrained()).isTrue();
    assertThat(fit.theta()).containsExactly(new double[] {0.1, 5.0 / 53}, within(1e-6));
  }

  // Two groups are seen with known probabilities of 1/2 and 1/4: N = Σ 1/p, and var = Σ (1 − p)/p².
  @Test
  void individualProbabilitiesGiveHugginsVariance() {
    MaximumLikelihood fit =
        fit(
            new ConditionalLikelihood() {
              @Override
              public List<Parameter> parameters() {
                return List.of();
              }

              @Override
              public int observations() {
                return 2;
              }

              @Override
              public long count(int group) {
                return 10;
              }

              @Override
              public double logDensity(int group, double[] theta) {
                return 0;
              }

              @Override
              public double[] detectionProbabilities(double[] theta) {
                return new double[] {0.5, 0.25};
              }
            },
            Options.LikelihoodType.FULL);
    assertThat(fit.conditional()).isTrue();
    assertThat(fit.profile()).isEmpty();
    assertThat(fit.population()).isCloseTo(60, within(1e-9));
    assertThat(fit.uncertainty(Options.InformationType.OBSERVED).populationSe())
        .isCloseTo(Math.sqrt(140), within(1e-9));
  }

  @Test
  void withoutAnExpectedInformationTheObservedOneServes() {
    Uncertainty spread =
        fit(new TwoSamples(12, false, false, 1), Options.LikelihoodType.FULL)
            .uncertainty(Options.InformationType.EXPECTED);
    assertThat(spread.used()).isEqualTo(Options.InformationType.OBSERVED);
    assertThat(spread.blindToPopulation()).isFalse();
  }

  @Test
  void aConditionalFitRunsOffWithNoRecapture() {
    assertThat(fit(new TwoSamples(0, true, false, 1), Options.LikelihoodType.CONDITIONAL).status())
        .isEqualTo(Status.UNBOUNDED);
  }
}
