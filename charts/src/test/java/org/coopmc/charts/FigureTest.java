package org.coopmc.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Reads positions back from the SVG, and holds the data against the labels of the axes. */
class FigureTest {
  private static final Pen RED = Pen.solid(0xFF0000).withDashes(4, 2);
  private static final Pen BLUE = Pen.solid(0x0000FF);
  private static final Scale ACROSS = Scale.whole("across").including(1, 5);
  private static final Scale UP = Scale.logarithmic("up").including(1e-6, 1e-1);

  private String svg = "";

  @Test
  void aDashedCurveIsOnePathThroughTheLabelledValues() {
    draw(Panel.of(ACROSS, UP, List.of(Series.line(RED, of(1, 2, 5), of(1e-1, 1e-3, 1e-6)))));
    assertThat(strokes("#ff0000"))
        .singleElement()
        .satisfies(path -> assertClose(path, x(1), y(1), x(2), y(3), x(5), y(6)));
  }

  @Test
  void aValueWithNoPlaceBreaksALine() {
    Series line = Series.line(RED, of(1, 2, 3, 4, 5), of(1e-1, 1e-2, 0, 1e-4, 1e-5));
    draw(Panel.of(ACROSS, UP, List.of(line)));
    assertThat(strokes("#ff0000")).hasSize(2);
    assertClose(strokes("#ff0000").get(1), x(4), y(4), x(5), y(5));
  }

  @Test
  void anIntervalMayBeLopsided() {
    Series marker = Series.filled(BLUE, of(4), of(1e-2)).withIntervals(of(1e-5), of(1e-1));
    draw(Panel.of(ACROSS, UP, List.of(marker)));
    assertClose(strokes("#0000ff").get(0), x(4), y(1), x(4), y(5));
  }

  @Test
  void fixedEndsCutLinesAndDropMarkers() {
    List<Series> series =
        List.of(Series.line(RED, of(1, 5), of(1e-1, 1e-5)), Series.hollow(BLUE, of(1), of(1e-1)));
    draw(Panel.of(ACROSS.from(2), UP.from(1e-4), series));
    assertClose(strokes("#ff0000").get(0), x(2), y(2), x(4), y(4));
    assertThat(svg).doesNotContain("#0000ff");
  }

  @Test
  void onlyMarkersThatWouldOverlapMoveApart() {
    List<Series> series =
        List.of(
            Series.filled(RED, of(2, 4), of(1e-2, 1e-2))
                .withIntervals(of(5e-3, 5e-3), of(2e-2, 2e-2)),
            Series.hollow(BLUE, of(2, 4), of(1e-2, 1e-5))
                .withIntervals(of(5e-3, 5e-6), of(2e-2, 2e-5)));
    draw(Panel.of(ACROSS, UP, series).withMarkersApart());
    assertClose(bars("#ff0000"), x(2) - Marker.SIZE / 2, x(4));
    assertClose(bars("#0000ff"), x(2) + Marker.SIZE / 2, x(4));
  }

  @Test
  void aLongLineIsThinnedButKeepsItsPeak() {
    double[] x = IntStream.range(0, 200_000).mapToDouble(i -> 1 + i / 50_000.0).toArray();
    double[] y = IntStream.range(0, x.length).mapToDouble(i -> i % 2 == 0 ? 1e-5 : 1e-4).toArray();
    y[123_457] = 1e-1;
    draw(Panel.of(ACROSS, UP, List.of(Series.line(RED, x, y))));
    double[] path = strokes("#ff0000").get(0);
    assertThat(path).hasSizeLessThan(10_000);
    assertThat(Arrays.stream(path).min().orElseThrow()).isCloseTo(y(1), within(0.11));
  }

  @Test
  void equalScalesMakeASquareSquare() {
    Series corner = Series.line(RED, of(0, 3, 3), of(0, 0, 3));
    draw(Panel.of(Scale.linear("x"), Scale.linear("y"), List.of(corner)).withEqualScales());
    double[] path = strokes("#ff0000").get(0);
    assertThat(path[2] - path[0]).isCloseTo(path[3] - path[5], within(0.2));
  }

  @Test
  void theLegendTakesNoHeightIfACornerIsFree() {
    Series falling = Series.line(RED, of(1, 5), of(1e-1, 1e-6));
    double plain = height(falling);
    assertThat(height(falling.named("a curve"))).isEqualTo(plain);
    double[] x = IntStream.rangeClosed(0, 40).mapToDouble(i -> 1 + i / 10.0).toArray();
    double[] y = IntStream.rangeClosed(0, 40).mapToDouble(i -> i % 2 == 0 ? 1e-1 : 1e-6).toArray();
    assertThat(height(Series.line(RED, x, y).named("everywhere")))
        .isBetween(plain + 10, plain + 20);
  }

  @Test
  void severalPanelsAreLetteredAndShareTheirKeys() {
    Panel panel = Panel.of(ACROSS, UP, List.of(Series.line(RED, of(1), of(1)).named("red")));
    svg = Figure.of(List.of(panel.withTitle("One"), panel)).svg();
    assertThat(svg).contains(">(a) One<", ">(b)<", "width=\"515.5pt\"").containsOnlyOnce(">red<");
  }

  @Test
  void contoursAndTheirBarShareSixteenColours() {
    double[][] values = {{1e-4, 1e-2}, {1e-1, Double.NaN}};
    Scale linear = Scale.linear("");
    draw(Panel.of(linear, linear, List.of()).withContours("", of(0, 1), of(0, 1), values));
    List<String> fills = all("fill=\"(#\\w{6})\"");
    assertThat(fills).hasSize(32);
    assertThat(fills.subList(0, 16)).doesNotHaveDuplicates().isEqualTo(fills.subList(16, 32));
  }

  @Test
  void refusesWhatCannotBeDrawn() {
    assertThatIllegalArgumentException().isThrownBy(() -> Series.line(RED, of(1, 2), of(1)));
    assertThatIllegalArgumentException().isThrownBy(() -> UP.from(0));
    assertThatIllegalArgumentException().isThrownBy(() -> ACROSS.from(2).to(2));
    assertThatIllegalArgumentException().isThrownBy(() -> RED.withWidth(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> Figure.of(List.of()));
  }

  private void draw(Panel panel) {
    svg = Figure.of(List.of(panel)).svg();
  }

  private double height(Series series) {
    draw(Panel.of(ACROSS, UP, List.of(series)));
    return Double.parseDouble(all("viewBox=\"0 0 \\S+ (\\d+)").get(0));
  }

  private double x(int label) {
    return Double.parseDouble(all("<text x=\"([\\d.]+)\"[^>]*>" + label + "</text>").get(0));
  }

  private double y(int power) {
    String baseline = all(" y=\"([\\d.]+)\"[^>]*>10<tspan[^>]*>−" + power + "<").get(0);
    return Double.parseDouble(baseline) - 0.35 * 13;
  }

  /** Returns the coordinates of each unbroken run of straight lines in a colour. */
  private List<double[]> strokes(String colour) {
    return all("stroke=\"" + colour + "\"[^>]* d=\"M([^\"]*)\"").stream()
        .flatMap(data -> Arrays.stream(data.split("M")))
        .filter(run -> run.matches("[-\\d. L]+"))
        .map(run -> Arrays.stream(run.split("[L ]")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  /** Returns the x of each upright line in a colour. */
  private double[] bars(String colour) {
    return strokes(colour).stream().filter(p -> p[0] == p[2]).mapToDouble(p -> p[0]).toArray();
  }

  private List<String> all(String pattern) {
    return Pattern.compile(pattern).matcher(svg).results().map(m -> m.group(1)).toList();
  }

  private static void assertClose(double[] actual, double... expected) {
    assertThat(actual).containsExactly(expected, within(0.11));
  }

  private static double[] of(double... values) {
    return values;
  }
}
