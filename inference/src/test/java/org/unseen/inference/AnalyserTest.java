package org.unseen.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Status;
import org.unseen.core.result.TestResult;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimator;

class AnalyserTest {
  private static final Frequencies HARES = Frequencies.of(6, 25, 22, 13, 5, 1, 2);
  private static final double Z = 1.959963984540054;

  private static Estimator<Frequencies> doubling() {
    return new Estimator<>() {
      @Override
      public Descriptor<Frequencies> descriptor() {
        return Descriptor.of("doubling", Frequencies.class, "Counts each singleton twice");
      }

      @Override
      public Estimate estimate(Frequencies data, Options options) {
        return Estimate.of((double) (data.observed() + data.f(1)), Math.sqrt(2.0 * data.f(1)));
      }

      @Override
      public Optional<LongToDoubleFunction> weights(Frequencies data, Options options) {
        return Optional.of(j -> j == 1 ? 2 : 1);
      }
    };
  }

  @Test
  void intervalsFollowTheirFormulas() {
    MethodResult result =
        TestModels.analyser(doubling())
            .with(Options.METHODS, List.of("doubling"))
            .with(Options.INTERVALS, List.of("normal", "wald", "chao", "pivot", "lr"))
            .analyse(HARES)
            .result("doubling");
    double se = Math.sqrt(50);
    assertThat(result.interval("lr")).isEmpty();
    assertThat(result.interval("normal").orElseThrow().lower())
        .isCloseTo(93 - Z * se, within(1e-9));
    assertThat(result.interval("wald").orElseThrow().upper())
        .isCloseTo(93 * Math.exp(Z * se / 93), within(1e-9));
    assertThat(result.interval("chao").orElseThrow().upper())
        .isCloseTo(68 + 25 * Math.exp(Z * Math.sqrt(Math.log(1.08))), within(1e-9));
    // Burnham (1972), 6.1, with Σ a² f = 143.
    Interval pivot = result.interval("pivot").orElseThrow();
    assertThat(93 - Z * Math.sqrt(143 - 93 * 93 / pivot.lower()))
        .isCloseTo(pivot.lower(), within(1e-7));
    assertThat(93 + Z * Math.sqrt(143 - 93 * 93 / pivot.upper()))
        .isCloseTo(pivot.upper(), within(1e-7));
  }

  @Test
  void oneSidedLimitIsThatOfTwiceTheError() {
    // Rcapture 1.4-4 gives 82.990 as the two-sided 95% limit.
    Interval interval =
        TestModels.analyser()
            .with(Options.METHODS, List.of("plain"))
            .with(Options.SIDES, Options.Sides.UPPER)
            .with(Options.LEVEL, 0.975)
            .analyse(HARES)
            .result("plain")
            .intervals()
            .get(0);
    assertThat(interval.lower()).isEqualTo(68);
    assertThat(interval.upper()).isCloseTo(82.990, within(0.001));
  }

  @Test
  void aBrokenMethodFailsOnlyItsOwnRow() {
    Analysis analysis =
        TestModels.analyser(
                TestModels.model(
                    "throwing",
                    data -> {
                      throw new IllegalStateException("broken");
                    }),
                TestModels.model(
                    "nan",
                    data ->
                        new TestModels.Plain(data) {
                          @Override
                          protected double logProbability(long times, double[] theta) {
                            return Double.NaN;
                          }
                        }))
            .with(Options.METHODS, List.of("throwing", "nan", "plain"))
            .analyse(HARES);
    assertThat(analysis.results())
        .extracting(result -> result.estimate().status())
        .containsExactly(Status.NOT_ESTIMABLE, Status.NOT_ESTIMABLE, Status.OK);
    assertThat(analysis.recommended()).isNull();
  }

  @Test
  void averageIncludesTheSpreadBetweenModels() {
    Analysis analysis =
        TestModels.analyser()
            .with(Options.METHODS, List.of("plain", "plain-beta", "model-average"))
            .analyse(HARES);
    Estimate a = analysis.result("plain").estimate();
    Estimate b = analysis.result("plain-beta").estimate();
    double w =
        1
            / (1
                + Math.exp(
                    (analysis.result("plain").model().aicc()
                            - analysis.result("plain-beta").model().aicc())
                        / 2));
    double gap = a.value().orElseThrow() - b.value().orElseThrow();
    Estimate average = analysis.result("model-average").estimate();
    // The mean and variance of a two-part mixture.
    assertThat(average.value().orElseThrow())
        .isCloseTo(b.value().orElseThrow() + w * gap, within(1e-9));
    assertThat(Math.pow(average.se().orElseThrow(), 2))
        .isCloseTo(
            w * Math.pow(a.se().orElseThrow(), 2)
                + (1 - w) * Math.pow(b.se().orElseThrow(), 2)
                + w * (1 - w) * gap * gap,
            within(1e-7));
  }

  @Test
  void averageWithAWeightyUnboundedModelIsUnbounded() {
    Analysis analysis =
        TestModels.analyser()
            .with(Options.METHODS, List.of("plain", "plain-beta", "model-average"))
            .analyse(Frequencies.of(5, 30));
    assertThat(analysis.result("model-average").estimate().status()).isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void testsOfAssumptionsMatchAHandCalculation() {
    Analysis analysis =
        TestModels.analyser()
            .with(Options.METHODS, List.of("plain"))
            .analyse(Histories.parse("1100", "1100", "1000", "0010"));
    // n_j = 3, 2, 1, 0, so χ² = 5/(2·3/16 + 2/4) · 3/4. Both spans are 1, against 5/3 with variance
    // 5/18.
    assertThat(analysis.test("time-variation").orElseThrow().statistic())
        .isCloseTo(30.0 / 7, within(1e-12));
    assertThat(analysis.test("closure").orElseThrow().statistic())
        .isCloseTo(-2.0 / 3 / Math.sqrt(5.0 / 18), within(1e-12));
  }

  @Test
  void historiesDropTheBinomialCoefficients() {
    Histories histories = Histories.parse("1100", "0110", "1000", "0010", "1011");
    Analyser analyser = TestModels.analyser();
    assertThat(
            analyser.fit("plain", histories.frequencies()).logLikelihood()
                - analyser.fit("plain", histories).logLikelihood())
        .isCloseTo(Math.log(6 * 6 * 4 * 4 * 4), within(1e-9));
  }

  @Test
  void fitTestPoolsTheTail() {
    // Exactly the expected frequencies of N = 1600 and p = 1/2: four cells, less one, less p.
    TestResult test =
        TestModels.analyser()
            .with(Options.METHODS, List.of("plain"))
            .with(Options.LIKELIHOOD, Options.LikelihoodType.CONDITIONAL)
            .analyse(Frequencies.of(4, 400, 600, 400, 100))
            .test("goodness-of-fit")
            .orElseThrow();
    assertThat(test.df()).isEqualTo(2);
    assertThat(test.statistic()).isCloseTo(0, within(1e-9));
  }

  @Test
  void aMisspeltOptionIsRefusedAndAnUnknownOneIsWarnedOf() {
    assertThatThrownBy(
            () ->
                Analyser.of(Catalogue.installed(), Options.defaults().withText("levle", "0.9"))
                    .analyse(HARES))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Did you mean level?");
    assertThat(
            Analyser.of(Catalogue.installed(), Options.defaults().withText("colour", "red"))
                .analyse(HARES)
                .warnings())
        .anyMatch(warning -> warning.contains("'colour'"));
  }

  @Test
  void anIntervalThatNoMethodGaveIsWarnedOf() {
    assertThat(
            TestModels.analyser(doubling())
                .with(Options.METHODS, List.of("doubling"))
                .with(Options.INTERVALS, List.of("lr", "wald"))
                .analyse(HARES)
                .warnings())
        .singleElement()
        .asString()
        .contains("the lr interval");
  }

  @Test
  void anInterruptDuringAFitEndsItAtTheNextEvaluation() {
    AtomicInteger calls = new AtomicInteger();
    Analyser analyser =
        TestModels.analyser(
                TestModels.model(
                    "slow",
                    data ->
                        new TestModels.Plain(data) {
                          @Override
                          public double logLikelihood(double[] theta) {
                            if (calls.incrementAndGet() == 30) {
                              Thread.currentThread().interrupt();
                            }
                            return super.logLikelihood(theta);
                          }
                        }))
            .with(Options.METHODS, List.of("slow", "plain"));
    Throwable thrown = catchThrowable(() -> analyser.analyse(HARES));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(CancellationException.class);
    assertThat(calls.get()).isEqualTo(30);
  }
}
