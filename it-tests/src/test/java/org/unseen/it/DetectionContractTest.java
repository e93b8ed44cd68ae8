package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.Catalogue;
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Status;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Requirement;
import org.unseen.inference.Analyser;
import org.unseen.inference.Fit;
import org.unseen.inference.Verification;

/** What the framework checks of a stranger's detection function, and what it passes to it. */
class DetectionContractTest {
  private static final Option<Double> POWER = Option.number("power", "The power of x", 1, 0, 9);
  private static final Distances SURVEY =
      Distances.of(
          Distances.Transect.LINE,
          IntStream.range(0, 80).mapToDouble(i -> 3 * Math.pow((i + 0.5) / 80, 1.5)).toArray());

  /** g as a function of x and σ. */
  private record Key(DoubleBinaryOperator g, boolean monotone) implements DetectionFunction {
    @Override
    public Descriptor<Distances> descriptor() {
      return Descriptor.of("trial", Distances.class, "A trial").withOptions(POWER);
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.positive("sigma"));
    }

    @Override
    public double at(double distance, double[] theta) {
      return g.applyAsDouble(distance, theta[0]);
    }

    @Override
    public OptionalInt scale() {
      return OptionalInt.of(0);
    }

    @Override
    public DetectionFunction configured(Options options) {
      return new Key(
          (x, sigma) -> g.applyAsDouble(sigma * Math.pow(x / sigma, options.get(POWER)), sigma),
          monotone);
    }
  }

  private static double hump(double x, double sigma) {
    return x / sigma * Math.exp(1 - x / sigma);
  }

  private static List<String> failures(Key key) {
    return Verification.of(Catalogue.installed().with(key), "trial").failures().stream()
        .map(Verification.Finding::check)
        .toList();
  }

  private static MethodResult fit(Key key, Distances data, String flags) {
    return Analyser.of(
            Catalogue.installed().with(key), Flags.options("likelihood=conditional " + flags))
        .analyse(data)
        .result("trial");
  }

  @ParameterizedTest
  @ValueSource(strings = {"half-normal", "hazard-rate", "negative-exponential", "uniform"})
  void theBuiltInKeysKeepTheContract(String id) {
    assertKeepsTheContract(Catalogue.installed(), id);
  }

  // A whole verification would go on to fit 20,000 simulated animals.
  private static void assertKeepsTheContract(Catalogue catalogue, String id) {
    Fit fit = Analyser.of(catalogue, Options.defaults()).fit(id, SURVEY);
    assertThat(fit.likelihood().requirements(fit.theta()))
        .isNotEmpty()
        .allMatch(Requirement::holds);
  }

  @Test
  void aProbabilityAboveOneFailsAndGivesNoEstimate() {
    Key doubled = new Key((x, sigma) -> 2 * Math.exp(-x * x / (2 * sigma * sigma)), true);
    assertThat(failures(doubled)).contains("range");
    assertThat(fit(doubled, SURVEY, "method=trial").estimate().status())
        .isEqualTo(Status.NOT_ESTIMABLE);
  }

  @Test
  void aScaleMustScaleTheDistance() {
    assertThat(failures(new Key((x, variance) -> Math.exp(-x * x / (2 * variance)), true)))
        .containsExactly("scale");
  }

  @Test
  void aHumpPassesOnlyWhereItIsDeclared() {
    assertThat(failures(new Key(DetectionContractTest::hump, true))).contains("shape");
    assertKeepsTheContract(
        Catalogue.installed().with(new Key(DetectionContractTest::hump, false)), "trial");
    assertThat(failures(new Key((x, sigma) -> hump(x, sigma) / 2, false))).containsExactly("shape");
  }

  @Test
  void aDetectionWhereGIsZeroIsNamed() {
    Distances onTheLine = Distances.of(Distances.Transect.LINE, 0, 1, 1.5, 2, 2.5, 4);
    assertThat(
            fit(new Key(DetectionContractTest::hump, false), onTheLine, "method=trial")
                .estimate()
                .notes()
                .get(0))
        .contains("is 0 at the distance 0.0");
  }

  @Test
  void itsOwnOptionIsListedAndReachesIt() {
    // With a power of 2, exp(−(x/σ)^power/2) is the half-normal.
    Key key = new Key((x, sigma) -> Math.exp(-x / sigma / 2), true);
    assertThat(Catalogue.installed().with(key).method("trial").descriptor().options())
        .contains(POWER, MethodOptions.ADJUSTMENT);
    Analysis both =
        Analyser.of(
                Catalogue.installed().with(key), Flags.options("method=trial,half-normal power=2"))
            .analyse(SURVEY);
    assertThat(both.result("trial").estimate().point())
        .isCloseTo(both.result("half-normal").estimate().point(), within(1e-4));
  }
}
