package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/**
 * The page in headless Chromium, served from the unpacked zip. With {@code -Dscreenshots=DIR} it
 * saves a picture of each step.
 */
class BrowserIT {
  private static final Path EXAMPLES = Outside.ROOT.resolve("examples");

  @TempDir static Path home;
  @TempDir Path folder;
  private static Path launcher;
  private static Process server;
  private static String address;
  private static Page page;

  @BeforeAll
  static void start() throws IOException {
    Optional<Path> chromium = Outside.onPath("chromium", "chromium-browser");
    Optional<Path> driver = Outside.onPath("chromedriver");
    assumeTrue(
        chromium.isPresent() && driver.isPresent(), "Chromium and its driver are not on the PATH");
    launcher = Outside.unpacked(home).resolve("bin/unseen");
    server =
        new ProcessBuilder("/bin/sh", launcher.toString(), "serve", "--no-browser")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    address =
        new BufferedReader(new InputStreamReader(server.getInputStream(), StandardCharsets.UTF_8))
            .readLine()
            .replace("Unseen is at ", "");
    page =
        new Page(
            chromium.get(),
            driver.get(),
            address,
            Files.createDirectory(home.resolve("downloads")));
  }

  @AfterAll
  static void stop() throws InterruptedException {
    if (page != null) {
      page.close();
    }
    if (server != null) {
      server.destroy();
      server.waitFor();
    }
  }

  @BeforeEach
  void open() {
    page.open();
  }

  @AfterEach
  void nothingWasBlockedOrThrown() {
    page.browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    page.browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of());
    assertThat(page.browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private String printed(String command) throws IOException, InterruptedException {
    return Outside.run(
            folder,
            System.getProperty("java.home"),
            Stream.concat(
                    Stream.of("/bin/sh", launcher.toString()),
                    Stream.of(command.split(" ")).skip(1))
                .toList())
        .out();
  }

  // Each file loses its comments, so that nothing but its columns says what it is.
  @ParameterizedTest
  @CsvSource({
    "trapping, simulated-voles.csv, '', Bayesian average",
    "spatial, simulated-mice.csv simulated-mice-traps.csv, simulated-mice-traps.csv gives, Bayesian spatial model",
    "two-samples, simulated-perch.csv, '', Model Mt",
    "lists, simulated-cases.csv, '', Bayesian log-linear model",
    "register, simulated-clinic.csv, Register, Bayesian count regression",
    "richness, simulated-beetles.csv, '', Chao with shortfall",
    "removal, simulated-trout.csv, '', Bayesian removal model",
    "repeated-counts, simulated-wrens.csv, '', Bayesian average of sites",
    "distance, simulated-warbler-points.csv, Distance: 123 detections on 30 point, Bayesian average"
  })
  void eachDesignGoesFromAFileToADownloadedFigure(
      String design, String names, String answer, String method) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String name : names.split(" ", -1)) {
      files.add(file(name, Files.readString(EXAMPLES.resolve(name)).replaceAll("(?m)^#.*\\R", "")));
    }
    page.bring(files.toArray(Path[]::new));
    if (!answer.isEmpty()) {
      page.picture(design + "-1-question", "body");
      page.choose(answer);
    }
    assertThat(page.text("#design")).isEqualTo(design);
    page.picture(design + "-2-reading", "body");
    assertThat(page.report()).contains("Figure 1").doesNotContainPattern("--[a-z]");
    page.picture(design + "-3-answer", "#answer");
    page.press("#to-runs");
    assertThat(page.text("#comparison")).contains("Method\t" + method);
    assertThat(page.find("main").getDomProperty("textContent").replaceAll("unseen .*", ""))
        .doesNotContainPattern("--[a-z]");

    page.press("#to-downloads");
    page.picture(design + "-4-download", "#answer");
    assertThat(page.download("#figures a")).hasExtension("svg").content().startsWith("<svg");
    Path png = page.download("#figures button");
    BufferedImage figure = ImageIO.read(png.toFile());
    assertThat(figure.getWidth()).isGreaterThan(1500);
    assertThat(figure.getRGB(0, 0)).as("an opaque white ground").isEqualTo(-1);
    int[] pixels =
        figure.getRGB(0, 0, figure.getWidth(), figure.getHeight(), null, 0, figure.getWidth());
    assertThat(IntStream.of(pixels).anyMatch(pixel -> pixel != -1))
        .as("something is drawn")
        .isTrue();
  }

  @Test
  void anExampleATemplateOrThreeTotalsStartAnAnalysis() throws IOException {
    page.picture("start", "body");
    assertThat(page.download("a[download='removal-template.csv']"))
        .content()
        .endsWith("site,pass1,pass2,pass3\n");
    page.type("#marked", "240");
    page.type("#caught", "190");
    page.reload();
    page.type("#recaptured", "36");
    page.press("#use-totals");
    String typed = page.text("#glance");
    assertThat(page.report()).contains("394 individuals");

    page.press("#sources-title");
    page.choose("Two samples");
    assertThat(page.text("#files")).contains("simulated-perch.csv");
    assertThat(page.text("#glance")).isEqualTo(typed).startsWith("Population: 1,2");
  }

  @Test
  void aRoleSettlesAQuestionAndCanBeTakenBack() throws IOException {
    page.paste("pass\tcatch\ttraps\n1\t120\t10\n2\t110\t20\n3\t20\t10\n");
    assertThat(page.text("#questions")).contains("the effort of each pass").doesNotContain("--");
    assertThat(page.find("#report").isDisplayed()).isFalse();
    page.picture("role-question", "body");
    page.pick("#role-2", "effort");
    assertThat(page.text("#role-2-help")).contains("effort of a pass");
    assertThat(page.text("#role-2")).doesNotContain("transect");
    assertThat(page.value("#command")).isEqualTo("unseen estimate pasted.tsv --role traps=effort");

    page.press("#settings button");
    assertThat(page.text("#questions")).contains("the effort of each pass");
    assertThat(page.find("#report").isDisplayed()).isFalse();
  }

  @Test
  void severalFilesAreListsOrAJoinWhoseValuesArePicked() throws IOException {
    page.drop(
        Map.of(
            "police.csv", "id\na\nb\nc\nd\n",
            "clinic.csv", "id\nb\nc\ne\n",
            "shelter.csv", "id\nc\nd\nf\n"));
    page.choose("Each file is one list");
    assertThat(page.text("#summary")).contains("6 individuals", "3 lists");

    page.open();
    page.bring(file("fish.csv", "site,pass1,pass2,pass3\nA,46,26,8\nB,86,28,16\nC,32,18,5\n"));
    page.paste("site\triver\nA\tTweed\nB\tEsk\nC\tTweed\n");
    page.choose("pasted.tsv is a table to join");
    page.choose("Filter or split");
    page.pick("#filter-column", "river");
    page.tick("#filter-values [value=Tweed]");
    page.picture("filter", "body");
    page.press("#add-filter");
    page.press("#estimate");
    assertThat(page.value("#command"))
        .isEqualTo("unseen estimate fish.csv --join pasted.tsv --where river=Tweed");
    assertThat(page.text("#summary")).contains("2 groups");
    assertThat(page.report()).contains("91.0", "62.0");
  }

  @Test
  void aSheetIsPicked() throws IOException {
    page.bring(
        Workbooks.write(
            folder.resolve("ponds.xlsx"),
            Map.of(
                "North", "marked,caught,recaptured\n50,30,10",
                "South", "pass,catch\n1,120\n2,64")));
    page.picture("sheets", "body");
    page.pick("#sheet", "South");
    assertThat(page.text("#design")).isEqualTo("removal");
    page.pick("#sheet", "North");
    assertThat(page.text("#design")).isEqualTo("two-samples");
  }

  @Test
  void theSliderAndTheLevelGiveWhatTheCommandDoesAndRunsAreCompared() throws Exception {
    page.bring(
        Files.copy(EXAMPLES.resolve("simulated-deer-lines.csv"), folder.resolve("deer.csv")));
    page.choose("Change the analysis");
    page.type("#option-truncate", "10%");
    assertThat(page.text("#notes")).contains("beyond the truncation were left out: 10.");
    assertThat(page.text("#truncation-reading"))
        .isEqualTo("Cut at 100.12, which leaves out 10 of 100");
    assertThat(page.value("#truncation")).isEqualTo("100.12");
    page.find("#truncation").sendKeys(Keys.ARROW_RIGHT);
    page.settle();
    assertThat(page.value("#option-truncate")).isEqualTo("105");
    page.type("#option-level", "900");
    assertThat(page.text("#answer-status")).contains("Give a percentage");
    page.type("#option-level", "90");
    assertThat(page.find("#report").isDisplayed()).isFalse();
    page.press("#more-methods > summary");
    page.picture("options", "#answer");
    page.press("#estimate");

    String command = page.value("#command");
    assertThat(command).isEqualTo("unseen estimate deer.csv --truncate 105 --level 0.9");
    page.press("#to-downloads");
    assertThat(page.download("a[download='results.json']"))
        .content()
        .isEqualTo(printed(command + " --format json"));
    assertThat(page.download("#tables button")).content().contains("90% interval");

    page.reload();
    page.settle();
    assertThat(page.report()).contains("90% interval");
    page.press("#to-runs");
    page.picture("compare", "#answer");
    assertThat(page.download("#save-comparison"))
        .content()
        .contains(",Run 1,Run 2\n", "\nEstimate,2448,", "Truncate: 105\nConfidence level: 90%");
    page.choose("Go back to run 1");
    assertThat(page.report()).contains("2,448", "95% interval");
  }

  @Test
  void aDensityIsGivenInItsUnit() throws IOException {
    page.bring(
        EXAMPLES.resolve("simulated-mice.csv"), EXAMPLES.resolve("simulated-mice-traps.csv"));
    page.choose("simulated-mice-traps.csv gives");
    page.choose("How the file is read");
    page.pick("#option-area-unit", "km2");
    page.press("#estimate");
    page.press("#to-runs");
    assertThat(page.text("#comparison")).contains("Quantity\tDensity per ha\tDensity per km²");
  }

  @Test
  void aTickGivesEachGroupItsSectionAndIsSaved() throws Exception {
    page.bring(Files.copy(EXAMPLES.resolve("simulated-trout.csv"), folder.resolve("trout.csv")));
    assertThat(page.report()).contains("choose “Full report”").doesNotContain("Group Ford");
    page.choose("Change the analysis");
    page.tick("#option-detail");
    page.picture("detail", "#answer");
    page.press("#estimate");
    assertThat(page.report()).contains("Group Ford");
    assertThat(page.value("#command")).isEqualTo("unseen estimate trout.csv --detail");
    Files.move(page.download("#save"), folder.resolve("trout.unseen"));
    assertThat(printed("unseen estimate trout.unseen"))
        .isEqualTo(printed(page.value("#command")))
        .isNotEqualTo(printed("unseen estimate trout.csv"));
  }

  @Test
  void listsAreStratifiedByTwoColumns() throws IOException {
    page.bring(EXAMPLES.resolve("simulated-injectors.csv"));
    page.choose("Change the analysis");
    page.tick("[name=strata][value=region]");
    page.tick("[name=strata][value=sex]");
    page.picture("strata-options", "#answer");
    page.press("#estimate");
    page.picture("strata", "#report");
    assertThat(page.value("#command")).endsWith("--strata region,sex");
    assertThat(page.report()).contains("City, F").doesNotContainPattern("--[a-z]");
  }

  // At the width of a phone, the tables scroll.
  @ParameterizedTest
  @CsvSource({
    "estimate, cottontail.csv",
    "estimate, simulated-trout.csv",
    "study --runs 5 --method m0 --like, cottontail.csv"
  })
  void aReportPassesAxe(String command, String example) throws Exception {
    Files.copy(EXAMPLES.resolve(example), folder.resolve("data.csv"));
    printed("unseen " + command + " data.csv --report report.html");
    page.browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 1500, "deviceScaleFactor", 1, "mobile", false));
    page.browser.get(folder.resolve("report.html").toUri().toString());
    assertThat(page.all("table")).isNotEmpty();
    assertThat(page.violations()).isEmpty();
  }

  @Test
  void aSavedAnalysisGivesTheSameNumbersOrSaysThatItsDataChanged() throws Exception {
    Path data = file("fish.csv", "pass,catch,traps\n1,120,10\n2,110,20\n3,20,10\n");
    page.bring(data);
    page.pick("#role-2", "effort");
    Path saved = Files.move(page.download("#save"), folder.resolve("fish.unseen"));
    page.press("#to-downloads");
    String results = Files.readString(page.download("a[download='results.json']"));
    assertThat(printed("unseen estimate fish.unseen --format json")).isEqualTo(results);

    page.open();
    page.bring(saved);
    assertThat(page.text("#arrangement")).contains("needs its data. Bring fish.csv.");
    page.bring(data);
    page.press("#to-downloads");
    assertThat(page.download("a[download='results.json']")).hasContent(results);

    page.open();
    page.bring(saved, Files.writeString(data, "4,9,10\n", StandardOpenOption.APPEND));
    page.picture("changed", "body");
    assertThat(page.text("#questions")).contains("'fish.csv' has changed");
    assertThat(page.report()).contains("'fish.csv' has changed");
    assertThat(page.text("#glance")).startsWith("The answer comes with 1 warning.");
  }

  @Test
  void aPlanComesFromGuessesOrFromAPilot() throws IOException {
    page.press("#to-plan");
    page.pick("#plan-source", "two-samples");
    page.type("#plan-two-samples-runs", "50");
    page.press("#make-plan");
    page.until(() -> page.text("#plan-reason").startsWith("Mark about"));
    page.picture("plan", "body");
    assertThat(page.download("#plan-result figure a")).content().contains("Number marked");
    page.reload();
    page.until(() -> page.text("#plan-reason").startsWith("Mark about"));

    page.press("#to-estimate");
    page.choose("Species richness");
    page.press("#to-plan");
    page.pick("#plan-source", "pilot");
    page.pick("#plan-group", "Coppice");
    page.press("#make-plan");
    page.until(() -> page.text("#plan-reason").contains("individuals are needed"));
    page.picture("plan-pilot", "body");
    assertThat(page.value("#plan-command"))
        .isEqualTo("unseen plan --like simulated-beetles.csv --like-group Coppice --coverage 0.99");
    assertThat(page.violations()).isEmpty();
  }

  @Test
  void longWorkOutlastsAReloadAndCanBeCancelledWhileAnotherTabGetsItsAnswer() throws IOException {
    page.choose("Trapping");
    page.choose("Change the analysis");
    page.press("#more-tuning > summary");
    page.press("#fields-tuning summary");
    page.tick("[name=interval][value=bootstrap]");
    page.type("#option-replicates", "10000000");
    page.find("#estimate").sendKeys(Keys.ENTER);
    page.until(() -> page.find("#answer-progress").getDomAttribute("value") != null);
    page.reload();
    page.until(() -> page.find("#answer-progress").getDomAttribute("value") != null);
    page.picture("progress", "body");

    String first = page.browser.getWindowHandle();
    page.browser.switchTo().newWindow(WindowType.TAB);
    page.open();
    page.choose("Two samples");
    assertThat(page.report()).contains("simulated-perch.csv");
    page.browser.close();
    page.browser.switchTo().window(first);
    page.press("#answer-cancel");
    assertThat(page.text("#answer-status")).startsWith("Cancelled");
    assertThat(page.find("#report").isDisplayed()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"light, 1280", "dark, 360"})
  void usersTextStaysTextAndEachStepPassesAxe(String scheme, int width) throws IOException {
    page.browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 1500, "deviceScaleFactor", 1, "mobile", false));
    page.browser.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    assertThat(page.violations()).isEmpty();
    page.bring(
        file(
            "<b>.csv",
            "<script>,<img src=x onerror=alert(1)>,distance\n=1+1,a,3\n=1+1,b,8\n<i>,a,12\n<i>,b,5\n=1+1,a,1\n<i>,b,20\n"));
    assertThat(page.violations()).isEmpty();
    page.choose("Distance:");
    assertThat(page.text("#rows th")).isEqualTo("<script>");
    page.choose("Filter or split");
    page.tick("[name=by][value='1']");
    page.press("#estimate");
    assertThat(page.report()).contains("<b>.csv", "<i>", "=1+1");
    page.picture(scheme + "-reading", "body");
    page.picture(scheme + "-answer", "#answer");
    for (String panel :
        List.of("choose-range", "choose-reading", "choose-rows", "change", "downloads", "runs")) {
      page.press("[aria-controls=" + panel + "]");
      page.browser.executeScript(
          "document.querySelectorAll('details').forEach((each) => each.open = true)");
      page.picture(scheme + "-" + panel, "[aria-controls=" + panel + "]");
      assertThat(page.violations()).as(panel).isEmpty();
      assertThat(
              page.browser.executeScript(
                  "return document.documentElement.scrollWidth <= innerWidth"))
          .as(panel)
          .isEqualTo(true);
    }
    assertThat(page.all("main :is(script, i, img[src=x])")).isEmpty();
    assertThat(page.download("#save-comparison")).content().contains("\n'=1+1,");
  }

  @Test
  void thePageNeedsItsSecretAndRunsNoScriptThatItWasNotGiven() {
    assertThat(
            page.browser.executeScript(
                "document.body.append(Object.assign(document.createElement('script'), {text: 'window.ran = 1'})); return window.ran"))
        .isNull();
    page.browser.get(address.replaceFirst("[0-9a-f]{48}", "guess"));
    assertThat(page.browser.getPageSource()).contains("Open the whole address");
    assertThat(page.browser.manage().logs().get("browser").getAll())
        .anyMatch(entry -> entry.getMessage().contains("Content Security Policy"));
  }
}
