package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Report;
import org.unseen.inference.Analyser;
import org.unseen.io.read.Readers;
import org.unseen.io.write.Format;
import org.unseen.io.write.Writers;

/** What stands beside an answer, and the limits and totals of small removals. */
class AnswerBesideTest {
  private static String text(Data data, Options options) {
    return Writers.report(
            Report.of(Analyser.of(Catalogue.installed(), options).analyse(data), options),
            Format.TEXT)
        .replaceAll("\\s+", " ");
  }

  // The counts halve at each step, as geometric ones do, so the Poisson, listed first, has no
  // weight.
  @Test
  void thePublishedModelIsTheBestSupported() {
    Counts data =
        Counts.of(
            Occasions.UNLIMITED,
            LongStream.range(0, 16).map(row -> 1 + row % 8).toArray(),
            LongStream.range(0, 16).map(row -> (row < 8 ? 512L : 256L) >> (row % 8)).toArray(),
            Covariates.of(
                Covariate.numeric(
                    "x", IntStream.range(0, 16).mapToDouble(row -> row < 8 ? 0 : 1).toArray())));
    assertThat(text(data, Flags.options("covariates=x")))
        .containsPattern("Of the published methods, [\\w -]*geometric regression gives");
  }

  @Test
  void anEstimateThatIsJustTheCatchIsNotNamedAndNoLimitLiesBelowIt() {
    Histories catches = Histories.removals(30, 5, 1);
    MethodResult result = Analyser.withDefaults().analyse(catches).result("carle-strub");
    assertThat(result.estimate().point()).isEqualTo(36);
    assertThat(result.intervals())
        .singleElement()
        .satisfies(
            interval -> assertThat(interval.lower()).isEqualTo(36).isLessThan(interval.upper()));
    assertThat(text(catches, Options.defaults()))
        .doesNotContain("gives 36.0", "below the number seen, and N cannot");
  }

  @Test
  void strataThatWereReadAsGroupsGetTheirTotal() {
    Input sites =
        Readers.read(Outside.ROOT.resolve("examples/simulated-trout.csv"), Options.defaults());
    List<Analysis> found =
        Analyser.withDefaults().with(MethodOptions.STRATA, "Site").analyse(sites).analyses();
    assertThat(found)
        .isEqualTo(
            Analyser.withDefaults()
                .with(MethodOptions.TOTAL, MethodOptions.Total.SUM)
                .analyse(sites)
                .analyses());
    assertThat(found.get(found.size() - 1).group()).isEqualTo("Total");
    assertThatThrownBy(
            () -> Analyser.withDefaults().with(MethodOptions.STRATA, "pass1").analyse(sites))
        .isInstanceOf(InputException.class);
    byte[] years =
        "site,year,pass1,pass2\nA,2020,30,9\nB,2020,20,6\nA,2021,31,8\nB,2021,22,5\n"
            .getBytes(StandardCharsets.UTF_8);
    for (Options split : List.of(Options.defaults(), Options.defaults().withText("by", "year"))) {
      Input read = Readers.read(new ByteArrayInputStream(years), "years", split);
      assertThatThrownBy(
              () ->
                  Analyser.of(Catalogue.installed(), split.with(MethodOptions.STRATA, "site"))
                      .analyse(read))
          .hasMessageContaining("--total sum");
    }
  }
}
