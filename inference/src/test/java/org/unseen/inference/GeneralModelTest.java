package org.unseen.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.Catalogue;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;
import org.unseen.core.data.Input;
import org.unseen.core.numeric.Draws;
import org.unseen.core.numeric.Logs;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Report;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.result.Study;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.GeneralLikelihood;
import org.unseen.core.spi.GeneralModel;
import org.unseen.core.spi.LayoutDescriptor;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Sampler;
import org.unseen.core.spi.TableLayout;
import org.unseen.core.spi.Target;

/**
 * A plug-in's general likelihood, of plots whose counts are Poisson. Expected values are closed
 * forms.
 */
class GeneralModelTest {
  private record Plots(List<Long> counts) implements Data {
    @Override
    public long observed() {
      return counts.stream().mapToLong(count -> count).sum();
    }

    @Override
    public String kind() {
      return "plots";
    }

    @Override
    public Covariates covariates() {
      return Covariates.NONE;
    }
  }

  private static final Plots PLOTS = new Plots(List.of(30L, 20L));

  // Half of each plot's individuals are counted. The plots share one mean, or each has its own.
  private static class Halves implements GeneralLikelihood {
    private final Plots data;
    private final int means;

    Halves(Plots data, int means) {
      this.data = data;
      this.means = means;
    }

    @Override
    public List<Parameter> parameters() {
      return IntStream.range(0, means).mapToObj(k -> Parameter.positive("mean" + k)).toList();
    }

    @Override
    public double logLikelihood(double[] theta) {
      return IntStream.range(0, 2)
          .mapToDouble(k -> data.counts.get(k) * Math.log(theta[k % means]) - theta[k % means] / 2)
          .sum();
    }

    @Override
    public List<Target> targets() {
      return List.of(
          Target.of("abundance", theta -> theta[0] + theta[means - 1]),
          Target.of("abundance", theta -> theta[0]).in("east"),
          Target.of("abundance", theta -> theta[means - 1]).in("west"));
    }

    @Override
    public Optional<Sampler> sampler(double[] theta) {
      return Optional.of(
          random ->
              new Plots(
                  List.of(
                      Draws.poisson(random, theta[0] / 2),
                      Draws.poisson(random, theta[means - 1] / 2))));
    }
  }

  private record Model(String id, Function<Plots, GeneralLikelihood> binding)
      implements GeneralModel<Plots> {
    @Override
    public Descriptor<Plots> descriptor() {
      return Descriptor.of(id, Plots.class, id);
    }

    @Override
    public GeneralLikelihood bind(Plots data, Options options) {
      return binding.apply(data);
    }
  }

  private static final class Layout implements TableLayout {
    @Override
    public LayoutDescriptor descriptor() {
      return new LayoutDescriptor(
          "plots",
          "A row for each plot",
          List.of("plots"),
          List.of(LayoutDescriptor.Slot.one(ColumnRole.CATCH, LayoutDescriptor.Values.COUNTS)));
    }

    @Override
    public Data read(List<Row> rows, Options options) {
      return PLOTS;
    }
  }

  private static final Catalogue CATALOGUE =
      Catalogue.installed()
          .with(new Model("one", data -> new Halves(data, 1)))
          .with(new Model("each", data -> new Halves(data, 2)));

  private static Analysis analyse(Function<Plots, GeneralLikelihood> binding) {
    return Analyser.of(Catalogue.installed().with(new Model("own", binding)), Options.defaults())
        .analyse(PLOTS);
  }

  @Test
  void modelsAreFittedRankedAndGivenTheirIntervalsWithNoDesign() {
    Analysis analysis =
        Analyser.of(CATALOGUE, Options.defaults())
            .with(Options.INTERVALS, List.of("lr", "wald", "bootstrap", "lr-calibrated"))
            .with(Options.REPLICATES, 200)
            .analyse(PLOTS);
    MethodResult each = analysis.result("each");
    assertThat(each.estimate().point()).isCloseTo(100, within(1e-6));
    assertThat(each.estimate().se().orElseThrow()).isCloseTo(2 * Math.sqrt(50), within(1e-4));
    assertThat(each.intervals())
        .hasSize(4)
        .allSatisfy(
            interval ->
                assertThat(new double[] {interval.lower(), interval.upper()})
                    .containsExactly(new double[] {75, 130}, within(6.0)));
    assertThat(each.abundance())
        .extracting(StratumEstimate::stratum)
        .containsExactly("east", "west", "Total");
    double limit = each.abundance().get(1).interval().upper() / 2;
    assertThat(2 * (20 * Math.log(20 / limit) - 20 + limit)).isCloseTo(3.841459, within(1e-5));
    assertThat(each.model().parameters().get(0).se()).isCloseTo(2 * Math.sqrt(30), within(1e-4));
    double gap = 2 * (30 * Math.log(1.2) + 20 * Math.log(0.8)) - 2 - 12.0 / 47 + 4.0 / 48;
    assertThat(each.model().weight()).isCloseTo(Logs.logistic(gap / 2), within(1e-8));
    assertThat(analysis.recommended().method()).isEqualTo("one");
  }

  @Test
  void theDesignThatALayoutNamesNeedsNoClass() {
    Input input =
        new Input(
            "plots",
            "",
            "",
            List.of(),
            List.of(new Input.Group("a", PLOTS), new Input.Group("b", PLOTS)),
            "plots",
            List.of(),
            List.of());
    Report report =
        Analyser.of(CATALOGUE.with(new Layout()), Options.defaults())
            .with(MethodOptions.TOTAL, MethodOptions.Total.SUM)
            .analyse(input);
    assertThat(report.analyses())
        .allSatisfy(
            analysis -> {
              assertThat(analysis.design().id()).isEqualTo("plots");
              assertThat(analysis.warnings()).isEmpty();
            });
    assertThat(report.analyses().get(2).recommended().estimate()).isCloseTo(200, within(1e-5));
    assertThatThrownBy(() -> Analyser.withDefaults().analyse(PLOTS))
        .hasMessageContaining("No installed design");
  }

  // An exponential prior with mean 50 makes the one mean gamma, with shape 51 and rate 1.02.
  @Test
  void aPriorGivesThePosterior() {
    MethodResult result =
        analyse(
                data ->
                    new Halves(data, 1) {
                      @Override
                      public OptionalDouble logPrior(double[] theta) {
                        return OptionalDouble.of(-theta[0] / 50 - Math.log(50));
                      }
                    })
            .result("own");
    GammaDistribution mean = new GammaDistribution(51, 1 / 1.02);
    assertThat(result.estimate().point())
        .isCloseTo(2 * mean.inverseCumulativeProbability(0.5), withinPercentage(0.1));
    assertThat(result.interval("credible").orElseThrow().upper())
        .isCloseTo(2 * mean.inverseCumulativeProbability(0.975), withinPercentage(0.1));
    assertThat(result.abundance().get(0).interval().lower())
        .isCloseTo(mean.inverseCumulativeProbability(0.025), withinPercentage(0.1));
  }

  @Test
  void aStratumIsNeverTakenForTheTotal() {
    Analysis analysis =
        analyse(
            data ->
                new Halves(data, 2) {
                  @Override
                  public List<Target> targets() {
                    return List.of(
                        Target.of("size", theta -> theta[0] + theta[1]), super.targets().get(1));
                  }
                });
    assertThat(analysis.result("own").estimate().notes())
        .singleElement()
        .asString()
        .contains("defect", "whole study");
  }

  @Test
  void aChoiceThatTheModelLacksIsNoted() {
    Analysis analysis =
        Analyser.of(CATALOGUE, Options.defaults())
            .with(Options.LIKELIHOOD, Options.LikelihoodType.INTEGER)
            .analyse(PLOTS);
    assertThat(analysis.result("one").estimate().notes())
        .singleElement()
        .asString()
        .contains("--likelihood");
  }

  private static List<String> failures(Function<Plots, GeneralLikelihood> binding) {
    return Verification.of(
            Catalogue.installed().with(new Model("own", binding)), "own", PLOTS, Options.defaults())
        .failures()
        .stream()
        .map(Verification.Finding::check)
        .toList();
  }

  @Test
  void verificationFindsEachFault() {
    assertThat(
            failures(
                data ->
                    new Halves(data, 1) {
                      @Override
                      public Optional<double[]> score(double[] theta) {
                        return Optional.of(new double[] {data.observed() / theta[0] - 1});
                      }
                    }))
        .isEmpty();
    assertThat(
            failures(
                data ->
                    new Halves(data, 1) {
                      @Override
                      public Optional<double[]> score(double[] theta) {
                        return Optional.of(new double[] {2 * (data.observed() / theta[0] - 1)});
                      }
                    }))
        .containsExactly("derivatives");
    assertThat(
            failures(
                data ->
                    new Halves(data, 1) {
                      @Override
                      public double logLikelihood(double[] theta) {
                        return super.logLikelihood(theta) - theta[0] / 2;
                      }
                    }))
        .containsExactly("density", "recovery");
    assertThat(
            failures(
                data ->
                    new Halves(data, 1) {
                      @Override
                      public List<Target> targets() {
                        return List.of(
                            super.targets().get(0),
                            Target.of("root", theta -> Math.sqrt(50 - theta[0])));
                      }
                    }))
        .containsExactly("finite");
  }

  // Half are counted, so the estimate is twice a Poisson count: unbiased, with variance 2 N.
  @Test
  void aFitOrStatedParametersDriveAStudy() {
    Simulator simulator =
        Simulator.of(Catalogue.installed().with(new Model("halves", data -> new Halves(data, 1))));
    Options options =
        Options.defaults().with(ScenarioOptions.MODEL, "halves").with(ScenarioOptions.RUNS, 300);
    Study study =
        simulator.study(
            List.of(
                simulator.like(PLOTS, options).get(0),
                new Scenario("", options.with(ScenarioOptions.POPULATION, 150), PLOTS),
                new Scenario(
                    "", options.with(ScenarioOptions.PARAMETERS, List.of("mean0=100")), PLOTS)));
    for (int k = 0; k < 3; k++) {
      double size = 100 + 50 * k;
      Study.Performance result = study.cells().get(k).result("halves");
      assertThat(study.cells().get(k).meanPopulation()).isCloseTo(size, within(1e-3));
      assertThat(result.bias().value()).isCloseTo(0, within(4 * result.bias().error()));
      assertThat(result.sd().value())
          .isCloseTo(Math.sqrt(2 * size), within(4 * result.sd().error()));
    }
    assertThatThrownBy(() -> simulator.simulate(Scenario.of(options)))
        .hasMessageContaining("--like FILE");
    assertThatThrownBy(
            () ->
                simulator.simulate(
                    new Scenario(
                        "",
                        options
                            .with(ScenarioOptions.PARAMETERS, List.of("mean0=100"))
                            .with(ScenarioOptions.POPULATION, 50),
                        PLOTS)))
        .hasMessageContaining("set the population at 200");
  }

  // Two means raise the log-likelihood by a ln(2a/n) + b ln(2b/n), at a cost of 2.2 in AICc.
  @ParameterizedTest
  @CsvSource({"26,24,1,true", "32,18,2,true", "35,15,2,false"})
  void alternativesWithNoPriorAreChosenByAicc(long east, long west, int means, boolean close) {
    Model chosen =
        new Model(
            "chosen",
            data ->
                new Halves(data, 1) {
                  @Override
                  public List<GeneralLikelihood> alternatives() {
                    return List.of(new Halves(data, 2));
                  }
                });
    MethodResult fit =
        Analyser.of(Catalogue.installed().with(chosen), Options.defaults())
            .with(Options.INTERVALS, List.of("lr", "lr-envelope"))
            .analyse(new Plots(List.of(east, west)))
            .result("chosen");
    assertThat(Objects.requireNonNull(fit.model()).parameterCount()).isEqualTo(means);
    assertThat(fit.interval("lr-envelope").isPresent()).isEqualTo(close);
  }
}
