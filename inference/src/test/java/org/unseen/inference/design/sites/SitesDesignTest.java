package org.unseen.inference.design.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unseen.core.Scenario;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;
import org.unseen.core.data.Sites;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Detail;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Status;
import org.unseen.core.result.StratumEstimate;
import org.unseen.inference.Analyser;
import org.unseen.inference.Simulator;
import org.unseen.inference.spatial.Trapping;

/** Whole analyses of many sites. Two passes a and b have the closed form λ = a²/(a − b). */
class SitesDesignTest {
  private static Analyser analyser(String flags) {
    return Analyser.of(Trapping.CATALOGUE, Trapping.flags("seed=1 " + flags));
  }

  private static Sites passes(int count, Covariates covariates, IntFunction<Sites.Site> site) {
    return new Sites.Passes(
        IntStream.range(0, count).mapToObj(site).toList(), covariates, Covariates.NONE);
  }

  private static Sites simulated(String flags) {
    return (Sites)
        Simulator.of(Trapping.CATALOGUE)
            .simulate(Scenario.of(Trapping.flags("seed=1 occasions=3 " + flags)));
  }

  private static Recommendation answer(Analysis analysis) {
    return Objects.requireNonNull(analysis.recommended());
  }

  @Test
  void anEffectIsARatioForAStepThatSuitsItsCovariate() {
    Sites data =
        passes(
            12,
            Covariates.of(
                Covariate.numeric(
                    "height", IntStream.range(0, 12).mapToDouble(k -> 200 * (k % 2)).toArray())),
            k -> k % 2 == 0 ? Sites.Site.of("a" + k, 4, 2) : Sites.Site.of("b" + k, 16, 8));
    Analysis analysis = analyser("abundance=height").analyse(data);

    EstimateTable.Row effect = analysis.tables().get(0).rows().get(0);
    assertThat(effect.labels()).contains(new Detail.Text("covariate", "height, per 100"));
    assertThat(effect.estimate()).isCloseTo(2, withinPercentage(0.01));
    MethodResult fit = analysis.result("site-removal");
    assertThat(fit.estimate().point()).isCloseTo(6 * (8 + 32), withinPercentage(0.01));
    assertThat(fit.abundance().get(1).estimate()).isCloseTo(32, withinPercentage(0.01));
    assertThat(analysis.warnings()).noneMatch(warning -> warning.contains("only"));
  }

  @Test
  void speciesNeverShareDetection() {
    Sites data =
        passes(
            8,
            Covariates.NONE,
            k ->
                new Sites.Site(
                    "s" + k,
                    k < 4 ? "eel" : "trout",
                    0,
                    List.of(20.0, k < 4 ? 15.0 : 4.0),
                    List.of(),
                    List.of()));
    Analysis analysis = analyser("method=site-removal").analyse(data);
    List<StratumEstimate> rows = analysis.result("site-removal").abundance();
    assertThat(rows.get(0).estimate()).isCloseTo(80, withinPercentage(0.1));
    assertThat(rows.get(7).estimate()).isCloseTo(25, withinPercentage(0.1));
    assertThat(analysis.warnings()).anyMatch(warning -> warning.contains("only 8 sites"));
  }

  @Test
  void countsThatVaryAsPoissonsDoHaveNoUpperLimit() {
    // Visits that do not covary leave p at 0 (Dennis, Morgan and Ridout 2015).
    Sites data =
        new Sites.Visits(
            IntStream.range(0, 32).mapToObj(k -> Sites.Site.of("s" + k, k % 4, 3 - k % 4)).toList(),
            Covariates.NONE,
            Covariates.NONE);
    Analysis analysis = analyser("level=0.95").analyse(data);
    assertThat(analysis.result("n-mixture").estimate().status()).isEqualTo(Status.UNBOUNDED);
    assertThat(answer(analysis).estimate()).isNull();
    assertThat(answer(analysis).interval().bounded()).isFalse();
    assertThat(answer(analysis).interval().lower()).isEqualTo(80);
  }

  @Test
  void theSitesAddUpToATotalNearTheTruth() {
    Analysis analysis =
        analyser("level=0.95")
            .analyse(
                simulated(
                    "model=n-mixture-nb sites=300 site-spread=0.3 parameters=lambda=5,dispersion=1,p=0.6"));
    Recommendation answer = answer(analysis);
    List<StratumEstimate> rows = analysis.result(answer.method()).abundance();

    assertThat(answer.interval().contains(1500)).isTrue();
    assertThat(answer.reason()).contains("Unmarked counts say little");
    assertThat(rows.stream().limit(300).mapToDouble(StratumEstimate::estimate).sum())
        .isCloseTo(rows.get(300).estimate(), withinPercentage(1e-6));
    assertThat(SitesDesign.best(analysis).orElseThrow().method()).isEqualTo("n-mixture-nb");
    assertThat(analysis.tests())
        .anyMatch(test -> "n-mixture".equals(test.method()) && test.rejects());
    assertThat(analysis.tests())
        .anyMatch(test -> "n-mixture-nb".equals(test.method()) && !test.rejects());
  }

  // So many sites take Laplace's approximation, leave out the Poisson model and widen coarsely.
  @Test
  void thousandsOfSitesGiveATightAnswer() {
    Recommendation answer =
        answer(
            analyser("method=recommended")
                .analyse(
                    simulated(
                        "model=site-removal-nb sites=3000 site-spread=0.3 parameters=lambda=5,dispersion=1,p=0.6")));
    // The sites' own total has an SD of √(3000 × 30) = 300 about 15,000.
    assertThat(answer.estimate()).isCloseTo(15_000, withinPercentage(6));
    assertThat(answer.modelInterval().upper() / answer.modelInterval().lower()).isLessThan(1.1);
    assertThat(answer.strata().get(0).rows())
        .allMatch(row -> row.interval().bounded() && row.interval().contains(row.estimate()));
  }

  private static List<Analysis> removals(String... species) {
    return analyser("design=removal")
        .analyse(
            new Input(
                "made",
                "",
                "",
                List.of(),
                IntStream.range(0, species.length)
                    .mapToObj(
                        k ->
                            new Input.Group(
                                "s" + k,
                                Histories.removals(
                                    k == 0 ? new long[] {1, 1, 2} : new long[] {60, 25, 9},
                                    new double[] {1, 1, 1}),
                                null,
                                species[k]))
                    .toList()))
        .analyses();
  }

  @Test
  void threeSitesOfOneSpeciesShareAFitThatBoundsTheThinOne() {
    List<Analysis> all = removals("eel", "eel", "eel", "trout", "trout");
    assertThat(all).hasSize(6);
    assertThat(answer(all.get(0)).interval().bounded()).isFalse();
    assertThat(all.get(5).group()).isEqualTo("eel, shared fit");
    assertThat(all.get(5).warnings().get(0))
        .contains("bounds 1 that their own catches do not: s0.");
    assertThat(all.get(5).tables().get(0).rows().get(0).upper()).isFinite();
  }
}
