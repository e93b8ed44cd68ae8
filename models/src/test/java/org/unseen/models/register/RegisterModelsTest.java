package org.unseen.models.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;
import org.unseen.core.data.Occasions;
import org.unseen.core.regression.ShiftedRows;
import org.unseen.core.spi.ConditionalLikelihood;
import org.unseen.models.mixture.LikelihoodChecks;

/** The densities against their closed forms, and the derivatives against differences. */
class RegisterModelsTest {
  private static final long[] TIMES = {1, 1, 2, 2, 3, 12};
  private static final Counts DATA =
      Counts.of(
          Occasions.UNLIMITED,
          TIMES,
          new long[] {30, 20, 9, 8, 3, 1},
          Covariates.of(Covariate.categorical("sex", List.of("f", "m", "f", "m", "f", "m"))));
  private static final Options BY_SEX =
      Options.defaults().with(MethodOptions.COVARIATES, List.of("sex"));

  private static double rate(int row) {
    return Math.exp(-0.3 + 0.8 * (row % 2));
  }

  private static double poisson(int row, long times) {
    return new PoissonDistribution(rate(row)).probability((int) times);
  }

  // The negative binomial of size 1 is the geometric.
  private static double pascal(int size, int row, long times) {
    return new PascalDistribution(size, size / (size + rate(row))).probability((int) times);
  }

  private interface Mass {
    double of(int row, long times);
  }

  static Stream<Arguments> models() {
    Mass inflated = (row, times) -> (times == 1 ? 0.25 : 0) + 0.75 * poisson(row, times);
    Mass ofSeen =
        (row, times) ->
            times == 0
                ? poisson(row, 0)
                : (times == 1 ? 0.25 * (1 - poisson(row, 0)) : 0) + 0.75 * poisson(row, times);
    return Stream.of(
        Arguments.of(new PoissonRegression(), "seen", (Mass) RegisterModelsTest::poisson),
        Arguments.of(
            new GeometricRegression(), "seen", (Mass) (row, times) -> pascal(1, row, times)),
        Arguments.of(
            new NegativeBinomialRegression(), "seen", (Mass) (row, times) -> pascal(4, row, times)),
        Arguments.of(new OneInflatedPoisson(), "seen", ofSeen),
        Arguments.of(new OneInflatedPoisson(), "all", inflated));
  }

  @ParameterizedTest
  @MethodSource("models")
  void eachIsItsZeroTruncatedDistribution(
      RegisterModel model, String inflation, Object distribution) {
    Mass mass = (Mass) distribution;
    ConditionalLikelihood likelihood =
        (ConditionalLikelihood) model.bind(DATA, BY_SEX.withText("inflation", inflation));
    double[] theta = Arrays.copyOf(new double[] {-0.3, 0.8, 0.25}, likelihood.parameters().size());
    for (int row = 0; row < TIMES.length; row++) {
      assertThat(likelihood.detectionProbabilities(theta)[row])
          .isCloseTo(1 - mass.of(row, 0), within(1e-12));
      assertThat(likelihood.logDensity(row, theta))
          .isCloseTo(Math.log(mass.of(row, TIMES[row]) / (1 - mass.of(row, 0))), within(1e-9));
    }
    LikelihoodChecks.derivativesAgree(likelihood, theta);
    Data drawn = likelihood.sampler(100_000, theta).orElseThrow().sample(new SplittableRandom(1));
    assertThat(drawn.observed() / 1e5)
        .isCloseTo(likelihood.detectionProbability(theta), within(0.007));
  }

  // Twice against once has the odds λ/2.
  @Test
  void chaoAndZeltermanWeighEachByItsRate() {
    double[] theta = {-0.3, 0.8};
    ConditionalLikelihood chao = (ConditionalLikelihood) new ChaoRegression().bind(DATA, BY_SEX);
    ConditionalLikelihood zelterman =
        (ConditionalLikelihood) new ZeltermanRegression().bind(DATA, BY_SEX);
    double rate = 2 * Math.exp(zelterman.logDensity(2, theta) - zelterman.logDensity(0, theta));
    assertThat(zelterman.detectionProbabilities(theta)[0])
        .isCloseTo(-Math.expm1(-rate), within(1e-12));
    assertThat(1 / chao.detectionProbabilities(theta)[0])
        .isCloseTo(1 + 1 / (rate + rate * rate / 2), within(1e-12));
    assertThat(chao.detectionProbabilities(theta)[4]).isEqualTo(1);
    LikelihoodChecks.derivativesAgree(chao, theta);
  }

  @Test
  void theRowsOfTheAverageArePoissonWithTheOftenSeenPooled() {
    double[] factors = {0.5, 4};
    ShiftedRows.Pass pass =
        new RateRows(RegisterRows.of(DATA, BY_SEX)).at(new double[] {-0.3, 0.8}, factors);
    for (int row = 0; row < TIMES.length; row++) {
      pass.fill(row);
      for (int z = 0; z < factors.length; z++) {
        PoissonDistribution counts = new PoissonDistribution(rate(row) * factors[z]);
        assertThat(pass.seen[z]).isCloseTo(1 - counts.probability(0), within(1e-12));
        assertThat(pass.joint[z])
            .isCloseTo(
                TIMES[row] < 8
                    ? counts.probability((int) TIMES[row])
                    : 1 - counts.cumulativeProbability(7),
                withinPercentage(1e-6));
      }
    }
  }
}
