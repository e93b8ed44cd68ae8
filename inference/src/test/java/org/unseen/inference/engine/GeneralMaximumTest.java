package org.unseen.inference.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.numeric.Logs;
import org.unseen.core.result.Status;
import org.unseen.core.spi.GeneralLikelihood;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Profile;
import org.unseen.core.spi.Target;

/** The expected values are closed forms. */
class GeneralMaximumTest {
  private static final double CUTOFF = 3.841458820694124;
  private static final Parameter A = Parameter.positive("a");
  private static final Parameter B = Parameter.positive("b");

  private static GeneralMaximum fit(GeneralLikelihood likelihood) {
    return GeneralMaximum.of(likelihood, 50, FitLog.NONE);
  }

  // Two Poisson counts. Their sum is Poisson, and given it the first is binomial.
  @ParameterizedTest
  @CsvSource({"30, 20, false", "30, 20, true", "2, 1, false", "30000, 20000, true"})
  void eachTargetHasItsOwnProfile(double a, double b, boolean analytic) {
    GeneralMaximum fit =
        fit(
            new Generals.Plain(
                List.of(A, B),
                theta -> Generals.poisson(a, theta[0]) + Generals.poisson(b, theta[1]),
                List.of(Target.of("sum", theta -> theta[0] + theta[1])),
                List.of(),
                theta ->
                    Optional.of(new double[] {a / theta[0] - 1, b / theta[1] - 1})
                        .filter(any -> analytic)));
    double n = a + b;
    assertThat(fit.status()).isEqualTo(Status.OK);
    assertThat(fit.profile().peak()).isCloseTo(n, withinPercentage(1e-6));
    assertThat(fit.logLikelihood())
        .isCloseTo(Generals.poisson(a, a) + Generals.poisson(b, b), within(1e-8));
    assertThat(fit.covariance().se(theta -> theta[0] + theta[1]))
        .isCloseTo(Math.sqrt(n), withinPercentage(1e-3));
    assertLimits(fit.profile(), size -> 2 * (Generals.poisson(n, n) - Generals.poisson(n, size)));
    assertLimits(
        fit.profile(Target.of("share", theta -> theta[0] / (theta[0] + theta[1]))),
        p -> 2 * (a * Math.log(a / n / p) + b * Math.log(b / n / (1 - p))));
    assertThat(fit.thetaAt(1.01 * n).orElseThrow()[0]).isCloseTo(1.01 * a, withinPercentage(1e-4));
    assertThat(fit.thetaAt(-1)).isEmpty();
  }

  private static void assertLimits(Profile profile, DoubleUnaryOperator deviance) {
    for (double cutoff : new double[] {0.3, CUTOFF, 12}) {
      assertThat(profile.peak()).isStrictlyBetween(profile.lower(cutoff), profile.upper(cutoff));
      for (double limit : new double[] {profile.lower(cutoff), profile.upper(cutoff)}) {
        assertThat(deviance.applyAsDouble(limit)).isCloseTo(cutoff, within(1e-4));
        assertThat(profile.deviance(limit)).isCloseTo(cutoff, within(1e-3));
      }
    }
  }

  // Two normal means with standard errors of 3 and 4.
  @ParameterizedTest
  @ValueSource(doubles = {-500, -2, 0, 2, 19, 500})
  void aDifferenceCanChangeSign(double gap) {
    GeneralMaximum fit =
        fit(
            Generals.of(
                theta -> -Math.pow(theta[0] - 100 - gap, 2) / 18 - Math.pow(theta[1] - 100, 2) / 32,
                theta -> theta[1],
                Parameter.real("a"),
                Parameter.real("b")));
    assertLimits(
        fit.profile(Target.of("gap", theta -> theta[0] - theta[1])),
        value -> Math.pow(value - gap, 2) / 25);
  }

  // N = 50 + a, and the count of a was 0, whose deviance is 2a.
  @Test
  void aTargetOnItsEdgeHasThatEdgeAsItsLimit() {
    GeneralMaximum fit =
        fit(
            Generals.of(
                theta -> Generals.poisson(0, theta[0]) + Generals.poisson(9, theta[1]),
                theta -> 50 + theta[0],
                A,
                B));
    assertThat(fit.covariance().edges(List.of(A, B))).containsExactly("a");
    assertThat(fit.profile().lower(CUTOFF)).isCloseTo(50, within(1e-6));
    assertThat(fit.profile().upper(CUTOFF)).isCloseTo(50 + CUTOFF / 2, within(1e-4));
    assertThat(fit.profile().deviance(49)).isInfinite();
    Profile alone = fit.profile(Target.of("a", theta -> theta[0]));
    assertThat(alone.lower(CUTOFF)).isCloseTo(0, within(1e-9));
    assertThat(alone.upper(CUTOFF)).isCloseTo(CUTOFF / 2, within(1e-4));
  }

  // Recaptures are Poisson with mean 3000/N. With none, the deviance is 6000/N.
  @Test
  void withNoRecaptureThereIsOnlyALowerLimit() {
    GeneralMaximum fit =
        fit(Generals.of(theta -> Generals.poisson(0, 3000 / theta[0]), theta -> theta[0], A));
    assertThat(fit.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(fit.profile().lower(CUTOFF)).isCloseTo(6000 / CUTOFF, withinPercentage(0.5));
    assertThat(fit.profile().upper(CUTOFF)).isInfinite();
  }

  // The deviance, 2 (100/N − 1)², never passes 2 as N grows.
  @Test
  void aFiniteEstimateCanLackAnUpperLimit() {
    GeneralMaximum fit =
        fit(Generals.of(theta -> -Math.pow(100 / theta[0] - 1, 2), theta -> theta[0], A));
    assertThat(fit.status()).isEqualTo(Status.OK);
    assertThat(fit.profile().upper(CUTOFF)).isInfinite();
    assertThat(fit.profile().upper(1.62)).isCloseTo(1000, within(0.01));
  }

  @Test
  void aProductAloneCannotShowItsFactors() {
    Generals.Plain product =
        Generals.of(theta -> Generals.poisson(40, theta[0] * theta[1]), theta -> theta[0], A, B);
    GeneralMaximum fit = fit(product);
    assertThat(fit.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(fit.blindTo(product.targets().get(0))).isTrue();
    assertThat(fit.blindTo(Target.of("product", theta -> theta[0] * theta[1]))).isFalse();
    assertThat(fit.covariance().se(theta -> theta[0] * theta[1]))
        .isCloseTo(Math.sqrt(40), withinPercentage(0.01));
  }

  // Two peaks, at N = e^3 and e^4, of which the second is twice as high.
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theHigherPeakIsFoundFromAStartOrByProfiling(int starts) {
    GeneralMaximum fit =
        fit(
            new Generals.Plain(
                List.of(Parameter.real("x")),
                x ->
                    Logs.sumExp(
                        -9 * Math.pow(x[0] - 3, 2), Math.log(2) - 9 * Math.pow(x[0] - 4, 2)),
                List.of(Target.of("size", x -> Math.exp(x[0]))),
                List.of(new double[] {3}, new double[] {4.2}).subList(0, starts),
                x -> Optional.empty()));
    assertThat(fit.theta()[0]).isCloseTo(4, within(1e-3));
  }

  @Test
  void aLikelihoodThatIsNowhereFiniteGivesNoEstimate() {
    assertThat(fit(Generals.of(theta -> Double.NaN, theta -> theta[0], A)).status())
        .isEqualTo(Status.NOT_ESTIMABLE);
  }

  // The deviance, 2 (e^−x − 1)², never passes 2 as x grows, and x can be negative.
  @Test
  void aTargetOfEitherSignCanLackALimit() {
    GeneralMaximum fit =
        fit(Generals.of(x -> -Math.pow(Math.expm1(-x[0]), 2), x -> 60, Parameter.real("x")));
    Profile rising = fit.profile(Target.of("x", x -> x[0]));
    Profile falling = fit.profile(Target.of("minus", x -> -x[0]));
    assertThat(rising.lower(CUTOFF)).isCloseTo(-Math.log1p(Math.sqrt(CUTOFF / 2)), within(1e-6));
    assertThat(new double[] {rising.upper(CUTOFF), -falling.lower(CUTOFF)})
        .containsOnly(Double.POSITIVE_INFINITY);
  }

  // Poisson counts with the means θ₀ + θₖ. A count below the first puts its θₖ at 0, and pools the
  // two.
  @ParameterizedTest
  @ValueSource(ints = {LinkedGeneral.MANY, LinkedGeneral.MANY + 1})
  void parametersRestOnTheirFloor(int size) {
    GeneralLikelihood model =
        new Generals.Plain(
            IntStream.range(0, size)
                .mapToObj(
                    k -> k == 0 ? Parameter.positive("base") : Parameter.nonNegative("more" + k))
                .toList(),
            theta ->
                IntStream.range(0, size)
                    .mapToDouble(
                        k ->
                            Generals.poisson(
                                k == 0 ? 30 : k == 1 ? 10 : 50 + k,
                                theta[0] + (k == 0 ? 0 : theta[k])))
                    .sum(),
            List.of(Target.of("size", theta -> theta[0])),
            List.of(DoubleStream.generate(() -> 5).limit(size).toArray()),
            theta -> Optional.empty());
    GeneralMaximum fit = GeneralMaximum.of(model, 20, FitLog.NONE);
    assertThat(fit.theta()[0]).isCloseTo(20, within(1e-2));
    assertThat(fit.theta()[1]).isZero();
    assertThat(fit.covariance().se(theta -> theta[0])).isCloseTo(Math.sqrt(10), within(1e-2));
    double upper = fit.profile().upper(3.84);
    assertThat(2 * (Generals.poisson(40, 40) - Generals.poisson(40, 2 * upper)))
        .isCloseTo(3.84, within(1e-2));
  }
}
