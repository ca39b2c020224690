package org.coopmc.study.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.coopmc.detectors.Detectors;
import org.coopmc.study.results.Result;
import org.coopmc.study.scenario.Scenario;
import org.coopmc.study.tasks.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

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
        .containsOnlyKeys(
            "report.html",
            "figures/error.svg",
            "figures/error.png",
            "figures/geometry.svg",
            "figures/geometry.png",
            "figures/responses.svg",
            "figures/responses.png");
    assertThat(first.get("figures/error.svg")).hasSizeLessThan(20_000);
    assertThat(html(first)).contains("coopmc 9.9, seed 42", "1.00×10⁻³", "fusion.radius");
  }

  @Test
  void namesStayTextInAWellFormedSvg() throws Exception {
    byte[] file = render(MadeUp.scenario(""), List.of("<a b=\"&\">\1")).get("figures/error.svg");
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(file));
    assertThat(svg.getDocumentElement().getTextContent()).contains("<a b=\"&\">");
    assertThat(svg.getElementsByTagName("a").getLength()).isZero();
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
    assertThat(html(Report.render(scenario, List.of(row), 1, "1")))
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
    return Report.render(scenario, rows, 42, "9.9");
  }

  private static String html(Map<String, byte[]> files) {
    return new String(files.get("report.html"), UTF_8);
  }
}
