package org.coopmc.study.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coopmc.study.results.Result;
import org.coopmc.study.scenario.Scenario;
import org.junit.jupiter.api.Test;

class SweepFiguresTest {
  private static final List<String> TWO = List.of("sd-ml", "majority");

  @Test
  void withoutASweepTheDetectorsStandSideBySideUnderTheirPrintedNames() {
    assertThat(texts(figures("sweep: []", MadeUp.DETECTORS, 1e-3).get(0)))
        .containsSubsequence(
            "MD-ML", "SD-ML", "SA-ML", "SA-threshold", "Majority", "SD-constant", "SA-constant");
  }

  @Test
  void numbersRunAcrossInOrderAndInOneUnit() {
    Illustration figure = figure("sweep: [{fusion.radius: [0.3 um, 100 nm, 2e-7 m]}]");
    assertThat(texts(figure))
        .containsSubsequence("0.1", "0.2", "0.3", "Radius of the fusion centre (µm)");
  }

  @Test
  void aCoordinateGetsANumericAxisHoweverItIsSwept() {
    Illustration byKey = figure("sweep: [{transmitter.position.x: [-1 um, -0.5 um, 0.5 um]}]");
    Illustration byVector =
        figure("sweep: [{transmitter.position: ['(-1,0,0) um', '(-0.5,0,0) um', '(0.5,0,0) um']}]");
    assertThat(texts(byKey)).contains("−0.5", "0", "Position of the transmitter, x (µm)");
    assertThat(byVector.figure().svg()).isEqualTo(byKey.figure().svg());
  }

  @Test
  void countsGetOnlyWholeTicks() {
    assertThat(texts(figure("sweep: [{relays.count: [1, 2]}]")))
        .contains("1", "2", "Number of relays")
        .doesNotContain("1.2", "1.5");
  }

  @Test
  void valuesThatGrowByFactorsGetALogarithmicAxis() {
    assertThat(growByFactors(250, 500, 1000, 2000, 4000)).isTrue();
    assertThat(growByFactors(1000, 1246, 1552, 1933, 2408, 3000)).isTrue();
    assertThat(growByFactors(10, 1000)).isTrue();
    assertThat(growByFactors(10, 500, 1000)).isFalse();
    assertThat(growByFactors(0, 10, 1000)).isFalse();
    assertThat(growByFactors(0.1, 0.2, 0.3)).isFalse();
    Illustration figure = figure("sweep: [{relays.budget: [100, 200, 400, 800, 1600]}]");
    assertThat(place(figure, "200") - place(figure, "100"))
        .isCloseTo(place(figure, "1000") - place(figure, "500"), within(0.2));
  }

  @Test
  void theScenarioSetsLabelsScalesAndLimits() {
    Illustration figure =
        figure(
            """
            sweep: [{fusion.radius: [0.05 um, 0.1 um, 0.2 um]}],
            figure: {x: {label: Size, scale: linear, limits: [0 nm, 400 nm]},
                     y: {label: BER, limits: [1e-9, 1]}}""");
    assertThat(texts(figure)).contains("0", "0.4", "Size (µm)", "BER", "10−8", "100");
    String own = "sweep: [{fusion.radius: [0.1 um, 0.2 um]}], figure: {x: {label: r in um}}";
    assertThat(texts(figure(own))).contains("r in um");
  }

  @Test
  void aLimitOfZeroDoesNotBreakAnAxisThatWouldBeLogarithmic() {
    String study =
        "sweep: [{relays.budget: [10, 100, 1000]}], figure: {x: {limits: [0, 1000]}, y: {limits: [0, 1]}}";
    assertThat(texts(figure(study))).contains("0", "200", "10−1");
  }

  @Test
  void limitsChooseTheAxisThatTheyFitOrAreSaidToBeUnused() {
    String study =
        "sweep: [{relays.budget: [10, 20, 30]}, {fusion.radius: [0.1 um, 0.2 um]}], figure: {x: {limits: %s}}";
    assertThat(figure(study.formatted("[0 um, 0.3 um]")).caption())
        .contains("against fusion.radius");
    Illustration beyond = figure(study.formatted("[100, 200]"));
    assertThat(beyond.caption()).contains("against relays.budget", "not used");
    assertThat(texts(beyond)).contains("10", "30");
  }

  @Test
  void otherValuesAreNamedOrNumbered() {
    assertThat(texts(figure("sweep: [{relays.threshold: [auto, 5]}]"))).contains("auto", "5");
    String lists = "[['(2, 1, 0) um', '(2, -1, 0) um'], ['(1, 1, 0) um', '(1, -1, 0) um']]";
    assertThat(texts(figure("sweep: [{relays.positions: " + lists + "}]"))).contains("#1", "#2");
  }

  @Test
  void otherAxesMakePanelsOrTheCurvesOfALoneDetector() {
    String study = "sweep: [{fusion.rule: [ml, map]}, {fusion.samples: [5, 10]}]";
    assertThat(texts(figure(study))).contains("(a) Decision rule = ml", "(b) Decision rule = map");
    assertThat(texts(figures(study, List.of("sd-ml"), 1e-3).get(0)))
        .contains("Decision rule = ml", "Decision rule = map");
    assertThat(texts(figure("sweep: [{relays.count: [1, 2]}, {fusion.samples: [5, 8, 10]}]")))
        .contains("(a) 1 relay", "(b) 2 relays");
  }

  @Test
  void aHugeSweepIsCappedAndSaysSo() {
    String study = "sweep: [{fusion.samples: %s}, {relays.budget: %s}]";
    List<Illustration> figures = figures(study.formatted(upTo(25), upTo(26)), TWO, 1e-3);
    assertThat(figures)
        .extracting(Illustration::name)
        .containsExactly("error-1", "error-2", "error-3", "error-4");
    assertThat(figures.get(3).caption()).contains("first 24 of the sweep’s 25 panels", "25 evenly");
  }

  @Test
  void noErrorsIsABoundAndATinyAnalysisStaysOnTheAxis() {
    assertThat(texts(figures("sweep: [{fusion.samples: [5, 10]}]", TWO, 1e-300).get(0)))
        .contains("No errors: 95% bound", "10−300")
        .doesNotContain("Simulation, local");
  }

  @Test
  void anAnalysisOfZeroIsLeftOutAndSaidToBe() {
    Illustration figure = figures("sweep: [{fusion.samples: [5, 10]}]", TWO, 0).get(0);
    assertThat(texts(figure)).doesNotContain("Analysis, genie");
    assertThat(figure.caption()).contains("error of 0");
  }

  @Test
  void theLegendHasOnlyTheKindsOfResultThatThereAre() {
    Scenario scenario = MadeUp.scenario("");
    List<Result> rows = MadeUp.study(scenario, List.of("mine"), (point, detector) -> 1e-3);
    assertThat(texts(draw(scenario, rows.subList(1, 3))))
        .contains("mine", "Simulation, genie", "Simulation, local")
        .doesNotContain("Analysis, genie");
    Illustration analysed = draw(scenario, rows.subList(0, 1));
    assertThat(texts(analysed)).contains("Analysis, genie").noneMatch(t -> t.startsWith("Sim"));
    assertThat(analysed.caption()).isEqualTo("The error probability of mine.");
    List<Result> both = new ArrayList<>(rows);
    both.add(MadeUp.physical("mine", 2e-3));
    assertThat(texts(draw(scenario, both))).contains("Analysis, Poisson", "Analysis, physical");
  }

  private static boolean growByFactors(double... values) {
    return HorizontalAxis.growByFactors(values);
  }

  private static Illustration figure(String study) {
    return figures(study, TWO, 1e-3).get(0);
  }

  private static List<Illustration> figures(String study, List<String> detectors, double error) {
    Scenario scenario = MadeUp.scenario("study: {" + study.replace('\n', ' ') + "}");
    List<Result> rows = MadeUp.study(scenario, detectors, (point, detector) -> error);
    return SweepFigures.of(scenario, DetectorResults.of(rows));
  }

  private static Illustration draw(Scenario scenario, List<Result> rows) {
    return SweepFigures.of(scenario, DetectorResults.of(rows)).get(0);
  }

  /** Returns the labels of a figure, with exponents on the line. */
  private static List<String> texts(Illustration figure) {
    return Pattern.compile("<text .*</text>")
        .matcher(figure.figure().svg())
        .results()
        .map(text -> text.group().replaceAll("<[^>]*>", ""))
        .toList();
  }

  private static double place(Illustration figure, String label) {
    return Pattern.compile("<text x=\"([\\d.]+)\"[^>]*>" + label + "</text>")
        .matcher(figure.figure().svg())
        .results()
        .mapToDouble(text -> Double.parseDouble(text.group(1)))
        .findFirst()
        .orElseThrow();
  }

  private static List<Integer> upTo(int last) {
    return IntStream.rangeClosed(1, last).boxed().toList();
  }
}
