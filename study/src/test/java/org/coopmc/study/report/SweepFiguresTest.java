package org.coopmc.study.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.coopmc.charts.Figure;
import org.coopmc.charts.Panel;
import org.coopmc.charts.Scale;
import org.coopmc.charts.Series;
import org.coopmc.charts.Series.Form;
import org.coopmc.charts.Series.Point;
import org.coopmc.study.results.Result;
import org.coopmc.study.scenario.Scenario;
import org.junit.jupiter.api.Test;

class SweepFiguresTest {
  private static final List<String> TWO = List.of("sd-ml", "majority");

  @Test
  void withoutASweepTheDetectorsStandSideBySide() {
    Panel panel = figures("[]", MadeUp.DETECTORS, 1e-3).get(0).panels().get(0);
    assertThat(labels(panel.x())).isEqualTo(MadeUp.DETECTORS);
    assertThat(points(panel, Form.FILLED)).hasSize(7);
    assertThat(points(panel, Form.OPEN)).as("only those with history").hasSize(4);
  }

  @Test
  void numbersRunAcrossInOrderAndInOneUnit() {
    Panel panel = panel("[{fusion.radius: [0.3 um, 100 nm, 2e-7 m]}]", 1e-3);
    assertThat(panel.x().title()).isEqualTo("Radius of the fusion centre (µm)");
    assertThat(panel.series().get(0).points()).extracting(Point::x).containsExactly(0.1, 0.2, 0.3);
  }

  @Test
  void valuesOverDecadesGetALogarithmicAxis() {
    assertThat(panel("[{relays.budget: [10, 100, 1000]}]", 1e-3).x().logarithmic()).isTrue();
    assertThat(panel("[{relays.budget: [10, 500, 1000]}]", 1e-3).x().logarithmic()).isFalse();
    assertThat(panel("[{relays.budget: [0, 10, 1000]}]", 1e-3).x().logarithmic()).isFalse();
  }

  @Test
  void otherValuesAreNamedOrNumbered() {
    assertThat(labels(panel("[{relays.threshold: [auto, 5]}]", 1e-3).x()))
        .containsExactly("auto", "5");
    String lists = "[['(2, 1, 0) um', '(2, -1, 0) um'], ['(1, 1, 0) um', '(1, -1, 0) um']]";
    assertThat(labels(panel("[{relays.positions: " + lists + "}]", 1e-3).x()))
        .containsExactly("#1", "#2");
  }

  @Test
  void otherAxesMakePanelsOrTheCurvesOfALoneDetector() {
    String sweep = "[{fusion.rule: [ml, map]}, {fusion.samples: [5, 10]}]";
    assertThat(figures(sweep, TWO, 1e-3).get(0).panels())
        .extracting(Panel::title)
        .containsExactly("(a) fusion.rule = ml", "(b) fusion.rule = map");
    assertThat(figures(sweep, List.of("sd-ml"), 1e-3).get(0).legend().get(0))
        .extracting(Figure.LegendKey::label)
        .containsExactly("fusion.rule = ml", "fusion.rule = map");
  }

  @Test
  void aHugeSweepIsCappedAndSaysSo() {
    String sweep = "[{fusion.samples: %s}, {relays.budget: %s}]".formatted(upTo(25), upTo(41));
    List<Figure> figures = figures(sweep, TWO, 1e-3);
    assertThat(figures)
        .extracting(Figure::name)
        .containsExactly("error-1", "error-2", "error-3", "error-4");
    assertThat(figures.get(3).caption()).contains("first 24 of the sweep’s 25 panels", "40 evenly");
    assertThat(points(figures.get(0).panels().get(0), Form.OPEN)).hasSize(40);
  }

  @Test
  void noErrorsIsABoundAndATinyAnalysisStaysOnTheAxis() {
    Panel panel = panel("[{fusion.samples: [5, 10]}]", 1e-300);
    assertThat(points(panel, Form.FILLED)).isEmpty();
    assertThat(points(panel, Form.BOUND))
        .hasSize(4)
        .allMatch(bound -> bound.y() == MadeUp.tally(20_000, 0).high());
    assertThat(panel.y().min()).isBetween(Double.MIN_VALUE, 1e-300);
  }

  @Test
  void anAnalysisOfZeroIsLeftOutAndSaidToBe() {
    Figure figure = figures("[{fusion.samples: [5, 10]}]", TWO, 0).get(0);
    assertThat(points(figure.panels().get(0), Form.LINE)).isEmpty();
    assertThat(figure.caption()).contains("error of 0");
  }

  @Test
  void aDetectorWithoutAnalysisHasMarkersOnly() {
    List<Result> simulated =
        MadeUp.study(MadeUp.scenario(""), List.of("mine"), (point, detector) -> 1e-3).subList(1, 3);
    Panel panel = SweepFigures.of(List.of(), Outcome.of(simulated)).get(0).panels().get(0);
    assertThat(panel.series()).extracting(Series::form).containsExactly(Form.OPEN, Form.FILLED);
  }

  private static Panel panel(String sweep, double error) {
    return figures(sweep, TWO, error).get(0).panels().get(0);
  }

  private static List<Figure> figures(String sweep, List<String> detectors, double error) {
    Scenario scenario = MadeUp.scenario("study: {sweep: " + sweep + "}");
    return SweepFigures.of(
        scenario.sweep().axes().stream().map(SweptAxis::new).toList(),
        Outcome.of(MadeUp.study(scenario, detectors, (point, detector) -> error)));
  }

  private static List<Point> points(Panel panel, Form form) {
    return panel.series().stream()
        .filter(series -> series.form() == form)
        .flatMap(series -> series.points().stream())
        .toList();
  }

  private static List<String> labels(Scale scale) {
    return scale.ticks().stream().map(Scale.Tick::label).toList();
  }

  private static List<Integer> upTo(int last) {
    return IntStream.rangeClosed(1, last).boxed().toList();
  }
}
