package org.unseen.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Occasions;
import org.unseen.core.result.Status;
import org.unseen.core.spi.Derivatives;
import org.unseen.core.spi.Fitter;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.core.spi.Quantity;
import org.unseen.models.beta.BetaBinomial;
import org.unseen.models.beta.BetaOne;
import org.unseen.models.latent.LatentClass;
import org.unseen.models.otis.M0;
import org.unseen.models.otis.Mb;
import org.unseen.models.otis.Mt;
import org.unseen.models.otis.Mtb;
import org.unseen.models.otis.Removal;
import org.unseen.models.trait.MhExponential;
import org.unseen.models.trait.MhLogNormal;
import org.unseen.models.trait.MhLogNormalTwoStep;

/** Checks each closed form against differences and sums over a whole, made sample space. */
class CaptureLikelihoodsTest {
  private static final int T = 5;
  private static final Options OPTIONS =
      Options.defaults().with(MethodOptions.COVARIATES, List.of("x"));
  private static final Histories ALL =
      Histories.of(
          Histories.Design.occasions(T),
          IntStream.range(1, 1 << T)
              .mapToObj(bits -> History.of(BitSet.valueOf(new long[] {bits}).stream().toArray()))
              .toList(),
          LongStream.range(1, 1 << T).map(bits -> 1 + bits * 7 % 11).toArray(),
          Covariates.NONE);
  private static final double LOG_STEP = 0.04;

  // A trait on a grid in ln x, with each number of captures up to the given one.
  private static Counts grid(int most) {
    int rows = 500 * most;
    return Counts.of(
        Occasions.of(T),
        IntStream.range(0, rows).mapToLong(i -> 1 + i % most).toArray(),
        IntStream.range(0, rows).mapToLong(i -> 1).toArray(),
        Covariates.of(
            Covariate.numeric(
                "x",
                IntStream.range(0, rows)
                    .map(i -> i / most)
                    .mapToDouble(i -> Math.exp(i * LOG_STEP - 16))
                    .toArray())));
  }

  // The model, θ, and the weight of each row in a sum or integral over the sample space.
  private static final class Case {
    final Likelihood model;
    final double[] theta;
    final IntToDoubleFunction weight;

    Case(Likelihood model, double[] theta, IntToDoubleFunction weight) {
      this.model = model;
      this.theta = theta;
      this.weight = weight;
    }
  }

  private static Arguments discrete(String name, Likelihood model, double... theta) {
    return Arguments.of(name, new Case(model, theta, row -> 1));
  }

  private static Arguments continuous(
      String name, Likelihood model, Counts grid, Map<String, Double> values) {
    double[] theta = model.theta(key -> Objects.requireNonNull(values.get(key)));
    return Arguments.of(
        name, new Case(model, theta, row -> LOG_STEP * grid.covariates().require("x").value(row)));
  }

  private static Fitter.Maximum curveAt(double... theta) {
    return new Fitter.Maximum() {
      @Override
      public Status status() {
        return Status.OK;
      }

      @Override
      public double[] theta() {
        return theta;
      }

      @Override
      public double population() {
        return Double.NaN;
      }

      @Override
      public double logLikelihood() {
        return Double.NaN;
      }

      @Override
      public int parameterCount() {
        return theta.length;
      }
    };
  }

  static Stream<Arguments> cases() {
    Counts traits = grid(1);
    Counts both = grid(T);
    Map<String, Double> logNormal =
        Map.of("mu", 0.3, "sigma", 0.4, "intercept", -2.5, "slope", 0.9);
    long[] f = {3, 1, 4, 1, 5};
    return Stream.of(
        discrete("m0", new M0().bind(ALL, OPTIONS), 0.3),
        discrete("m0, rare", new M0().bind(ALL, OPTIONS), 1e-4),
        discrete("mt", new Mt().bind(ALL, OPTIONS), 0.1, 0.5, 0.3, 0.8, 0.2),
        discrete("mb", new Mb().bind(ALL, OPTIONS), 0.2, 0.6),
        discrete("mtb", new Mtb().bind(ALL, OPTIONS), 0.1, 0.5, 0.3, 0.4, 0.2, 1.5),
        discrete("removal", new Removal().bind(ALL, OPTIONS), 0.35),
        discrete("beta-binomial", new BetaBinomial().bind(Frequencies.of(T, f), OPTIONS), 0.2, 0.4),
        discrete("beta-one", new BetaOne().bind(Frequencies.of(T, f), OPTIONS), 0.15),
        discrete(
            "latent-class",
            new LatentClass().bind(ALL, OPTIONS.with(MethodOptions.CLASSES, 3)),
            IntStream.range(0, 17).mapToDouble(i -> (1 + i * 5 % 9) / 11.0).toArray()),
        continuous(
            "mh-exponential",
            new MhExponential().bind(traits, OPTIONS),
            traits,
            Map.of("rate", 6.0)),
        continuous("mh-lognormal", new MhLogNormal().bind(both, OPTIONS), both, logNormal));
  }

  static Stream<Arguments> twoStep() {
    Counts grid = grid(2);
    Likelihood model =
        new MhLogNormalTwoStep().select(grid, OPTIONS, (curve, type) -> curveAt(-1, 4));
    double[] theta = model.theta(name -> name.equals("mu") ? 0.3 : 0.4);
    // Each trait is listed twice, and k leaves out the captures.
    return Stream.of(
        Arguments.of(
            "mh-lognormal-two-step",
            new Case(
                model, theta, row -> LOG_STEP / 2 * grid.covariates().require("x").value(row))));
  }

  private static double[][] jacobian(Function<double[], double[]> function, double[] theta) {
    double[][] columns = new double[theta.length][];
    for (int a = 0; a < theta.length; a++) {
      double step = 1e-5 * Math.abs(theta[a]);
      double[] moved = theta.clone();
      moved[a] = theta[a] + step;
      double[] above = function.apply(moved);
      moved[a] = theta[a] - step;
      double[] below = function.apply(moved);
      columns[a] =
          IntStream.range(0, above.length)
              .mapToDouble(i -> (above[i] - below[i]) / (2 * step))
              .toArray();
    }
    return columns;
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
  }

  private static void assertDerivatives(Likelihood model, double[] theta) {
    Derivatives analytic = model.derivatives().orElseThrow();
    double[][] numerical =
        jacobian(
            at -> new double[] {model.logLikelihood(at), model.detectionProbability(at)}, theta);
    for (int a = 0; a < theta.length; a++) {
      assertClose(analytic.score(theta)[a], numerical[a][0]);
      assertClose(analytic.detectionGradient(theta)[a], numerical[a][1]);
    }
    double[] logs = model.logDensities(theta);
    assertClose(
        model.logLikelihood(theta),
        IntStream.range(0, logs.length).mapToDouble(row -> model.count(row) * logs[row]).sum());
    assertClose(model.logDensity(0, theta), logs[0]);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"cases", "twoStep"})
  void derivativesMatchDifferences(String name, Case given) {
    assertDerivatives(given.model, given.theta);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"cases", "twoStep"})
  void densitySumsToOneAndGivesTheInformation(String name, Case given) {
    double[] logs = given.model.logDensities(given.theta);
    double[] mass =
        IntStream.range(0, logs.length)
            .mapToDouble(row -> given.weight.applyAsDouble(row) * Math.exp(logs[row]))
            .toArray();
    assertThat(Arrays.stream(mass).sum()).isCloseTo(1, within(1e-9));
    given
        .model
        .frequencyShares(given.theta)
        .ifPresent(shares -> assertThat(Arrays.stream(shares).sum()).isCloseTo(1, within(1e-9)));
    double[][] scores = jacobian(given.model::logDensities, given.theta);
    given
        .model
        .information(given.theta)
        .ifPresent(
            information -> {
              for (int a = 0; a < scores.length; a++) {
                for (int b = 0; b < scores.length; b++) {
                  double sum = 0;
                  for (int row = 0; row < mass.length; row++) {
                    sum += mass[row] * scores[a][row] * scores[b][row];
                  }
                  assertClose(information[a][b], sum);
                }
              }
            });
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"cases", "twoStep"})
  void quantitiesGiveThetaBack(String name, Case given) {
    Map<String, Double> values =
        given.model.quantities().stream()
            .collect(Collectors.toMap(Quantity::name, q -> q.value().applyAsDouble(given.theta)));
    assertThat(given.model.theta(key -> Objects.requireNonNull(values.get(key))))
        .containsExactly(given.theta, within(1e-12));
  }

  @Test
  void anIndividualLostOnCaptureAddsNothingAfterwards() {
    Histories data =
        Histories.of(
            Histories.Design.occasions(3),
            List.of(
                History.of(0, 1).lostOnCapture(), History.of(0, 2), History.of(1).lostOnCapture()));
    Likelihood m0 = new M0().bind(data, OPTIONS);
    // Five captures and two misses.
    assertClose(
        m0.logLikelihood(new double[] {0.3}),
        Math.log(Math.pow(0.3, 5) * 0.49 / Math.pow(1 - 0.343, 3)));
    assertDerivatives(m0, new double[] {0.3});
    assertDerivatives(new Mt().bind(data, OPTIONS), new double[] {0.3, 0.5, 0.2});
    assertDerivatives(new Mb().bind(data, OPTIONS), new double[] {0.3, 0.5});
    assertDerivatives(new Mtb().bind(data, OPTIONS), new double[] {0.3, 0.5, 0.2, 1.2});
  }

  @Test
  void mtbIsFiniteJustPastACertainRecapture() {
    Likelihood model = new Mtb().bind(Histories.parse("110", "111", "010", "001"), OPTIONS);
    double[] theta = {0.3, 0.505, 0.2, 2};
    assertThat(model.constraints(theta)[0]).isNegative();
    assertDerivatives(model, theta);
  }

  @Test
  void smallChancesKeepTheirAccuracy() {
    // As p → 0: P(seen) → tp, and the information → (t − 1)/(2p) in m0 and (t² − 1)/12 in removal.
    double[] p = {1e-15};
    Likelihood m0 = new M0().bind(ALL, OPTIONS);
    assertClose(m0.detectionProbability(p) / p[0], T);
    assertClose(m0.information(p).orElseThrow()[0][0] * p[0], 2);
    assertClose(new Removal().bind(ALL, OPTIONS).information(p).orElseThrow()[0][0], 2);
    // Burnham 1972, section 4.3: P(seen) = t/(t + β).
    Likelihood betaOne = new BetaOne().bind(ALL.frequencies(), OPTIONS);
    assertClose(betaOne.detectionProbability(betaOne.theta(name -> 1e15)) * 1e15, T);
  }

  // Burnham 1972, Table A1: the efficiency |J|²/(|D| |I|) of the first two moments, and π_0.
  @ParameterizedTest
  @CsvSource({
    "10,31.67,10,0.994,0.086",
    "1,1,15,0.899,0.063",
    "1,7.333,30,0.781,0.196",
    "0.1,0.3167,5,0.935,0.642"
  })
  void thesisTableA1(double alpha, double beta, int t, double efficiency, double unseen) {
    Likelihood model = new BetaBinomial().bind(Frequencies.of(t, 1), OPTIONS);
    double[] theta = model.theta(name -> name.equals("alpha") ? alpha : beta);
    double p = model.detectionProbability(theta);
    double[] g = model.derivatives().orElseThrow().detectionGradient(theta);
    double[][] given = model.information(theta).orElseThrow();
    double[][] information = new double[2][2];
    for (int a = 0; a < 2; a++) {
      for (int b = 0; b < 2; b++) {
        information[a][b] = p * given[a][b] + g[a] * g[b] / (p * (1 - p));
      }
    }
    double[] m = Arrays.stream(moments(model, theta)).map(moment -> p * moment).toArray();
    double[][] covariance = {
      {m[1] - m[0] * m[0], m[2] - m[0] * m[1]}, {m[2] - m[0] * m[1], m[3] - m[1] * m[1]}
    };
    double slope =
        determinant(
            jacobian(
                at ->
                    Arrays.stream(moments(model, at))
                        .map(moment -> model.detectionProbability(at) * moment)
                        .toArray(),
                theta));
    assertThat(1 - p).isCloseTo(unseen, within(1e-3));
    assertThat(slope * slope / determinant(covariance) / determinant(information))
        .isCloseTo(efficiency, within(1e-3));
  }

  // Burnham 1972, Table 9: the efficiency of the mean number of captures where α = 1.
  @ParameterizedTest
  @CsvSource({"1,5,0.920", "2,10,0.939", "5,20,0.981", "9,30,0.993"})
  void thesisTable9(double beta, int t, double efficiency) {
    Likelihood model = new BetaOne().bind(Frequencies.of(t, 1), OPTIONS);
    double[] theta = model.theta(name -> beta);
    double[] m = moments(model, theta);
    double slope = jacobian(at -> moments(model, at), theta)[0][0];
    double information = model.information(theta).orElseThrow()[0][0];
    assertThat(slope * slope / (m[1] - m[0] * m[0]) / information)
        .isCloseTo(efficiency, within(1e-3));
  }

  // The first four moments of the captures of those seen.
  private static double[] moments(Likelihood model, double[] theta) {
    double[] shares = model.frequencyShares(theta).orElseThrow();
    return IntStream.rangeClosed(1, 4)
        .mapToDouble(
            order ->
                IntStream.range(0, shares.length)
                    .mapToDouble(j -> Math.pow(j + 1, order) * shares[j])
                    .sum())
        .toArray();
  }

  private static double determinant(double[][] matrix) {
    return matrix[0][0] * matrix[1][1] - matrix[0][1] * matrix[1][0];
  }

  @Test
  void unidentifiableModelsAreRefusedWithTheReason() {
    assertThatThrownBy(() -> new M0().bind(Frequencies.of(1, 9), OPTIONS))
        .isInstanceOf(NotEstimableException.class)
        .hasMessageContaining("at least 2 occasions");
    assertThatThrownBy(() -> new Mtb().bind(Histories.parse("11", "01"), OPTIONS))
        .hasMessageContaining("at least 3 occasions");
    assertThatThrownBy(() -> new BetaBinomial().bind(Frequencies.of(2, 9, 3), OPTIONS))
        .hasMessageContaining("at least 3 occasions");
    assertThatThrownBy(
            () ->
                new LatentClass()
                    .bind(Histories.parse("1101"), OPTIONS.with(MethodOptions.CLASSES, 3)))
        .hasMessageContaining("--classes 2 at most");
    assertThatThrownBy(() -> new LatentClass().bind(ALL, OPTIONS.with(MethodOptions.CLASSES, 6)))
        .hasMessageContaining("--classes 5 at most");
  }
}
