package org.unseen.inference.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.unseen.core.spi.GeneralLikelihood;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Target;

/** A Poisson count of 12 under gamma priors, whose posteriors and evidences have closed forms. */
class GeneralPosteriorTest {
  private record Count(
      double shape, double rate, double weight, int idle, List<GeneralLikelihood> alternatives)
      implements GeneralLikelihood {
    @Override
    public List<Parameter> parameters() {
      return Stream.concat(
              Stream.of(Parameter.positive("mean")),
              IntStream.range(0, idle).mapToObj(k -> Parameter.probability("p" + k)))
          .toList();
    }

    @Override
    public double logLikelihood(double[] theta) {
      return Generals.poisson(12, theta[0]);
    }

    @Override
    public List<Target> targets() {
      return List.of(
          Target.of("size", theta -> theta[0]), Target.of("excess", theta -> theta[0] - 100));
    }

    @Override
    public OptionalDouble logPrior(double[] theta) {
      return OptionalDouble.of(
          Math.log(weight)
              + shape * Math.log(rate)
              - Gamma.logGamma(shape)
              + Generals.poisson(shape - 1, theta[0])
              + (1 - rate) * theta[0]);
    }

    double evidence() {
      return weight
          * Math.exp(
              shape * Math.log(rate)
                  - Gamma.logGamma(shape)
                  + Gamma.logGamma(shape + 12)
                  - (shape + 12) * Math.log(rate + 1));
    }

    GammaDistribution posterior() {
      return new GammaDistribution(shape + 12, 1 / (rate + 1));
    }
  }

  @Test
  void theModelsAreAveragedByTheirEvidence() {
    Count other = new Count(20, 1, 0.7, 2, List.of());
    Count first = new Count(2, 0.2, 0.3, 0, List.of(other));
    GeneralPosterior posterior = new GeneralPosterior(first, 12, FitLog.NONE);
    double share = first.evidence() / (first.evidence() + other.evidence());
    assertThat(posterior.probabilities())
        .containsExactly(new double[] {share, 1 - share}, within(0.002));
    for (double wanted : new double[] {0.025, 0.5, 0.975}) {
      double size = posterior.of(0).quantile(wanted);
      assertThat(
              share * first.posterior().cumulativeProbability(size)
                  + (1 - share) * other.posterior().cumulativeProbability(size))
          .isCloseTo(wanted, within(0.002));
      assertThat(posterior.of(1).quantile(wanted)).isCloseTo(size - 100, within(1e-6));
    }
  }

  @Test
  void onlyAModelWithAPriorHasOne() {
    assertThat(GeneralPosterior.appliesTo(new Count(2, 0.2, 1, 0, List.of()))).isTrue();
    assertThat(GeneralPosterior.appliesTo(Generals.of(theta -> 0, theta -> 1))).isFalse();
  }

  @Test
  void tooManyParametersAreRefused() {
    assertThat(
            new GeneralPosterior(new Count(2, 0.2, 1, 11, List.of()), 12, FitLog.NONE)
                .of(0)
                .quantile(0.5))
        .isCloseTo(
            new GammaDistribution(14, 1 / 1.2).inverseCumulativeProbability(0.5),
            withinPercentage(2));
    assertThatThrownBy(
            () -> new GeneralPosterior(new Count(2, 0.2, 1, 12, List.of()), 12, FitLog.NONE))
        .hasMessageContaining("at most 12");
  }
}
