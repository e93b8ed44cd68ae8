package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Report;
import org.unseen.inference.Analyser;
import org.unseen.inference.Simulator;
import org.unseen.io.document.Numerals;
import org.unseen.io.read.Readers;
import org.unseen.io.write.Chart;
import org.unseen.io.write.Format;
import org.unseen.io.write.Writers;

/** The HTML report and its figures. */
class ReportTest {
  private static final Catalogue CATALOGUE = Catalogue.installed();
  private static final String HOSTILE = "<script>document.title='ran'</script><img src=x>";

  private static Report report(String text, String flags) {
    Options options = Flags.options(flags).with(Options.CURVES, true);
    return Analyser.of(CATALOGUE, options)
        .analyse(
            Readers.read(
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), HOSTILE, options));
  }

  private static Report groups() {
    return report(
        "ch,freq,site\n"
            + Stream.of(HOSTILE, "a & b")
                .map(
                    site ->
                        "1000,9,@\n0100,7,@\n0011,4,@\n1010,3,@\n0001,6,@\n1110,1,@\n"
                            .replace("@", site))
                .collect(Collectors.joining()),
        "by=site interval=lr,bootstrap replicates=50 method=recommended,mt,chao");
  }

  private static void assertWellFormed(List<Chart> charts) throws Exception {
    for (Chart chart : charts) {
      var svg =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(chart.svg().getBytes(StandardCharsets.UTF_8)));
      assertThat(svg.getElementsByTagName("desc").item(0).getTextContent())
          .isEqualTo(chart.caption());
      assertThat(svg.getElementsByTagName("script").getLength()).isZero();
      assertThat(chart.svg()).doesNotContain("NaN", "Infinity");
      assertThat(chart.name()).matches("[a-z0-9-]+");
    }
  }

  @Test
  void capturesHaveTheirFiguresAndTheSummaryComesFirst() throws Exception {
    Report report = groups();
    List<Chart> charts = Writers.charts(report);
    assertThat(charts)
        .extracting(Chart::name)
        .doesNotHaveDuplicates()
        .startsWith("groups")
        .endsWith(
            "2-a-b-estimates",
            "2-a-b-frequencies",
            "2-a-b-occasions",
            "2-a-b-accumulation",
            "2-a-b-posterior",
            "2-a-b-bootstrap",
            "2-a-b-profile");
    assertWellFormed(charts);
    assertThat(Writers.html(report, CATALOGUE, "unseen estimate"))
        .containsSubsequence(
            "Answer for each group",
            "class=\"answer\"",
            "<figure>",
            "Methods",
            "Hoeting",
            "unseen estimate",
            "Seed: 1",
            report.input().sha256())
        .doesNotContain("<script", "<img src");
  }

  @Test
  void surveysAndStudiesHaveTheirs() throws Exception {
    List<Chart> survey = Writers.charts(example("deer-lines", "transect=line method=half-normal"));
    assertThat(survey).extracting(Chart::name).contains("distances", "quantiles", "profile");
    assertWellFormed(survey);
    List<Chart> study =
        Writers.charts(
            Simulator.of(CATALOGUE)
                .study(
                    List.of(
                        Scenario.of(
                            Flags.options(
                                "population=50 occasions={4|6} heterogeneity=beta:2,8 method=m0,chao runs=20")))));
    assertThat(study).extracting(Chart::name).containsExactly("coverage", "spread");
    assertWellFormed(study);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ch\n100\n010\n",
        "ch\n111\n",
        "ch,freq\n100,0\n",
        "ch,freq\n100,1000000000000\n110,1\n"
      })
  void thinDataStillGiveWellFormedFigures(String text) throws Exception {
    Report report = report(text, "seed=1");
    assertWellFormed(Writers.charts(report));
    assertThat(Writers.html(report, CATALOGUE, "")).doesNotContain("NaN");
  }

  private static Report example(String name, String flags) throws IOException {
    return report(
        Files.readString(Outside.ROOT.resolve("examples/simulated-" + name + ".csv")), flags);
  }

  @Test
  void aSurveysTablesGiveTheQuantityOfItsAnswerAndItsParagraphGivesTheChoices() throws Exception {
    Report report = example("deer-lines", "truncate=100 left-truncate=2 where=Region.Label=Forest");
    MethodResult fit = report.analyses().get(0).result("half-normal");
    String html = Writers.html(report, CATALOGUE, "");
    assertThat(html.replaceAll("</?t[dh][^>]*>", " ").replaceAll(" +", " "))
        .contains(
            "method total abundance se",
            "Half-normal " + Numerals.of(fit.abundance().get(0).estimate()),
            "density per km²",
            "Only the records with Region.Label=Forest were used.",
            "truncated at 100 m, and those below 2 m were left out.",
            "A second has its upper limit raised, from")
        .doesNotContain("Half-normal " + Numerals.of(fit.estimate().value()), "km2", "<nav");
    // A word processor would join two tables with nothing between them.
    assertThat(html).doesNotContainPattern("</table></div>\\s*<div class=\"table");
    assertThat(Writers.charts(report))
        .allSatisfy(
            chart ->
                assertThat(chart.svg()).doesNotContain("detection-average", ">half-normal", "km2"));
    assertThat(Writers.html(example("deer-lines", "truncate=5% allowance=none"), CATALOGUE, ""))
        .contains("to leave out the farthest 5%.", "No allowance was made");
  }

  @Test
  void intervalsThatAreAskedForAreShownThoughTheAnswerIsOfAnotherQuantity() throws Exception {
    assertThat(
            Writers.report(example("deer-lines", "method=half-normal interval=wald"), Format.TEXT))
        .containsSubsequence("total abundance", "log-normal", "Number in the covered area", "wald");
  }

  @Test
  void manyGroupsShareOneTableAndTheContentsLeadToTheirSections() throws Exception {
    String html = Writers.html(example("trout", "total=sum"), CATALOGUE, "");
    assertThat(html)
        .containsSubsequence(
            "<nav",
            "href=\"#section-3\">Total of the groups",
            "Other methods",
            "Carle-Strub",
            "Gorge",
            "id=\"section-3\">Total of the groups")
        .doesNotContain("Group Gorge");
    assertThat(Writers.html(example("trout", "detail=true"), CATALOGUE, ""))
        .contains("Group Gorge");
  }

  @Test
  void aPooledRichnessAboveTheSumOfItsSitesIsExplained() {
    // Ten species are seen twice at each site, so pooling leaves 20 singletons and no doubleton.
    StringBuilder table = new StringBuilder("species,north,south\n");
    for (int k = 0; k < 10; k++) {
      table.append("a" + k + ",1,0\nb" + k + ",0,1\nc" + k + ",2,2\n");
    }
    // Each site has 20 + 1.6 × 10.5²/22 = 28.0, and pooled has 30 + 1.6 × 20.5²/2 = 366.
    assertThat(report(table.toString(), "design=richness").analyses().get(2).warnings())
        .anySatisfy(
            warning ->
                assertThat(warning)
                    .contains(
                        "The pooled estimate is above 56.0", "20 seen once against 0 seen twice"));
    assertThat(
            report(table.toString().replace(",2,2", ",2,0") + "d,0,2\n", "design=richness")
                .analyses()
                .get(2)
                .warnings())
        .noneMatch(warning -> warning.startsWith("The pooled"));
  }

  @Test
  void oneWildLimitDoesNotFlattenThePlot() {
    // For the cottontails, beta-binomial has no upper limit, and that of the average passes 1,000.
    String svg =
        Writers.charts(report("j,f\n1,43\n2,16\n3,8\n4,6\n6,2\n7,1\n", "occasions=18"))
            .get(0)
            .svg();
    assertThat(svg).contains(">∞<", ">76 seen<", ">200<").doesNotContain(">1,000<");
  }

  @Test
  void chromiumRendersItWithNoErrorAndNoRequest(@TempDir Path folder) throws Exception {
    Optional<Path> chromium = Outside.onPath("chromium", "chromium-browser");
    assumeTrue(chromium.isPresent(), "Chromium is not on the PATH");
    // The probe stands before the page's policy, so it alone may run. It hears any blocked request.
    String probe =
        """
        <script>
        let faults = 0;
        for (const kind of ['error', 'securitypolicyviolation']) addEventListener(kind, () => faults++, true);
        addEventListener('load', () => setTimeout(() => {
          const figures = [...document.querySelectorAll('figure img')];
          document.body.dataset.probe = ['faults', faults,
            'requests', performance.getEntriesByType('resource').length,
            'hidden', figures.length ? figures.filter(image => image.naturalHeight < 50).length : 'all',
            'overflow', document.documentElement.scrollWidth > innerWidth,
            'text', document.body.innerText.includes('Group <scr' + 'ipt>document')].join(' ');
        }, 100));
        </script>""";
    Path page =
        Files.writeString(
            folder.resolve("report.html"),
            Writers.html(groups(), CATALOGUE, HOSTILE)
                .replace("<head>", "<head><meta charset=\"utf-8\">" + probe));
    Outside.Run run =
        Outside.run(
            folder,
            System.getProperty("java.home"),
            Stream.of(
                    List.of(chromium.orElseThrow().toString()),
                    Outside.chromiumFlags(),
                    List.of(
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--enable-logging=stderr",
                        "--window-size=500,900",
                        "--virtual-time-budget=3000",
                        "--dump-dom",
                        page.toUri().toString()))
                .flatMap(List::stream)
                .toList());
    assertThat(run.out())
        .contains("data-probe=\"faults 0 requests 0 hidden 0 overflow false text true\"")
        .doesNotContain("<title>ran");
    assertThat(run.err()).doesNotContain("CONSOLE");
  }
}
