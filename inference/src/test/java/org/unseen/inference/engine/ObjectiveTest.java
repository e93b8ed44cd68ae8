package org.unseen.inference.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.numeric.Logs;

/** The derivatives that steer a climb, against differences of the objective itself. */
class ObjectiveTest {
  private static List<Objective> objectives(boolean analytic, double mostFirst) {
    LinkedLikelihood linked =
        new LinkedLikelihood(new TwoSamples(12, analytic, false, mostFirst), FitLog.NONE);
    return List.of(
        Objective.conditional(linked), Objective.full(linked), Objective.fullAt(linked, 120));
  }

  @ParameterizedTest
  @CsvSource({"true, 1", "false, 1", "true, 0.1", "false, 0.1"})
  void theSlopesAreThoseOfTheMeritWithAnyPenalty(boolean analytic, double mostFirst) {
    double[] eta = {-0.8, -1.5};
    for (Objective plain : objectives(analytic, mostFirst)) {
      for (Objective objective : List.of(plain, plain.tightened(plain.at(eta)))) {
        ToDoubleFunction<double[]> merit = at -> objective.at(at).merit;
        assertThat(objective.gradient(objective.at(eta)))
            .containsExactly(Differences.gradient(merit, eta), within(1e-4));
        for (int i = 0; i < 2; i++) {
          assertThat(objective.observedCurvature(objective.at(eta))[i])
              .containsExactly(Differences.curvature(merit, eta)[i], within(2e-3));
        }
      }
    }
  }

  // At a known N the samples are binomial, with the information N p (1 − p) in each logit. It is
  // met exactly where n is its expectation, as at N = 250.
  @Test
  void scoringUsesFishersInformation() {
    Objective known = Objective.fullAt(objectives(true, 1).get(0).linked, 152);
    double[] eta = {Logs.logit(0.24), Logs.logit(0.2)};
    double[][] expected = known.expectedCurvature(known.at(eta)).orElseThrow();
    assertThat(expected[0]).containsExactly(new double[] {250 * 0.24 * 0.76, 0}, within(1e-9));
    assertThat(expected[1]).containsExactly(new double[] {0, 250 * 0.2 * 0.8}, within(1e-9));
    Objective conditional = objectives(true, 1).get(0);
    assertThat(conditional.expectedCurvature(conditional.at(eta)).orElseThrow()[0])
        .containsExactly(conditional.observedCurvature(conditional.at(eta))[0], within(1e-6));
  }

  @Test
  void onlyAFreeNCanRunOff() {
    assertThat(objectives(true, 1))
        .map(objective -> objective.escaped(objective.at(new double[] {-40, -40})))
        .containsExactly(true, true, false);
  }
}
