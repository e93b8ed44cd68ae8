package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.numeric.Draws;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Interval;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Report;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.result.Study;
import org.unseen.inference.Analyser;
import org.unseen.inference.Simulator;
import org.unseen.io.read.Readers;
import org.unseen.io.write.Format;
import org.unseen.io.write.Writers;

/** The allowance in every design. With ample data M is certain, and the 95% limit is N̂ 20^k. */
class AllowanceTest {
  private static final long MANY = 100_000_000;

  private static Histories pair(boolean ordered, long first, long second, long both) {
    return Histories.of(
        new Histories.Design(List.of("a", "b"), ordered),
        Stream.of("10", "01", "11").map(History::parse).toList(),
        new long[] {first, second, both},
        Covariates.NONE);
  }

  private static Recommendation answer(Data data, Options options) {
    return Analyser.of(Catalogue.installed(), options).analyse(data).recommended();
  }

  private static Report report(String file, String flags) {
    Options options = Flags.options(flags);
    return Analyser.of(Catalogue.installed(), options)
        .analyse(Readers.read(Outside.ROOT.resolve("examples").resolve(file), options));
  }

  @ParameterizedTest
  @CsvSource({"true, 0.15, in time", "false, 0.4, no order"})
  void theOrderSettlesTheKindOfTwoSamples(boolean ordered, double k, String words) {
    Recommendation answer = answer(pair(ordered, MANY, MANY, MANY), Options.defaults());
    assertThat(answer.interval().upper())
        .isCloseTo(4 * MANY * Math.pow(20, k), withinPercentage(0.01));
    assertThat(answer.reason()).contains(words, "--order");
  }

  // A fine sum over N up to 100 n of N!/(N − n)! Π (c/N)^c (1 − c/N)^(N − c).
  @ParameterizedTest
  @CsvSource({"48, 38, 12", "20, 15, 2", "3, 2, 40"})
  void twoSamplesStartFromTheirProfileLikelihood(long first, long second, long both) {
    double upper = answer(pair(false, first, second, both), Options.defaults()).interval().upper();
    long seen = first + second + both;
    double total = 0;
    double beyond = 0;
    for (double size = seen + 0.05; size < 100.0 * seen; size += 0.1) {
      double log = Gamma.logGamma(size + 1) - Gamma.logGamma(size - seen + 1);
      for (long caught : new long[] {first + both, second + both}) {
        log += caught * Math.log(caught / size) + (size - caught) * Math.log1p(-caught / size);
      }
      total += Math.exp(log);
      beyond += Math.exp(log) * (size > upper ? 1 : Math.pow(size / upper, 1 / 0.4) / 2);
    }
    assertThat(beyond / total).isCloseTo(0.025, within(3e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "simulated-clinic.csv, level=0.95, 0.3",
    "simulated-cases.csv, level=0.9, 0.25",
    "simulated-trout.csv, level=0.95, 0.15"
  })
  void aPosteriorIsLiftedByItsDesignsConstant(String file, String flags, double k) {
    Analysis analysis = report(file, flags).analyses().get(0);
    Recommendation answer = analysis.recommended();
    DoubleUnaryOperator size =
        analysis.result(answer.method()).estimate().quantiles().orElseThrow();
    double beyond =
        IntStream.range(0, 2000)
            .mapToDouble(i -> size.applyAsDouble((i + 0.5) / 2000) / answer.interval().upper())
            .map(ratio -> ratio > 1 ? 1 : Math.pow(ratio, 1 / k) / 2)
            .average()
            .orElseThrow();
    assertThat(beyond).isCloseTo((1 - answer.interval().level()) / 2, within(1e-3));
    Recommendation plain = report(file, flags + " allowance=none").analyses().get(0).recommended();
    assertThat(plain.interval()).isEqualTo(plain.modelInterval()).isEqualTo(answer.modelInterval());
    assertThat(List.of(answer.estimate(), answer.interval().lower()))
        .containsExactly(plain.estimate(), plain.interval().lower());
  }

  // The share of simulated values of M e^X above a limit, with M log-normal on each side.
  private static double beyond(double estimate, Interval own, double upper, double k) {
    RandomGenerator random = new SplittableRandom(1);
    return random
        .doubles(400_000)
        .map(
            u -> {
              double z = Draws.normal(random) / 1.959964;
              return estimate
                          * Math.pow(z < 0 ? estimate / own.lower() : own.upper() / estimate, z)
                          * Math.pow(Math.min(1, 2 * u), -k)
                      > upper
                  ? 1
                  : 0;
            })
        .average()
        .orElseThrow();
  }

  @Test
  void strataAndTotalsGetItOnce() {
    Analysis survey = report("simulated-deer-lines.csv", "transect=line").analyses().get(0);
    List<StratumEstimate> own = survey.result(survey.recommended().method()).abundance();
    List<StratumEstimate> wide = survey.recommended().strata().get(1).rows();
    for (int i = 0; i < own.size(); i++) {
      assertThat(
              beyond(
                  own.get(i).estimate(),
                  own.get(i).interval(),
                  wide.get(i).interval().upper(),
                  0.1))
          .isCloseTo(0.025, within(1e-3));
    }
    assertThat(wide.get(2).interval()).isEqualTo(survey.recommended().interval());
    Recommendation total =
        report("simulated-trout.csv", "total=sum").analyses().get(7).recommended();
    assertThat(total.modelInterval())
        .isEqualTo(
            report("simulated-trout.csv", "total=sum allowance=none")
                .analyses()
                .get(7)
                .recommended()
                .interval());
    assertThat(beyond(total.estimate(), total.modelInterval(), total.interval().upper(), 0.15))
        .isCloseTo(0.025, within(1e-3));
  }

  @Test
  void aSchnabelTableTakesThatOfTwoSamplesInTime() {
    Recommendation answer =
        answer(
            Histories.ofTotals(
                new long[] {MANY, MANY, MANY},
                new long[] {0, MANY / 2, 3 * MANY / 4},
                new long[] {MANY, MANY, MANY},
                false),
            Options.defaults());
    assertThat(answer.interval().upper())
        .isCloseTo(2 * MANY * Math.pow(20, 0.15), withinPercentage(0.01));
  }

  @Test
  void trappingRichnessAndOpenLimitsStayAsTheyAre() {
    for (String file : List.of("cottontail.csv", "simulated-beetles.csv")) {
      Analysis analysis = report(file, "allowance=usual").analyses().get(0);
      assertThat(analysis.recommended().widened()).isFalse();
      assertThat(analysis.warnings())
          .anyMatch(warning -> warning.contains("--allowance had no effect"));
    }
    assertThat(answer(pair(false, 30, 30, 0), Options.defaults()).widened()).isFalse();
    assertThat(answer(pair(false, 30, 30, 9), Flags.options("sides=lower")).widened()).isFalse();
  }

  @Test
  void aOneSidedLimitIsThatOfTwiceTheError() {
    Histories data = pair(true, 48, 38, 12);
    assertThat(answer(data, Flags.options("sides=upper level=0.975")).interval().upper())
        .isCloseTo(answer(data, Options.defaults()).interval().upper(), within(1e-6));
  }

  @Test
  void aStudyHasNoneUnlessItIsAskedFor() {
    Function<String, Study.Performance> study =
        flags ->
            Simulator.withDefaults()
                .study(
                    List.of(
                        Scenario.of(
                            Flags.options(
                                "population=300 occasions=2 model=m0 parameters=p=0.4 runs=5"
                                    + flags))))
                .cells()
                .get(0)
                .results()
                .get(0);
    assertThat(study.apply(""))
        .isEqualTo(study.apply(" allowance=none"))
        .isNotEqualTo(study.apply(" allowance=usual"));
  }

  @Test
  void everyFormatHoldsBothIntervals() {
    Report report = report("simulated-deer-lines.csv", "transect=line curves=true");
    Recommendation answer = report.analyses().get(0).recommended();
    String[] limits = {
      String.format(Locale.US, "to %,.0f.", answer.interval().upper()),
      "if the assumptions hold",
      String.format(Locale.US, "to %,.0f.", answer.modelInterval().upper())
    };
    assertThat(Writers.report(report, Format.TEXT))
        .containsSubsequence(limits)
        .contains("upper with allowance");
    assertThat(Writers.html(report, Catalogue.installed(), ""))
        .containsSubsequence(limits)
        .contains("Answer%2C%20with%20allowance");
    assertThat(Writers.report(report, Format.JSON))
        .containsSubsequence(
            "\"recommended\"",
            "\"allowance\"",
            "\"modelInterval\"",
            "\"combined\"",
            "\"abundance\"");
    assertThat(Writers.report(report, Format.CSV).lines().filter(line -> line.contains(",true,")))
        .singleElement()
        .asString()
        .contains(",abundance,Total,", ",allowance,");
  }
}
