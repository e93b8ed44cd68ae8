package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.MethodResult;
import org.unseen.inference.Analyser;
import org.unseen.io.read.Readers;

/** The Huggins and log-linear models on public data, against other programs. */
class FieldPeersTest {
  private static MethodResult run(String method, String file, Options options) throws IOException {
    return Analyser.of(Catalogue.installed(), options.withText("method", method))
        .analyse(Readers.read(SharedData.file(file), Options.defaults()))
        .analyses()
        .get(0)
        .result(method);
  }

  // VGAM 1.1.
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "weight;'';38.4754;0.7242", "sex,weight;time;38.9703;1.1345",
        "sex,weight;behaviour;46.0659;6.5144", "sex,weight,age;time,behaviour;47.1349;9.7009"
      })
  void hugginsAgreesWithVgam(String covariates, String effects, double size, double se)
      throws IOException {
    Estimate estimate =
        run(
                "huggins",
                "deermice.csv",
                Options.defaults().withText("covariates", covariates).withText("effects", effects))
            .estimate();
    assertThat(estimate.value().orElseThrow()).isCloseTo(size, withinPercentage(0.1));
    assertThat(estimate.se().orElseThrow()).isCloseTo(se, withinPercentage(0.1));
  }

  // Rcapture 1.4-4.
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "hiv-rome.csv;c1:c2;full;12308.03;10265.99;14992.33",
        "kosovo.csv;1:2,1:3,1:4,2:3,2:4,3:4;conditional;14402.49;12523.27;16667.93"
      })
  void logLinearAgreesWithRcapture(
      String file, String interactions, String likelihood, double size, double lower, double upper)
      throws IOException {
    MethodResult result =
        run(
            "log-linear",
            file,
            Options.defaults()
                .withText("interactions", interactions)
                .withText("likelihood", likelihood)
                .withText("interval", "lr"));
    assertThat(result.estimate().value().orElseThrow()).isCloseTo(size, withinPercentage(0.01));
    assertThat(result.interval("lr").orElseThrow().lower()).isCloseTo(lower, within(2.0));
    assertThat(result.interval("lr").orElseThrow().upper()).isCloseTo(upper, within(2.0));
  }

  // No one is on all four lists, so a model with every three-way term would say that none were
  // missed.
  @Test
  void theSearchPassesOverModelsThatAnEmptyCellDecides() throws IOException {
    Estimate estimate = run("log-linear", "hiv-rome.csv", Options.defaults()).estimate();
    assertThat(estimate.value().orElseThrow()).isBetween(10265.99, 14992.33);
    assertThat(estimate.notes()).anyMatch(note -> note.contains("passed over"));
  }

  @Test
  void markedSharesAgreeWithFishmethods() {
    // schnabel() of the R package fishmethods, which gives the standard error of 1/N.
    Analysis hares =
        Analyser.withDefaults()
            .with(Options.METHODS, List.of("schnabel", "schumacher-eschmeyer"))
            .analyse(Readers.read(SharedData.file("hare.csv"), Options.defaults()).data());
    assertThat(hares.result("schnabel").estimate().point()).isCloseTo(76.67532468, within(1e-7));
    Estimate regression = hares.result("schumacher-eschmeyer").estimate();
    assertThat(regression.point()).isCloseTo(75.34337789, within(1e-6));
    assertThat(regression.se().orElseThrow())
        .isCloseTo(0.0003866693386 * 75.34337789 * 75.34337789, within(1e-6));
  }
}
