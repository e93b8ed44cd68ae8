package org.unseen.inference.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Input;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.Figure;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Report;
import org.unseen.core.result.TestResult;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimator;
import org.unseen.inference.Analyser;
import org.unseen.inference.Simulator;
import org.unseen.inference.Verification;
import org.unseen.inference.assumption.Closure;

/** Whole analyses of simulated open populations, whose truth is known. */
class OpenAnswerTest {
  private static final Catalogue CATALOGUE = Catalogue.installed().with(new Chao());

  // Another module provides the real one. This is n + f₁²/2f₂, with a rough standard error.
  private record Chao() implements Estimator<Frequencies> {
    @Override
    public Descriptor<Frequencies> descriptor() {
      return Descriptor.of("chao", Frequencies.class, "Chao's lower bound");
    }

    @Override
    public Estimate estimate(Frequencies data, Options options) {
      double unseen = Math.pow((double) data.f(1), 2) / (2.0 * data.f(2));
      return Estimate.of(data.observed() + unseen, Math.sqrt(unseen));
    }
  }

  private static Options flags(String pairs) {
    Options options = Options.defaults();
    for (String pair : pairs.split(" ", -1)) {
      options =
          options.withText(
              pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    return options;
  }

  private static Histories simulated(String pairs) {
    return (Histories) Simulator.withDefaults().simulate(Scenario.of(flags(pairs)));
  }

  private static final Histories OPEN =
      simulated("population=3000 occasions=7 survival=0.7 heterogeneity=logit-normal:0,1");

  @Test
  void theSuperpopulationAnswersAndAllowsForIndividuals() {
    Analysis analysis = Analyser.withDefaults().analyse(OPEN);
    Recommendation answer = Objects.requireNonNull(analysis.recommended());
    MethodResult fit = analysis.result(JollySeber.ID);
    assertThat(answer.quantity()).isEqualTo(Recommendation.Quantity.SUPERPOPULATION);
    assertThat(answer.caution())
        .startsWith("The population was not closed")
        .isEqualTo(analysis.warnings().get(0));
    assertThat(answer.interval().contains(3000)).isTrue();
    assertThat(fit.estimate().effect(Effect.Kind.HETEROGENEITY)).isPresent();
    // A steady population holds 1/(1 + 6 × 0.3) of all who ever come.
    assertThat(fit.abundance().subList(0, 7))
        .allSatisfy(row -> assertThat(row.estimate()).isCloseTo(3000 / 2.8, within(4 * row.se())));
    assertThat(analysis.unsuitable(analysis.result("ensemble"))).isTrue();
    assertThat(analysis.result("ensemble").estimate().notes())
        .anyMatch(note -> note.startsWith("Unsuitable"));
    assertThat(analysis.figures()).extracting(Figure::name).contains("numbers-over-time");
  }

  @Test
  void aClosedAnswerOrMethodCanBeKeptWithACaution() {
    Recommendation kept =
        Objects.requireNonNull(
            Analyser.of(CATALOGUE, Options.defaults().with(OpenAnswer.CLOSED, true))
                .analyse(OPEN)
                .recommended());
    assertThat(kept.method()).isEqualTo("chao");
    assertThat(kept.caution()).contains("not closed");
    assertThat(Analyser.of(CATALOGUE, flags("method=ensemble")).analyse(OPEN).warnings())
        .singleElement()
        .asString()
        .contains("not closed");
    assertThatThrownBy(() -> Simulator.withDefaults().plan(OPEN, Options.defaults(), 0.1))
        .hasMessageContaining("closed pilot");
  }

  @ParameterizedTest
  @CsvSource({"0.009,0.009,true", "0.011,0.009,false", "0.009,0.011,false"})
  void bothTestsMustRejectAtOnePerCent(double closure, double survival, boolean open) {
    assertThat(
            OpenAnswer.calledFor(
                List.of(
                    new TestResult(Closure.ID, null, 0, null, closure, "", List.of()),
                    new TestResult(Survival.ID, null, 0, null, survival, "", List.of()))))
        .isEqualTo(open);
  }

  @Test
  void trapHappyAndUnevenPopulationsStayClosed() {
    for (int seed = 1; seed <= 10; seed++) {
      Histories data =
          simulated(
              "population=1000 occasions=8 trap-response=3 heterogeneity=logit-normal:-1.5,1 seed="
                  + seed);
      assertThat(Survival.test(data).orElseThrow().p()).isGreaterThan(0.01);
    }
  }

  @Test
  void anOpenPopulationWithGapsInEffortGetsNoClosedNumber() {
    Histories data = SurvivalTest.tally(SurvivalTest.OPEN + " 11.00:4");
    Catalogue withRegression =
        CATALOGUE.with(
            new Estimator<Histories>() {
              @Override
              public Descriptor<Histories> descriptor() {
                return Descriptor.of("twice", Histories.class, "Twice those seen")
                    .withTraits(Descriptor.Trait.HANDLES_GAPS)
                    .withDesigns("trapping");
              }

              @Override
              public Estimate estimate(Histories given, Options options) {
                return Estimate.of(2.0 * given.observed(), 1);
              }
            });
    Recommendation answer =
        Objects.requireNonNull(
            Analyser.of(withRegression, Options.defaults()).analyse(data).recommended());
    assertThat(answer.estimate()).isNull();
    assertThat(answer.reason()).contains("not closed", "no effort");
  }

  @Test
  void theSamplerAgreesWithTheLikelihood() {
    Histories data =
        simulated("model=jolly-seber population=400 occasions=5 parameters=survival=0.7,p=0.5");
    assertThat(Verification.of(CATALOGUE, JollySeber.ID, data, Options.defaults()).findings())
        .hasSize(4)
        .allMatch(finding -> finding.outcome() == Verification.Outcome.PASSED);
  }

  @Test
  void sessionsGetClosedAnswersAndTheSurvivalBetweenThem() {
    Histories between =
        simulated("population=2000 occasions=4 survival=0.6 heterogeneity=constant:0.7");
    List<Input.Group> groups =
        IntStream.range(0, 4)
            .mapToObj(
                k ->
                    new Input.Group(
                        "s" + k,
                        k == 2
                            ? Histories.parse("1")
                            : k == 1
                                ? OPEN
                                : simulated(
                                    "population=100 occasions=4 heterogeneity=constant:0.4"),
                        new Input.Session("", between, k),
                        null))
            .toList();
    Input input = new Input("log", "", "", List.of(), groups);
    Report report = Analyser.of(CATALOGUE, Options.defaults()).analyse(input);
    assertThat(report.analyses().get(1).headline().orElseThrow().quantity())
        .isEqualTo(Recommendation.Quantity.POPULATION);
    assertThat(report.analyses().get(2).headline().map(Recommendation::estimate)).isEmpty();
    EstimateTable.Row survival = report.comparison().tables().get(0).rows().get(0);
    assertThat(0.6).isBetween(survival.lower(), survival.upper());
    assertThat(survival.upper() - survival.lower()).isLessThan(0.2);
    assertThat(report.comparison().figures()).extracting(Figure::name).containsExactly("sessions");
    assertThat(Analyser.of(CATALOGUE, flags("method=jolly-seber")).analyse(input).analyses())
        .singleElement()
        .extracting(Analysis::data)
        .isEqualTo(between);
    assertThatThrownBy(() -> Analyser.of(CATALOGUE, flags("total=sum")).analyse(input))
        .hasMessageContaining("do not add up");
  }

  // No one is missed between two captures, so p is 1. The limit is from the five cells'
  // probabilities, profiled in R.
  @Test
  void aFitWithNoOneUnseenStillHasAnUpperLimit() {
    Histories data =
        Histories.tally(
            Histories.Design.occasions(3),
            Map.of(
                History.of(0),
                29L,
                History.of(0, 1),
                5L,
                History.of(0, 1, 2),
                8L,
                History.of(1),
                17L,
                History.of(1, 2),
                65L));
    Interval lr =
        Analyser.of(CATALOGUE, flags("method=jolly-seber"))
            .analyse(data)
            .result(JollySeber.ID)
            .intervals()
            .get(0);
    assertThat(lr.lower()).isCloseTo(124, within(1e-3));
    assertThat(lr.upper()).isCloseTo(124.9379, within(1e-3));
  }
}
