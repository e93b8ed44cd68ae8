package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The page in headless Chromium, worked by keyboard as a user would. */
final class Page implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final Path AXE =
      Outside.ROOT.resolve("web-adapter/node_modules/axe-core/axe.min.js");

  final ChromeDriver browser;
  private final String address;
  private final Path downloads;

  Page(Path chromium, Path driver, String address, Path downloads) {
    this.address = address;
    this.downloads = downloads;
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.toFile()).build(),
            new ChromeOptions()
                .setBinary(chromium.toFile())
                .addArguments(Outside.chromiumFlags())
                .addArguments("--window-size=1280,1300")
                .setExperimentalOption(
                    "prefs",
                    Map.of(
                        "download.default_directory",
                        downloads.toString(),
                        "profile.default_content_setting_values.automatic_downloads",
                        1)));
    browser.manage().timeouts().scriptTimeout(PATIENCE);
  }

  /** Opens the page as if for the first time. */
  void open() {
    if (address.equals(browser.getCurrentUrl())) {
      browser.executeScript("sessionStorage.clear()");
    }
    browser.get(address);
    loaded();
  }

  void reload() {
    browser.navigate().refresh();
    loaded();
  }

  private void loaded() {
    until(() -> !all("#examples button").isEmpty());
  }

  void until(BooleanSupplier condition) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime())
          .as(() -> "Waiting on the page: " + text("main"))
          .isLessThan(end);
      LockSupport.parkNanos(Duration.ofMillis(40).toNanos());
    }
  }

  WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  String text(String selector) {
    return String.valueOf(
        browser.executeScript("return document.querySelector(arguments[0])?.innerText", selector));
  }

  String value(String selector) {
    return String.valueOf(find(selector).getDomProperty("value"));
  }

  /** Waits until nothing is being read or worked out. */
  void settle() {
    until(() -> all("[aria-busy]").isEmpty());
  }

  /** Presses a button or a link, and waits for what follows. */
  void press(String selector) {
    find(selector).sendKeys(Keys.ENTER);
    settle();
  }

  /** Presses the button whose words begin so, once it is there. */
  void choose(String words) {
    By button = By.xpath("//button[starts-with(normalize-space(), '" + words + "')]");
    until(() -> !browser.findElements(button).isEmpty());
    browser.findElement(button).sendKeys(Keys.ENTER);
    settle();
  }

  void type(String selector, String text) {
    find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.TAB);
    settle();
  }

  void pick(String selector, String value) {
    find(selector + " option[value='" + value + "']").click();
    settle();
  }

  void tick(String selector) {
    find(selector).sendKeys(Keys.SPACE);
    settle();
  }

  private void showSources() {
    if (find("#sources").getDomAttribute("open") == null) {
      find("#sources-title").sendKeys(Keys.ENTER);
    }
  }

  void bring(Path... files) {
    showSources();
    find("#file").sendKeys(Stream.of(files).map(Path::toString).collect(Collectors.joining("\n")));
    settle();
  }

  /** Drops some files, each given by its name and its text. */
  void drop(Map<String, String> files) {
    browser.executeScript(
        """
        const dataTransfer = new DataTransfer();
        Object.entries(arguments[0]).forEach(([name, text]) => dataTransfer.items.add(new File([text], name)));
        document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));
        """,
        files);
    settle();
  }

  void paste(String cells) {
    showSources();
    browser.executeScript("document.getElementById('cells').value = arguments[0]", cells);
    press("#use-cells");
  }

  /** Returns the text of the report that is shown. */
  String report() {
    assertThat(find("#report").isDisplayed()).as(() -> text("main")).isTrue();
    return String.valueOf(
        browser.executeScript(
            "return document.getElementById('report').contentDocument.body.innerText"));
  }

  /** Presses something, and returns the file that the browser then saves. */
  Path download(String selector) throws IOException {
    for (Path earlier : saved()) {
      Files.delete(earlier);
    }
    find(selector).sendKeys(Keys.ENTER);
    until(() -> !saved().isEmpty());
    return saved().get(0);
  }

  private List<Path> saved() {
    try (Stream<Path> files = Files.list(downloads)) {
      return files
          .filter(file -> !file.getFileName().toString().matches("\\..*|.*\\.crdownload"))
          .filter(file -> file.toFile().length() > 0)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns what axe-core finds wrong. It cannot enter the report, where no script may run. */
  String violations() throws IOException {
    assumeTrue(Files.exists(AXE), "axe-core is not installed: run 'npm ci' in web-adapter");
    if (Boolean.FALSE.equals(browser.executeScript("return 'axe' in window"))) {
      browser.executeScript(Files.readString(AXE));
    }
    return String.valueOf(
        browser.executeAsyncScript(
            """
            axe.run({iframes: false, preload: false}).then((found) => arguments[0](
                found.violations.map((rule) => rule.id + ': ' + rule.nodes.map((node) => node.html)).join('\\n')))
            """));
  }

  /** With {@code -Dscreenshots=DIR}, saves a picture of the window with an element at its top. */
  void picture(String name, String top) throws IOException {
    String place = System.getProperty("screenshots");
    if (place != null) {
      browser.executeAsyncScript(
          """
          document.querySelector(arguments[0]).scrollIntoView();
          Promise.all([...document.images].filter((image) => image.checkVisibility())
              .map((image) => Object.assign(image, {loading: 'eager'}).decode())).then(() => arguments[1]())
          """,
          top);
      Files.write(
          Files.createDirectories(Path.of(place)).resolve(name + ".png"),
          browser.getScreenshotAs(OutputType.BYTES));
    }
  }

  @Override
  public void close() {
    browser.quit();
  }
}
