package org.unseen.models.huggins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.spi.Fitter;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.models.mixture.LikelihoodChecks;
import org.unseen.models.otis.M0;

class HugginsTest {
  private static final Fitter UNUSED =
      (likelihood, type) -> {
        throw new AssertionError("No fit is needed");
      };

  private static Histories made(List<History> rows, Covariate... covariates) {
    return Histories.of(
        Histories.Design.occasions(3),
        rows,
        LongStream.generate(() -> 1).limit(rows.size()).toArray(),
        Covariates.of(covariates));
  }

  private static Options with(String covariates, String effects) {
    return Options.defaults().withText("covariates", covariates).withText("effects", effects);
  }

  private static double[] theta(Likelihood model) {
    return IntStream.range(0, model.parameters().size())
        .mapToDouble(k -> Math.cos(2 + 2 * k))
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "time", "behaviour", "time,behaviour"})
  void isSoundWithEachEffect(String effects) {
    Histories all = LikelihoodChecks.everyHistory(3);
    Histories data =
        made(
            IntStream.range(0, 21).mapToObj(row -> all.history(row % 7)).toList(),
            Covariate.numeric(
                "mass",
                IntStream.range(0, 21).mapToDouble(row -> 10 + Math.floorDiv(row, 7)).toArray()));
    Likelihood model = new Huggins().bind(data, with("mass", effects));
    LikelihoodChecks.derivativesAgree(model, theta(model));
    LikelihoodChecks.informationAgrees(model, 3, theta(model));
    assertThat(Arrays.stream(model.logDensities(theta(model))).map(Math::exp).sum())
        .isCloseTo(3, within(1e-12));
  }

  @Test
  void countsAreSoundDownToTinyProbabilities() {
    Likelihood model = new Huggins().bind(Frequencies.of(3, 5, 2, 1), Options.defaults());
    LikelihoodChecks.derivativesAgree(model, -0.5);
    LikelihoodChecks.sumsToOne(model, -35);
  }

  @Test
  void aLostIndividualAddsNothingAfterItsLoss() {
    Histories data = made(List.of(History.of(1).lostOnCapture(), History.of(1, 2)));
    // At p = 1/2 the history 0, 1 has probability 1/4, and 7/8 are seen.
    assertThat(new Huggins().bind(data, Options.defaults()).logDensity(0, new double[] {0}))
        .isCloseTo(Math.log(2.0 / 7), within(1e-14));
    Likelihood model = new Huggins().bind(data, with("", "time,behaviour"));
    LikelihoodChecks.derivativesAgree(model, theta(model));
  }

  @Test
  void aCategoryThatIsNeverRecaughtIsNamed() {
    Histories data =
        made(
            List.of(History.of(0, 1), History.of(1), History.of(2)),
            Covariate.categorical("sex", List.of("f", "f", "m")));
    assertThatThrownBy(() -> new Huggins().select(data, with("sex", ""), UNUSED))
        .isInstanceOf(NotEstimableException.class)
        .hasMessageContaining("sex=m");
  }

  @Test
  void collinearCovariatesAreRefused() {
    Histories data =
        made(
            List.of(History.of(0, 1), History.of(1), History.of(2)),
            Covariate.numeric("grams", 100, 300, 700),
            Covariate.numeric("kilos", 0.1, 0.3, 0.7));
    assertThatThrownBy(() -> new Huggins().select(data, with("grams,kilos", ""), UNUSED))
        .isInstanceOf(NotEstimableException.class)
        .hasMessageContaining("follows from the others");
  }

  @Test
  void effectsAreChecked() {
    assertThatThrownBy(() -> new Huggins().bind(Frequencies.of(3, 5, 2), with("", "time")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("need capture histories");
    assertThatThrownBy(() -> new Huggins().bind(Histories.parse("11"), with("", "moon")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'moon'");
  }

  // With p = 1/2, a history on k occasions with effort has the probability 1/(2^k − 1) of those
  // seen.
  @Test
  void anOccasionWithNoEffortAddsNothing() {
    Histories data =
        made(List.of(History.parse("101"), History.parse("1.1"), History.parse(".10")));
    Likelihood model = new Huggins().bind(data, Options.defaults());
    double[] half = {0};
    assertThat(model.logLikelihood(half)).isCloseTo(-Math.log(7 * 3 * 3), within(1e-12));
    assertThat(3 / model.detectionProbability(half))
        .isCloseTo(8.0 / 7 + 2 * 4.0 / 3, within(1e-12));
    Histories drawn =
        (Histories) model.sampler(4000, half).orElseThrow().sample(new SplittableRandom(1));
    assertThat((double) drawn.partlySampled() / drawn.observed()).isCloseTo(2.0 / 3, within(0.03));
    assertThat(new M0().descriptor().obstacle(data, Options.defaults()))
        .get()
        .asString()
        .contains("no effort");
  }
}
