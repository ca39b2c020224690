package org.coopmc.study.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coopmc.study.results.Result;
import org.coopmc.study.scenario.Scenario;
import org.coopmc.study.scenario.Sweep;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/**
 * Opens report.html, without its figures folder, in headless Chromium. The browser and its driver
 * are looked for on PATH, or named by COOPMC_BROWSER and COOPMC_DRIVER.
 */
class BrowserTest {
  private static final String TITLE = "</title><script>document.title='run'</script> & \"more\"";
  private static final String DETECTOR = "<img src=x>";

  /** Lists each label that leaves its figure, or that overlaps another level label. */
  private static final String MISPLACED_LABELS =
      """
      const bad = [];
      for (const svg of document.querySelectorAll('svg')) {
        const frame = svg.getBoundingClientRect();
        const level = [];
        for (const text of svg.querySelectorAll('text')) {
          const a = text.getBoundingClientRect();
          if (a.left < frame.left - 1 || a.right > frame.right + 1
              || a.top < frame.top - 1 || a.bottom > frame.bottom + 1) bad.push(text.textContent);
          if (text.hasAttribute('transform')) continue;
          if (level.some(b => a.left < b.right && b.left < a.right
              && a.top + 3 < b.bottom && b.top + 3 < a.bottom)) bad.push(text.textContent);
          level.push(a);
        }
      }
      return bad.join(' | ');
      """;

  private static ChromeDriver browser;

  @BeforeAll
  static void open(@TempDir Path folder) throws IOException {
    Optional<File> binary = find("COOPMC_BROWSER", "chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = find("COOPMC_DRIVER", "chromedriver");
    if (binary.isEmpty() || driver.isEmpty()) {
      String reason =
          "BrowserTest is skipped: put chromium and chromedriver on PATH, or name them in"
              + " COOPMC_BROWSER and COOPMC_DRIVER";
      System.err.println(reason);
      abort(reason);
    }
    ChromeOptions options = new ChromeOptions().setBinary(binary.orElseThrow());
    options.addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run");
    options.addArguments("--disable-background-networking", "--disable-component-update");
    options.addArguments("--disable-sync", "--window-size=1100,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.orElseThrow()).build(),
            options);
    browser.get(Files.write(folder.resolve("report.html"), report()).toUri().toString());
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void showsEveryFigureWithoutFetchingAnything() {
    assertThat(browser.findElements(By.tagName("svg")))
        .hasSize(3)
        .allMatch(svg -> svg.isDisplayed() && svg.getSize().getHeight() > 300);
    assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
        .isEqualTo(0L);
    assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
  }

  @Test
  void usersTextStaysText() {
    assertThat(browser.getTitle()).isEqualTo(TITLE);
    assertThat(texts("h1")).containsExactly(TITLE);
    assertThat(texts("#error text")).contains(DETECTOR);
    assertThat(browser.findElements(By.cssSelector("script, img"))).isEmpty();
  }

  @Test
  void labelsNeitherCollideNorLeaveTheirFigure() {
    assertThat(browser.executeScript(MISPLACED_LABELS)).isEqualTo("");
  }

  @Test
  void highlightsTheOnePointThatDisagrees() {
    assertThat(texts(".warning")).singleElement().asString().contains("in 1 of the 12 comparisons");
    WebElement row = browser.findElement(By.cssSelector("tr.flagged"));
    assertThat(row.getText()).contains("map", "50", "sd-ml", "disagrees");
    assertThat(row.getCssValue("background-color")).isEqualTo("rgba(255, 243, 230, 1)");
  }

  @Test
  void theScenarioUnfoldsAsAValidFile() {
    browser.findElement(By.xpath("//summary[contains(., 'scenario file')]")).click();
    assertThat(Scenario.parse(texts("pre").get(0), "page", List.of()).fingerprint())
        .isEqualTo(scenario().fingerprint());
  }

  private static Scenario scenario() {
    return MadeUp.scenario(
        "title: '%s'\nstudy: {sweep: [{fusion.rule: [ml, map]}, {fusion.samples: [5, 10, 50]}]}"
            .formatted(TITLE.replace("'", "''")));
  }

  private static byte[] report() {
    List<Result> rows = new ArrayList<>();
    List<Sweep.Point> points = scenario().sweep().points();
    for (int i = 0; i < points.size(); i++) {
      rows.addAll(MadeUp.rows(points.get(i), "sd-ml", 0.01 / (1 + i), i == 5 ? 2 : 1, 1.1, 10_000));
      rows.addAll(MadeUp.rows(points.get(i), DETECTOR, Math.pow(0.01, 1 + i), 1, 1, 10_000));
    }
    return Report.render(scenario(), rows, List.of(), 1, "1").get("report.html");
  }

  private static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(WebElement::getText)
        .toList();
  }

  private static Optional<File> find(String setting, String... names) {
    if (System.getenv(setting) != null) {
      return Optional.of(new File(System.getenv(setting)));
    }
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }
}
