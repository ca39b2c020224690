package org.coopmc.study.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.detectors.Detectors;
import org.coopmc.detectors.DirectDetectors;
import org.coopmc.study.results.Result;
import org.coopmc.study.scenario.Scenario;
import org.coopmc.study.tasks.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  @Test
  void givesTheSameBytesInAnyLocale() {
    Scenario scenario = MadeUp.scenario("study: {sweep: [{fusion.radius: [0.15 um, 0.2 um]}]}");
    Map<String, byte[]> first = render(scenario, MadeUp.DETECTORS);
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      render(scenario, MadeUp.DETECTORS)
          .forEach((path, bytes) -> assertThat(bytes).as(path).isEqualTo(first.get(path)));
    } finally {
      Locale.setDefault(usual);
    }
    assertThat(first)
        .hasSize(10)
        .containsKeys(
            "report.html", "figures/error.svg", "figures/geometry.png", "figures/responses.pdf");
    assertThat(first.get("figures/error.svg")).hasSizeLessThan(20_000);
    assertThat(html(first)).contains("coopmc 9.9, seed 42", "1.00×10⁻³", "fusion.radius");
  }

  @Test
  void aDirectLinkHasNoRelaysAndShowsWhatItsSphereAbsorbs() {
    String yaml = "receivers: {positions: ['(2, 0, 0) um'], surface: absorbing}";
    Scenario scenario = Scenario.parse(yaml, "direct.yaml", List.of());
    Plan plan =
        new Plan(DirectDetectors.CONSTANT, scenario.design().withFusionThreshold(77), List.of());
    Result row =
        plan.analysed(scenario.channel(), new Result.Estimate(0.1, 0, 0.1, 0.1), List.of());
    Map<String, byte[]> files = Report.render(scenario, List.of(row), List.of(), 1, "1");
    assertThat(files).containsKey("figures/absorbed.pdf");
    assertThat(html(files))
        .contains("A direct molecular link", "<td>77</td>", "Nothing was simulated.")
        .doesNotContain("Simulation, genie", "Frames")
        .doesNotContainIgnoringCase("relay")
        .doesNotContainIgnoringCase("second hop");
  }

  @Test
  void aPartialReportSaysSoOnThePageAndInItsErrorFigure() {
    Scenario scenario = MadeUp.scenario("study: {sweep: [{relays.budget: [100, 200, 300]}]}");
    List<Result> first = MadeUp.study(scenario, List.of("sd-ml"), (p, d) -> 1e-3).subList(0, 3);
    Map<String, byte[]> files =
        Report.renderPartial(scenario, first, List.of("the <samples> miss"), 1, "1");
    assertThat(html(files)).contains("results are partial", "Warning: the &lt;samples&gt; miss.");
    assertThat(new String(files.get("figures/error.svg"), UTF_8))
        .contains(">Partial results<", ">300<");
    assertThat(new String(files.get("figures/geometry.svg"), UTF_8)).doesNotContain("Partial");
  }

  @Test
  void weightedResultsShowNoCountOfErrors() {
    List<Result> rows =
        List.of(MadeUp.analysis("sd-ml", 1e-13, 0), MadeUp.weighted("sd-ml", 1e-13, 0.05));
    assertThat(html(Report.render(MadeUp.scenario(""), rows, List.of(), 1, "1")))
        .contains("<small>importance</small>", "agree in the one comparison")
        .doesNotContain("400 errors");
  }

  @Test
  void sharesAreWordedAsTheyAreSpoken() {
    assertThat(Wording.share(1, 1, "test")).isEqualTo("the one test");
    assertThat(Wording.share(2, 2, "test")).isEqualTo("both tests");
    assertThat(Wording.share(1, 2, "test")).isEqualTo("1 of the 2 tests");
    assertThat(Wording.share(1200, 1200, "test")).isEqualTo("all 1,200 tests");
  }

  @Test
  void aPlotTakesItsFormatFromItsName() {
    Scenario scenario = MadeUp.scenario("");
    assertThat(new String(ChannelPlot.to(Path.of("a.SVG")).render(scenario), UTF_8))
        .contains("(a) Seen along z", "(d) Second hop: pulse", "(µs)")
        .doesNotContain("(ms)");
    assertThat(ChannelPlot.to(Path.of("a.pdf")).render(scenario))
        .startsWith("%PDF".getBytes(UTF_8));
    assertThatThrownBy(() -> ChannelPlot.to(Path.of("a.jpg")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("a.jpg: the name must end in .svg, .png or .pdf");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "transmitter: {symbols: 1, p1: 0, position: '(2, 0, 0) um'}",
        "transmitter: {symbols: 500, molecules: 1e9, position: '(-1, 0, 0) m'}",
        "medium: {degradation: 1e9 1/s, flow: '(1, 0, 0) m/s'}"
      })
  void drawsExtremeLinks(String yaml) {
    String html = html(render(MadeUp.scenario(yaml), List.of("sd-ml")));
    assertThat(html).contains("Figure 3.").doesNotContain("NaN", "Infinity");
  }

  @Test
  void measuredResponsesHaveNoGeometry(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("g.csv"), "lag,relay_1\n0,9\n2,1\n");
    Path file = folder.resolve("measured.yaml");
    Files.writeString(file, "relays: {positions: ['(2, 0.6, 0) um'], response: g.csv}");
    Map<String, byte[]> files = render(Scenario.read(file, List.of()), List.of("sd-ml"));
    assertThat(files)
        .containsKey("figures/responses.svg")
        .doesNotContainKey("figures/geometry.svg");
  }

  @Test
  void aNoteIsTiedToItsRow() {
    Scenario scenario = MadeUp.scenario("");
    Plan plan = new Plan(Detectors.MD_ML, scenario.design(), List.of("on a lattice"));
    Result row =
        plan.analysed(scenario.channel(), new Result.Estimate(0.1, 0, 0.1, 0.1), List.of());
    assertThat(html(Report.render(scenario, List.of(row), List.of(), 1, "1")))
        .contains("<td>md-ml [1]</td>", "<p>[1] on a lattice</p>");
  }

  @Test
  void aLongTableIsCutAndSaysSo() {
    List<Integer> budgets = IntStream.rangeClosed(1, 600).boxed().toList();
    Scenario scenario = MadeUp.scenario("study: {sweep: [{relays.budget: " + budgets + "}]}");
    assertThat(html(render(scenario, List.of("sd-ml"))))
        .contains("The first 500 rows", "<tr><td>500</td>")
        .doesNotContain("<tr><td>501</td>");
  }

  private static Map<String, byte[]> render(Scenario scenario, List<String> detectors) {
    List<Result> rows = MadeUp.study(scenario, detectors, (point, d) -> 1e-3 * (1 + point + d));
    return Report.render(scenario, rows, List.of(), 42, "9.9");
  }

  private static String html(Map<String, byte[]> files) {
    return new String(files.get("report.html"), UTF_8);
  }
}
