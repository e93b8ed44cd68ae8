package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/**
 * The page in headless Chromium, served from the unpacked zip. With {@code -Dscreenshots=DIR} it
 * saves a picture of each step.
 */
class BrowserIT {
  @TempDir static Path folder;
  private static Path launcher;
  private static Process server;
  private static String address;
  private static ChromeDriver browser;

  @BeforeAll
  static void start() throws IOException {
    Optional<Path> chromium = Outside.onPath("chromium", "chromium-browser");
    Optional<Path> driver = Outside.onPath("chromedriver");
    assumeTrue(
        chromium.isPresent() && driver.isPresent(), "Chromium and its driver are not on the PATH");
    launcher = Outside.unpacked(folder).resolve("bin/unseen");
    server =
        new ProcessBuilder("/bin/sh", launcher.toString(), "serve", "--no-browser")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    address =
        new BufferedReader(new InputStreamReader(server.getInputStream(), StandardCharsets.UTF_8))
            .readLine()
            .replace("Unseen is at ", "");
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.get().toFile())
            .addArguments(Outside.chromiumFlags())
            .addArguments("--window-size=1280,1500")
            .setExperimentalOption(
                "prefs", Map.of("download.default_directory", folder.toString()));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get().toFile()).build(),
            options);
  }

  @AfterAll
  static void stop() throws InterruptedException {
    if (browser != null) {
      browser.quit();
    }
    if (server != null) {
      server.destroy();
      server.waitFor();
    }
  }

  @BeforeEach
  void open() {
    browser.get(address);
    until(() -> !browser.findElements(By.cssSelector("#examples button")).isEmpty());
  }

  @AfterEach
  void nothingWasBlockedOrThrown() {
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  private static void until(BooleanSupplier condition) {
    long end = System.nanoTime() + Duration.ofMinutes(1).toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime())
          .as(() -> "Waiting on the page: " + find("main").getText())
          .isLessThan(end);
      LockSupport.parkNanos(Duration.ofMillis(40).toNanos());
    }
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static void settled() {
    until(
        () -> find("#check").isDisplayed() && find("#check").getDomAttribute("aria-busy") == null);
  }

  private static void paste(String cells) {
    browser.executeScript("document.getElementById('cells').value = arguments[0]", cells);
    find("#use-cells").click();
    settled();
  }

  private static void example(String title) {
    browser.findElement(By.xpath("//button[b='" + title + "']")).sendKeys(Keys.ENTER);
    settled();
  }

  private static String report() {
    String script =
        "return document.getElementById('report').contentDocument?.querySelector('main')?.innerText ?? ''";
    until(
        () ->
            find("#result").isDisplayed()
                && browser.executeScript(script).toString().contains("Methods"));
    return browser.executeScript(script).toString();
  }

  private static String estimate() {
    find("#estimate").sendKeys(Keys.ENTER);
    return report();
  }

  private static void picture(String name) throws IOException {
    String place = System.getProperty("screenshots");
    if (place != null) {
      Files.write(
          Files.createDirectories(Path.of(place)).resolve(name + ".png"),
          browser.getScreenshotAs(OutputType.BYTES));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Trapping, trapping, ensemble",
    "Density from traps, spatial, spatial-average",
    "Two samples, two-samples, mt",
    "Overlapping lists, lists, log-linear-bayes",
    "One register, register, register-average",
    "Species richness, richness, chao-shortfall",
    "Removal, removal, removal-bayes",
    "Repeated counts, repeated-counts, site-average",
    "Distance sampling, distance, detection-average"
  })
  void anExampleOfEachDesignGivesItsAnswerByKeyboard(String title, String design, String method)
      throws IOException {
    example(title);
    assertThat(find("#design").getText()).isEqualTo(design);
    picture(design + "-check");
    assertThat(estimate()).contains("by " + method, "Figure 1").doesNotContainPattern("--[a-z]");
    assertThat(find("main").getText()).doesNotContainPattern("--[a-z]");
    picture(design + "-answer");
  }

  @Test
  void aQuestionStandsAboveItsColumnAndARoleSettlesIt() throws IOException {
    paste("pass\tcatch\ttraps\n1\t120\t10\n2\t110\t20\n3\t20\t10\n");
    assertThat(find("thead td:nth-child(3) .question").getText())
        .contains("the effort of each pass")
        .doesNotContain("--");
    assertThat(find("#estimate").isEnabled()).isFalse();
    picture("question");
    find("#role-2 option[value=effort]").click();
    settled();
    assertThat(estimate()).contains("by catch-effort");
    assertThat(find("#command").getDomProperty("value"))
        .isEqualTo("unseen estimate pasted.tsv --role traps=effort");
  }

  @Test
  void theKindOfStudyIsAChoiceThatSaysWhatItReads() throws IOException {
    paste("captures\tfrequency\n1\t30\n2\t9\n3\t4\n");
    picture("choices");
    assertThat(find("#questions button").getText()).startsWith("Register: 43 individuals");
    find("#questions button").click();
    settled();
    assertThat(find("#design").getText()).isEqualTo("register");
  }

  @Test
  void aDownloadIsWhatTheCopiedCommandPrints() throws Exception {
    Path file =
        Files.copy(
            Outside.ROOT.resolve("examples/simulated-deer-lines.csv"), folder.resolve("deer.csv"));
    find("#file").sendKeys(file.toString());
    settled();
    find("#truncation").sendKeys(Keys.ARROW_LEFT);
    settled();
    assertThat(browser.findElements(By.cssSelector(".bars .cut"))).hasSize(1);
    estimate();
    browser.findElement(By.linkText("Download JSON")).click();
    Path saved = folder.resolve("results.json");
    until(() -> saved.toFile().length() > 0);
    String command = find("#command").getDomProperty("value");
    assertThat(command).isEqualTo("unseen estimate deer.csv --truncate 120");
    assertThat(saved)
        .content()
        .isEqualTo(
            Outside.run(
                    folder,
                    System.getProperty("java.home"),
                    Stream.concat(
                            Stream.of("/bin/sh", launcher.toString()),
                            Stream.of((command + " --format json").split(" ")).skip(1))
                        .toList())
                .out());
  }

  @Test
  void aSecondFileGivesTheTrapsAndCanBeRemoved() throws IOException {
    Path examples = Outside.ROOT.resolve("examples");
    find("#file").sendKeys(examples.resolve("simulated-mice.csv").toString());
    settled();
    assertThat(find("#notes").getText()).contains("For density").doesNotContain("--");
    find("#option-traps").sendKeys(examples.resolve("simulated-mice-traps.csv").toString());
    settled();
    find("#option-habitat").sendKeys(examples.resolve("simulated-mice-wood.geojson").toString());
    settled();
    picture("traps");

    assertThat(estimate()).contains("Density per ha", "Where the activity centres probably lie");
    assertThat(find("#command").getDomProperty("value"))
        .isEqualTo(
            "unseen estimate simulated-mice.csv --traps simulated-mice-traps.csv --habitat simulated-mice-wood.geojson");

    find("#remove-traps").click();
    settled();
    assertThat(find("#design").getText()).isEqualTo("trapping");
  }

  @Test
  void longWorkCanBeCancelledWhileAnotherTabGetsItsOwnAnswer() throws IOException {
    example("Trapping");
    find("#options summary").click();
    find("[name=interval][value=bootstrap]").click();
    find("#option-replicates").sendKeys("10000000", Keys.TAB);
    settled();
    find("#estimate").click();
    until(() -> find("#progress").getDomAttribute("value") != null);
    picture("progress");
    String first = browser.getWindowHandle();
    browser.switchTo().newWindow(WindowType.TAB);
    open();
    example("Two samples");
    assertThat(estimate()).contains("simulated-perch.csv");
    browser.close();
    browser.switchTo().window(first);
    find("#cancel").click();
    until(() -> find("#answer-status").getText().startsWith("Cancelled"));
    assertThat(find("#result").isDisplayed()).isFalse();
  }

  @Test
  void usersTextStaysTextAtPhoneWidth() throws IOException {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 380, "height", 1400, "deviceScaleFactor", 1, "mobile", true));
    paste(
        "<script>\t<img src=x onerror=alert(1)>\tclinic\tcases\n1\t0\t0\t40\n0\t1\t0\t31\n0\t0\t1\t22\n1\t1\t0\t12\n1\t0\t1\t9\n0\t1\t1\t7\n1\t1\t1\t4\n");
    assertThat(find("thead th").getText()).isEqualTo("<script>");
    picture("phone");
    assertThat(estimate()).contains("<script>", "<img src=x");
    assertThat(browser.executeScript("return document.documentElement.scrollWidth <= 380"))
        .isEqualTo(true);
    assertThat(
            browser.executeScript(
                "return [...document.querySelectorAll('input, select, textarea')].filter(field => field.type != 'hidden' && !field.labels.length && !field.ariaLabel).length"))
        .isEqualTo(0L);
    browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
  }

  @Test
  void thePageNeedsItsSecretAndRunsNoScriptThatItWasNotGiven() {
    assertThat(
            browser.executeScript(
                "document.body.append(Object.assign(document.createElement('script'), {text: 'window.ran = 1'})); return window.ran"))
        .isNull();
    browser.get(address.replaceFirst("[0-9a-f]{48}", "guess"));
    assertThat(browser.getPageSource()).contains("Open the whole address");
    assertThat(browser.manage().logs().get("browser").getAll())
        .anyMatch(entry -> entry.getMessage().contains("Content Security Policy"));
  }
}
