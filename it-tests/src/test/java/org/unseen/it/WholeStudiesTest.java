package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.data.Data;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Report;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.result.Validation;
import org.unseen.inference.Analyser;
import org.unseen.inference.Simulator;
import org.unseen.inference.Verification;
import org.unseen.io.read.Readers;
import org.unseen.io.write.Writers;

/** Registers, lists, richness and fisheries, from the data to the analysis. */
class WholeStudiesTest {
  private static final Catalogue CATALOGUE = Catalogue.installed();

  private static Report analyse(Path file, String flags) {
    Options options = Flags.options(flags);
    return Analyser.of(CATALOGUE, options).analyse(Readers.read(file, options));
  }

  private static Path example(String name) {
    return Outside.ROOT.resolve("examples/simulated-" + name + ".csv");
  }

  private static Analysis only(Path file, String flags) {
    return analyse(file, flags).analyses().get(0);
  }

  // From singleRcapture 0.2.3, VGAM 1.1, Rcapture 1.4-4, dga 2.0 and FSA 0.10, within 0.3%.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      field | netherlands-immigrants.csv | design=register covariates=gender,age,nation method=poisson-regression | 12690.4
      field | netherlands-immigrants.csv | design=register covariates=gender,age,nation method=geometric-regression | 24663.8
      field | netherlands-immigrants.csv | design=register covariates=gender,age,nation method=chao-regression | 15983.8
      field | netherlands-immigrants.csv | design=register covariates=gender,age,nation method=zelterman-regression | 16129.4
      field | netherlands-immigrants.csv | design=register covariates=gender,age,nation method=one-inflated-poisson | 6766.21
      field | netherlands-immigrants.csv | design=register covariates=gender,age,nation method=one-inflated-geometric inflation=all | 7559.59
      field | huggins-1989.csv | covariates=x2,t effects=behaviour method=huggins | 20.9352
      data  | deermice.csv | covariates=sex,weight,sex:weight effects=behaviour method=huggins | 46.0703
      data  | hare.csv | method=log-linear interactions=none heterogeneity=chao likelihood=conditional | 79.5715
      data  | hare.csv | method=log-linear interactions=none heterogeneity=gamma likelihood=conditional | 101.554
      data  | kosovo.csv | method=graphical-average | 12595
      field | sunfish.csv | method=schumacher-eschmeyer | 422.971
      field | bass.csv | method=delury | 1098.5
      """)
  void estimatesAgreeWithThePeers(String folder, String file, String flags, double expected) {
    assertThat(only(SharedData.file(folder, file), flags).results().get(0).estimate().point())
        .isCloseTo(expected, withinPercentage(0.3));
  }

  // Differences check the derivatives, and simulation checks the sampler.
  @ParameterizedTest
  @CsvSource({
    "poisson-regression, seen",
    "geometric-regression, seen",
    "negative-binomial-regression, seen",
    "one-inflated-poisson, seen",
    "one-inflated-geometric, all",
    "chao-regression, seen",
    "zelterman-regression, seen"
  })
  void eachRegressionKeepsTheContractOfALikelihood(String model, String inflation) {
    Data data =
        Simulator.of(CATALOGUE)
            .simulate(
                Scenario.of(
                    Flags.options(
                        "population=500 occasions=unlimited heterogeneity=gamma:2,2 covariate-effect=0.4 one-inflation=0.15")));
    assertThat(
            Verification.of(
                    CATALOGUE, model, data, Flags.options("covariates=x inflation=" + inflation))
                .failures())
        .isEmpty();
  }

  // With a rate for each sex, each is a zero-truncated Poisson sample of its own.
  @Test
  void theStrataOfASaturatedFitAreTheSeparateFits() {
    List<StratumEstimate> strata =
        only(example("clinic"), "covariates=sex strata=sex method=poisson-regression")
            .results()
            .get(0)
            .abundance();
    Estimate women =
        only(example("clinic"), "where=sex=female method=poisson likelihood=conditional")
            .results()
            .get(0)
            .estimate();
    assertThat(strata.get(0).estimate()).isCloseTo(women.point(), withinPercentage(1e-3));
    assertThat(strata.get(0).se()).isCloseTo(women.se().orElseThrow(), withinPercentage(0.01));
  }

  // A category with a level for each night is the time effect under another name.
  @Test
  void aCovariateOfTheOccasionIsReadFromALogAndFitsAsTimeDoes(@TempDir Path folder)
      throws IOException {
    Histories voles = (Histories) Readers.read(example("voles"), Options.defaults()).data();
    StringBuilder log = new StringBuilder("tag,night,weather\n");
    for (int row = 0; row < voles.size(); row++) {
      for (int k = 0; k < voles.history(row).times(); k++) {
        int night = voles.history(row).occasion(k);
        log.append(
            "V"
                + row
                + ","
                + (night + 1)
                + ","
                + List.of("dry", "fog", "hail", "rain", "sleet", "snow").get(night)
                + "\n");
      }
    }
    Path file = Files.writeString(folder.resolve("log.csv"), log);
    assertThat(
            only(file, "covariates=weather method=huggins")
                .results()
                .get(0)
                .model()
                .logLikelihood())
        .isCloseTo(
            only(file, "effects=time method=huggins").results().get(0).model().logLikelihood(),
            within(1e-5));
  }

  // The expected catches of 1,000 at q = 0.1, to the nearest fish.
  @Test
  void unequalEffortEntersTheAnswer() {
    Analysis analysis =
        Analyser.withDefaults()
            .analyse(Histories.removals(new long[] {451, 142, 57}, new double[] {6, 3, 1.5}));
    assertThat(analysis.recommended().method()).isEqualTo("catch-effort");
    assertThat(analysis.recommended().estimate()).isCloseTo(1000, withinPercentage(2));
  }

  // The 95% Poisson limits of 9 are 4.1154 and 17.085 (Garwood 1936).
  @Test
  void thePoissonIntervalPutsExactLimitsIntoTheEstimator() {
    Interval interval =
        Analyser.of(CATALOGUE, Flags.options("method=lincoln-petersen interval=poisson"))
            .analyse(Readers.twoSamples(196, 90, 9, Options.defaults()).data())
            .results()
            .get(0)
            .intervals()
            .get(0);
    assertThat(interval.lower()).isCloseTo(196 * 90 / 17.085, withinPercentage(0.01));
    assertThat(interval.upper()).isCloseTo(196 * 90 / 4.1154, withinPercentage(0.01));
  }

  @Test
  void totalsServeTheMethodsThatNeedNoMoreAndNoOthers() {
    Histories real = (Histories) Readers.read(example("voles"), Options.defaults()).data();
    long[] caught = IntStream.range(0, 6).mapToLong(real::caught).toArray();
    Histories totals =
        Histories.ofTotals(
            caught,
            IntStream.range(0, 6).mapToLong(j -> real.caught(j) - real.firstCaught(j)).toArray(),
            caught,
            false);
    Analyser analyser = Analyser.of(CATALOGUE, Flags.options("method=m0,mt,mb,schnabel"));
    for (MethodResult result : analyser.analyse(totals).results()) {
      assertThat(result.estimate().point())
          .isCloseTo(
              analyser.analyse(real).result(result.method()).estimate().point(),
              withinPercentage(1e-4));
    }
    assertThatThrownBy(() -> analyser.with(Options.METHODS, List.of("chao")).analyse(totals))
        .hasMessageContaining("the totals of each sample");
  }

  // Zou and Donner (2008): the distances to the limits add in squares.
  @Test
  void aTotalAddsTheSitesAndNotTheirPool() {
    List<Analysis> all = analyse(example("trout"), "method=removal total=sum").analyses();
    List<Recommendation> sites =
        all.subList(0, 6).stream().map(site -> site.headline().orElseThrow()).toList();
    Recommendation total = all.get(all.size() - 1).headline().orElseThrow();
    assertThat(total.estimate())
        .isCloseTo(sites.stream().mapToDouble(Recommendation::estimate).sum(), within(1e-9));
    assertThat(total.interval().upper() - total.estimate())
        .isCloseTo(
            Math.sqrt(
                sites.stream()
                    .mapToDouble(site -> Math.pow(site.interval().upper() - site.estimate(), 2))
                    .sum()),
            within(1e-9));
    assertThatThrownBy(() -> analyse(example("beetles"), "method=chao total=sum"))
        .hasMessageContaining("do not add up");
  }

  // iNEXT 3.0.1, estimateD with 100 replicates: 30.300 (16.3 to 44.3) and 39.079 (28.4 to 49.7).
  @Test
  void sitesAreComparedAtTheCoverageThatINextChooses() {
    List<EstimateTable.Row> rows =
        analyse(SharedData.file("field", "birds.csv"), "seed=1")
            .comparison()
            .tables()
            .get(0)
            .rows();
    assertThat(rows.get(0).estimate()).isCloseTo(30.30001, within(1e-4));
    assertThat(rows.get(3).estimate()).isCloseTo(39.07928, within(1e-4));
    assertThat(rows.get(0).upper() - rows.get(0).lower()).isCloseTo(28.1, withinPercentage(25));
  }

  // Counted from the file: each list's total, and those on it that another list holds.
  @Test
  void aValidationTakesEachListAsAKnownPopulation() {
    Input input = Readers.read(example("cases"), Options.defaults());
    Histories lists = (Histories) input.data();
    Validation.Trial first =
        Analyser.of(CATALOGUE, Flags.options("method=chapman")).validate(input).trials().get(0);
    assertThat(first.truth()).isEqualTo(lists.caught(0));
    assertThat(first.observed())
        .isEqualTo(
            IntStream.range(0, lists.size())
                .filter(row -> lists.history(row).seen(0) && lists.history(row).times() > 1)
                .mapToLong(lists::count)
                .sum());
  }

  // Petersen's CV² is (1 − p)²/(N p²), so a CV of 0.1 for 2,500 needs p = 1/6, or 417 marked.
  @Test
  void aPlanForTwoSamplesMeetsTheClosedForm() {
    Plan plan =
        Simulator.of(CATALOGUE)
            .plan(
                Scenario.of(Flags.options("design=two-samples population=2500 method=chapman")),
                0.1);
    assertThat(plan.measure()).isEqualTo(Plan.Measure.MARKED);
    assertThat(plan.needed()).isCloseTo(417, withinPercentage(12));
    assertThat(plan.curve())
        .allMatch(
            point -> (point.y() <= 0.1) == (point.x() >= Objects.requireNonNull(plan.needed())));
    assertThat(Writers.charts(plan).get(0).svg()).contains("Number marked", "The aim");
  }

  @Test
  void theCurveOfAPlanForEffortPassesThroughThePilotAndTheAim() {
    Options options = Flags.options("method=half-normal");
    Input pilot = Readers.read(example("deer-lines"), options);
    Plan plan = Simulator.of(CATALOGUE).plan(pilot.data(), options, 0.1);
    StratumEstimate density =
        only(example("deer-lines"), "method=half-normal")
            .results()
            .get(0)
            .derived(DerivedQuantity.Kind.DENSITY)
            .orElseThrow()
            .total();
    assertThat(plan.curve())
        .anyMatch(point -> Math.abs(point.y() - 0.1) < 1e-12)
        .allSatisfy(
            point ->
                assertThat(point.y() * Math.sqrt(point.x()))
                    .isCloseTo(density.se() / density.estimate(), within(1e-9)));
  }

  @Test
  void aRegressionOnListsStillAllowsForTheirDependence() {
    Path cases = example("cases");
    Interval rule = only(cases, "method=log-linear-bayes").results().get(0).intervals().get(0);
    Analysis strata = only(cases, "strata=region");
    assertThat(strata.recommended().interval().upper()).isGreaterThanOrEqualTo(rule.upper());
    assertThat(strata.recommended().method()).isEqualTo("log-linear-bayes");
    assertThat(strata.abundance()).hasSize(3);
  }

  // Forty sites whose catches are just those expected of 64 fish each, at p = 1/2.
  @Test
  void aTotalOfManySmallSitesStillHoldsTheTruth(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("sites.csv"),
            IntStream.range(0, 40)
                .mapToObj(site -> "s" + site + ",32,16,8\n")
                .collect(Collectors.joining("", "site,pass1,pass2,pass3\n", "")));
    List<Analysis> all = analyse(file, "method=recommended total=sum").analyses();
    assertThat(all.get(all.size() - 1).recommended().interval().contains(40 * 64)).isTrue();
  }

  // The frequencies expected of 2,000 with gamma rates of mean 2 and shape 1/2: P(j + 1) = 0.8 P(j)
  // (j + 1/2)/(j + 1).
  @Test
  void theRegisterRuleReachesAPopulationOfVeryUnevenRates() {
    long[] frequencies = new long[30];
    double expected = 2000 * Math.sqrt(0.2);
    for (int j = 0; j < frequencies.length; j++) {
      expected *= 0.8 * (j + 0.5) / (j + 1);
      frequencies[j] = Math.round(expected);
    }
    Interval interval =
        Analyser.of(CATALOGUE, Flags.options("method=register-average"))
            .analyse(Frequencies.of(Occasions.UNLIMITED, frequencies))
            .results()
            .get(0)
            .intervals()
            .get(0);
    assertThat(interval.contains(2000)).isTrue();
    assertThat(interval.upper() / interval.lower()).isLessThan(4);
  }

  @Test
  void aListThatIsPartOfAnotherIsPointedOut(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("lists.csv"),
            "ward,lab,icu,n\n1,0,0,90\n0,1,0,150\n1,1,0,20\n1,0,1,40\n1,1,1,9\n");
    assertThat(only(file, "seed=1").warnings())
        .anyMatch(warning -> warning.contains("'icu' is also on 'ward'"));
    assertThat(only(example("cases"), "seed=1").warnings())
        .noneMatch(warning -> warning.contains("is also on"));
  }

  @Test
  void aCovariateThatIsKnownOnlyAtCaptureIsRefused(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mass.csv"),
            "y1,y2,y3,mass1,mass2,mass3\n1,0,1,20,0,21\n0,1,0,0,18,0\n1,1,0,25,24,0\n0,0,1,0,0,17\n");
    assertThatThrownBy(() -> only(file, "covariates=mass method=huggins"))
        .hasMessageContaining("only on the occasions of capture");
  }

  @Test
  void aModelThatTheDataRejectIsNotImitated() {
    Frequencies words =
        Frequencies.tally(
            Occasions.UNLIMITED,
            new long[] {1, 2, 3, 5, 12, 27, 95},
            new long[] {13, 4, 3, 2, 3, 2, 1});
    assertThatThrownBy(() -> Simulator.of(CATALOGUE).like(words, Flags.options("design=richness")))
        .hasMessageContaining("nothing to imitate");
  }

  // With 200 marked once, and a fifth of every later catch marked, Schnabel's Σ CM/Σ R is 1,000.
  @Test
  void catchesThatWerePutBackUnmarkedAreNotTakenAsRemoved(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("runs.csv"), "day,M,C,R\n1,200,200,40\n2,200,150,30\n3,200,250,50\n");
    Recommendation answer = only(file, "seed=1").recommended();
    assertThat(answer.estimate()).isCloseTo(1000, within(1e-6));
    assertThat(
            answer.interval().contains(only(file, "method=mt").results().get(0).estimate().point()))
        .isTrue();
  }
}
