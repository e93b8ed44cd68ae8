package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.Catalogue;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Input;
import org.unseen.core.data.Survey;
import org.unseen.core.data.Units;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Curve;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spi.Derivatives;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Parameter;
import org.unseen.inference.Analyser;
import org.unseen.io.read.Readers;

/** Distance sampling on simulated data, against closed forms and invariances. */
class DistanceSamplingTest {
  private static final Analyser CONDITIONAL =
      Analyser.withDefaults().with(Options.LIKELIHOOD, Options.LikelihoodType.CONDITIONAL);

  /** The half-normal as Liu et al. write it, with nothing but g. */
  private static final class Bell implements DetectionFunction {
    @Override
    public Descriptor<Distances> descriptor() {
      return Descriptor.of("bell", Distances.class, "exp(-rate x^2)");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.positive("rate"));
    }

    @Override
    public double at(double distance, double[] theta) {
      return Math.exp(-theta[0] * distance * distance);
    }
  }

  // The quantiles of 80 Rayleigh distances, which a half-normal gives at points.
  private static Distances made(Distances.Transect transect, double unit) {
    return Distances.of(
        transect,
        IntStream.range(0, 80)
            .mapToDouble(i -> unit * Math.sqrt(-2 * Math.log((i + 0.5) / 80)))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"half-normal", "hazard-rate", "negative-exponential", "uniform"})
  void unitsChangeNothing(String key) {
    Analyser analyser = CONDITIONAL.with(MethodOptions.ADJUSTMENT, MethodOptions.Adjustment.COSINE);
    double plain = analyser.fit(key, made(Distances.Transect.POINT, 1)).estimate().point();
    for (double unit : new double[] {1e-4, 1e5}) {
      assertThat(analyser.fit(key, made(Distances.Transect.POINT, unit)).estimate().point())
          .isCloseTo(plain, withinPercentage(0.01));
    }
  }

  @Test
  void aPlugInThatGivesOnlyGMatchesTheBuiltInKey() {
    Analyser analyser =
        Analyser.of(Catalogue.installed().with(new Bell()), Options.defaults())
            .with(Options.METHODS, List.of("bell", "half-normal"));
    for (Distances.Transect transect : Distances.Transect.values()) {
      Analysis analysis = analyser.analyse(made(transect, 300).truncated(0, 30_000));
      MethodResult plugIn = analysis.result("bell");
      MethodResult builtIn = analysis.result("half-normal");
      assertThat(plugIn.estimate().value().orElseThrow())
          .isCloseTo(builtIn.estimate().value().orElseThrow(), withinPercentage(1e-3));
      assertThat(plugIn.estimate().se().orElseThrow())
          .isCloseTo(builtIn.estimate().se().orElseThrow(), withinPercentage(1e-2));
      assertThat(plugIn.interval("lr").orElseThrow().upper())
          .isCloseTo(builtIn.interval("lr").orElseThrow().upper(), withinPercentage(1e-3));
    }
  }

  @Test
  void leftTruncationMatchesTheClosedForm() {
    // With a far w, σ is the mean distance beyond l, and p = σ exp(−l/σ)/(w − l).
    Distances data = Distances.of(Distances.Transect.LINE, 0.5, 1.5, 2, 3, 5.5).truncated(1, 201);
    assertThat(CONDITIONAL.fit("negative-exponential", data).estimate().point())
        .isCloseTo(4 * 200 / (2 * Math.exp(-0.5)), withinPercentage(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cosine", "hermite", "polynomial"})
  void anAdjustedCurveDoesNotRiseEvenWhereTheDistancesDo(String series) {
    Options options =
        Options.defaults()
            .withText("adjustment", series)
            .withText("terms", "2")
            .withText("likelihood", "conditional")
            .withText("interval", "wald")
            .withText("method", "uniform,half-normal")
            .with(Options.CURVES, true);
    for (MethodResult result :
        Analyser.of(Catalogue.installed(), options)
            .analyse(made(Distances.Transect.LINE, 1))
            .results()) {
      double before = 1;
      for (Curve.Point point : result.curve(Curve.Kind.DETECTION).orElseThrow().points()) {
        assertThat(point.y()).as(result.method()).isBetween(-1e-4, before + 1e-4);
        before = point.y();
      }
    }
  }

  @Test
  void densityOfACensusMatchesAHandCalculation() {
    // Groups of 2 and 4 on one line of length 1, none on another: D = 6/(2·5·2), se = D.
    Survey survey =
        new Survey(
            List.of(new Survey.Stratum("all", 100)),
            List.of(new Survey.Sampler("a", 0, 1), new Survey.Sampler("b", 0, 1)),
            Units.UNSTATED);
    Distances data =
        Distances.of(
            Distances.Transect.LINE,
            List.of(new Distances.Detection(1, 2, 0), new Distances.Detection(5, 4, 0)),
            Covariates.NONE,
            survey);
    Analysis analysis = CONDITIONAL.with(Options.METHODS, List.of("uniform")).analyse(data);
    StratumEstimate total = analysis.result("uniform").abundance().get(0);
    assertThat(total.estimate()).isCloseTo(30, within(1e-9));
    assertThat(total.se()).isCloseTo(30, within(1e-9));
    assertThat(analysis.warnings()).anyMatch(warning -> warning.startsWith("Too few detections"));
  }

  @Test
  void aFlatKeyReachesBothEndsOfItsRange() {
    Analyser cosine =
        Analyser.of(Catalogue.installed(), Flags.options("adjustment=cosine terms=1"));
    // Distances that crowd the far end leave g level, so N = n.
    assertThat(
            cosine
                .fit("uniform", Distances.of(Distances.Transect.POINT, 0.7, 0.8, 0.9, 1))
                .estimate()
                .point())
        .isEqualTo(4);
    // Near ones give g = (1 + cos πx)/2, for which p = 1/2 − 2/π² at points.
    assertThat(
            cosine
                .with(Options.LIKELIHOOD, Options.LikelihoodType.CONDITIONAL)
                .fit("uniform", Distances.of(Distances.Transect.POINT, 0.003, 0.03).truncated(0, 1))
                .estimate()
                .point())
        .isCloseTo(2 / (0.5 - 2 / (Math.PI * Math.PI)), within(1e-5));
  }

  @Test
  void anAssumedCensusIsNeverRecommended() {
    Distances flat =
        Distances.of(
            Distances.Transect.LINE, IntStream.rangeClosed(1, 30).asDoubleStream().toArray());
    Analysis analysis =
        Analyser.withDefaults()
            .with(Options.METHODS, List.of(Options.ALL))
            .with(MethodOptions.ADJUSTMENT, MethodOptions.Adjustment.NONE)
            .analyse(flat);
    assertThat(analysis.recommended().method()).isNotEqualTo("uniform");
    assertThat(analysis.recommended().interval().upper()).isGreaterThan(30);
  }

  @ParameterizedTest
  @ValueSource(strings = {"half-normal", "hazard-rate", "uniform"})
  void adjustedDerivativesMatchDifferences(String key) {
    Distances plain = made(Distances.Transect.POINT, 1);
    Covariates observer =
        Covariates.of(
            Covariate.numeric("x", IntStream.range(0, 80).mapToDouble(i -> i % 3).toArray()));
    Distances measured =
        Distances.of(plain.transect(), plain.detections(), observer, Survey.UNKNOWN);
    String flags = "adjustment=cosine terms=2" + (key.equals("uniform") ? "" : " covariates=x");
    for (Distances data :
        List.of(measured, measured.binned(List.of(0.2, 0.5, 1.0, 1.4, 1.9, 2.3, 3.0)))) {
      Likelihood model =
          Analyser.of(Catalogue.installed(), Flags.options(flags)).fit(key, data).likelihood();
      double[] theta =
          IntStream.range(0, model.parameters().size())
              .mapToDouble(j -> j == 0 ? 0.7 : 0.15)
              .toArray();
      Derivatives derivatives = model.derivatives().orElseThrow();
      for (int j = 0; j < theta.length; j++) {
        double[] up = theta.clone();
        double[] down = theta.clone();
        up[j] += 1e-6;
        down[j] -= 1e-6;
        assertThat(derivatives.score(theta)[j])
            .isCloseTo((model.logLikelihood(up) - model.logLikelihood(down)) / 2e-6, within(1e-4));
        assertThat(derivatives.detectionGradient(theta)[j])
            .isCloseTo(
                (model.detectionProbability(up) - model.detectionProbability(down)) / 2e-6,
                within(1e-6));
      }
    }
  }

  @Test
  void oneDistanceGivesNoEstimate() {
    assertThat(Analyser.withDefaults().analyse(Distances.of(Distances.Transect.LINE, 3)).results())
        .isNotEmpty()
        .noneMatch(result -> result.estimate().status().hasEstimate());
  }

  // The example has distances in metres and an area in hectares.
  @Test
  void aTotalFarBelowTheNumberDetectedIsNotToBeUsed() {
    Function<String, String> caution =
        flags -> {
          Options options = Flags.options("method=recommended transect=point" + flags);
          Input input =
              Readers.read(Outside.ROOT.resolve("examples/simulated-warbler-points.csv"), options);
          return Analyser.of(Catalogue.installed(), options)
              .analyse(input)
              .analyses()
              .get(0)
              .recommended()
              .caution();
        };
    assertThat(caution.apply("")).startsWith("Do not use this total");
    assertThat(caution.apply(" distance-unit=m area-unit=ha")).isEmpty();
  }
}
