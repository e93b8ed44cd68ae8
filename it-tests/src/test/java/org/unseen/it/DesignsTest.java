package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.ModelSummary;
import org.unseen.core.result.Report;
import org.unseen.core.result.Status;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.Method;
import org.unseen.inference.Analyser;
import org.unseen.io.read.Readers;
import org.unseen.io.write.Writers;

/** The choice of a design, and what each says of the methods that it ran. */
class DesignsTest {
  private static final Histories LISTS = lists();

  private static Histories lists() {
    return Histories.of(
        Histories.Design.lists("a", "b", "c"),
        Stream.of("100", "010", "001", "110", "101", "011", "111").map(History::parse).toList(),
        new long[] {90, 70, 160, 120, 30, 25, 40},
        Covariates.NONE);
  }

  private static Analysis analyse(Data data, String flags) {
    return Analyser.of(Catalogue.installed(), Flags.options(flags)).analyse(data);
  }

  private static Input deer(String flags) {
    return Readers.read(
        Outside.ROOT.resolve("examples/simulated-deer-lines.csv"),
        Flags.options("transect=line distance-unit=m effort-unit=km area-unit=km2 " + flags));
  }

  // The table of designs in docs/reference/models.md.
  static Stream<Arguments> usual() {
    return Stream.of(
        Arguments.of("trapping", Histories.parse("110", "011", "100")),
        Arguments.of("trapping", Frequencies.of(5, 9, 4)),
        Arguments.of("two-samples", Histories.parse("11", "01", "10")),
        Arguments.of("lists", LISTS),
        Arguments.of("register", Frequencies.of(Occasions.UNLIMITED, 9, 4)),
        Arguments.of("removal", Histories.removals(40, 15)),
        Arguments.of("distance", Distances.of(Distances.Transect.LINE, 1, 2, 3, 5, 9)));
  }

  @ParameterizedTest
  @MethodSource("usual")
  void theDataShowTheirDesignAndAnotherIsRefused(String design, Data data) {
    assertThat(analyse(data, "method=recommended").design().id()).isEqualTo(design);
    String other = design.equals("removal") ? "trapping" : "removal";
    assertThatThrownBy(() -> analyse(data, "design=" + other))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("The design " + other + " needs");
  }

  @Test
  void namingOneMoreMethodChangesNoOther() {
    Data survey = deer("seed=1").data();
    Analysis alone = analyse(survey, "method=recommended");
    Analysis beside = analyse(survey, "method=recommended,negative-exponential");
    assertThat(beside.recommended()).isEqualTo(alone.recommended());
    assertThat(beside.result("uniform").estimate()).isEqualTo(alone.result("uniform").estimate());
    assertThat(beside.result("uniform").estimate().effect(Effect.Kind.ADJUSTMENT)).isPresent();
    assertThat(beside.result("negative-exponential").estimate())
        .isEqualTo(analyse(survey, "method=negative-exponential").results().get(0).estimate());
  }

  @Test
  void theReasonNamesWhatWasFitted() {
    assertThat(analyse(LISTS, "interactions=none allowance=none").recommended().reason())
        .contains("independent")
        .doesNotContain("allows for", "spans");
    assertThat(analyse(LISTS, "interactions=a:c").recommended().reason())
        .contains("depend on each other: a:c")
        .doesNotContain("spans");
    assertThat(analyse(LISTS, "seed=1").recommended().reason()).contains("every pair of lists");
    assertThat(analyse(Frequencies.of(5, 20, 9, 4), "seed=1").recommended().reason())
        .contains("assumes no behavioural response");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lr", "bootstrap"})
  void aOneSidedLimitOfAbundanceIsThatOfTwiceTheError(String type) {
    Data survey = deer("seed=1").data();
    String flags = "method=half-normal replicates=40 interval=" + type;
    Interval both = analyse(survey, flags + " level=0.9").headline().orElseThrow().interval();
    Interval lower = analyse(survey, flags + " sides=lower").headline().orElseThrow().interval();
    Interval upper = analyse(survey, flags + " sides=upper").headline().orElseThrow().interval();
    assertThat(lower.lower()).isCloseTo(both.lower(), within(1e-6));
    assertThat(lower.bounded()).isFalse();
    assertThat(upper.upper()).isCloseTo(both.upper(), within(1e-6));
    assertThat(upper.lower()).isZero();
    assertThat(upper.level()).isEqualTo(0.95);
  }

  @Test
  void theSummaryOfGroupsGivesASurveysAbundance() {
    Report report =
        Analyser.of(Catalogue.installed(), Flags.options("method=half-normal"))
            .analyse(deer("by=Region.Label"));
    double abundance = report.analyses().get(0).results().get(0).abundance().get(0).estimate();
    String html = Writers.html(report, Catalogue.installed(), "");
    assertThat(html.substring(0, html.indexOf("<figure>")))
        .contains("Total abundance", String.format(Locale.US, ">%,.0f<", abundance));
  }

  @Test
  void theDetectionCurveHasTheBandOfTheDeltaMethod() {
    MethodResult fit =
        analyse(deer("seed=1").data(), "method=half-normal likelihood=conditional curves=true")
            .results()
            .get(0);
    ModelSummary.ParameterEstimate sigma = fit.model().parameters().get(0);
    Curve.Span span = fit.curve(Curve.Kind.DETECTION).orElseThrow().band().get(40);
    // g = exp(−x²/2σ²) has the slope g x²/σ³ in σ.
    double ratio = span.x() / sigma.estimate();
    double slope = Math.exp(-ratio * ratio / 2) * ratio * ratio / sigma.estimate();
    assertThat(span.upper() - span.lower())
        .isCloseTo(2 * 1.959964 * slope * sigma.se(), withinPercentage(0.01));
  }

  @Test
  void noRecapturesGiveNoAnswerButSomeMethodsStillReply() {
    Analysis analysis = analyse(Frequencies.of(5, 30), "seed=1");
    assertThat(analysis.result("coverage-adjusted-3").estimate().status())
        .isEqualTo(Status.UNBOUNDED);
    assertThat(analysis.result("jackknife-interpolated").estimate().status()).isEqualTo(Status.OK);
    assertThat(analysis.recommended().estimate()).isNull();
    assertThat(analysis.recommended().interval().bounded()).isFalse();
  }

  @Test
  void equalDataGiveEqualResults() {
    assertThat(analyse(lists(), "curves=true"))
        .isEqualTo(analyse(lists(), "curves=true"))
        .hasSameHashCodeAs(analyse(lists(), "curves=true"))
        .isNotEqualTo(analyse(lists(), "level=0.9 curves=true"));
  }

  @Test
  void anInterruptStopsEveryMethod() {
    for (Data data : List.of(LISTS, deer("seed=1").data())) {
      for (Method<?> method : Catalogue.installed().methods()) {
        if (method instanceof DetectabilityModel<?>
            && method.descriptor().obstacle(data, Options.defaults()).isEmpty()) {
          Thread.currentThread().interrupt();
          Throwable thrown =
              catchThrowable(() -> Analyser.withDefaults().fit(method.descriptor().id(), data));
          assertThat(Thread.interrupted()).isTrue();
          assertThat(thrown)
              .as("%s", method.descriptor())
              .isInstanceOf(CancellationException.class);
        }
      }
    }
  }
}
