package org.coopmc.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.coopmc.charts.Contours.Vertex;
import org.coopmc.charts.Series.Form;
import org.coopmc.charts.Series.Point;
import org.junit.jupiter.api.Test;

/** XChart places the data and we place the labels, so the two must be shown to agree. */
class DrawingTest {
  private static final Pen RED = new Pen(0xFF0000, List.of(4, 2), Symbol.CIRCLE);
  private static final Pen BLUE = Pen.solid(0x0000FF);

  private final Drawing drawing =
      Drawing.of(
          new Figure(
              "test",
              "",
              List.of(
                  new Panel(
                      "",
                      Scale.linear("across", 1, 5, true),
                      Scale.logarithmic("up", 1e-6, 1e-1),
                      List.of(
                          new Series(
                              Form.LINE,
                              RED,
                              List.of(Point.of(1, 1e-1), Point.of(2, 1e-3), Point.of(5, 1e-6))),
                          new Series(Form.FILLED, BLUE, List.of(new Point(4, 1e-2, 1e-5, 1e-1)))))),
              List.of()));

  private final String svg = drawing.svg().toString();

  @Test
  void aDashedCurveIsOnePathThroughTheLabelledValues() {
    assertThat(path("#ff0000"))
        .containsExactly(new double[] {x(1), y(1), x(2), y(3), x(5), y(6)}, within(0.11));
  }

  @Test
  void anIntervalMayBeLopsided() {
    assertThat(path("#0000ff"))
        .containsExactly(new double[] {x(4), y(5), x(4), y(1)}, within(0.11));
  }

  @Test
  void thePngShowsTheMarkerWhereTheSvgDoes() throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(drawing.png()));
    assertThat(image.getWidth()).isEqualTo(3 * drawing.width());
    assertThat(image.getRGB((int) (3 * x(4)) + 4, (int) (3 * y(2)))).isEqualTo(0xFF0000FF);
  }

  @Test
  void theColourBarShowsEveryBand() {
    Shading shading =
        new Shading(
            "", List.of(List.of(new Vertex(0, 0, -4), new Vertex(1, 0, -1), new Vertex(0, 1, -2))));
    String bar = Drawing.of(new Figure("", "", List.of(shading.bar()), List.of())).svg().toString();
    assertThat(shading.bands())
        .allSatisfy(band -> assertThat(bar).contains("#%06x".formatted(band.pen().rgb())));
  }

  private double x(int label) {
    return Double.parseDouble(find("<text x=\"([\\d.]+)\"[^>]*>" + label + "</text>"));
  }

  private double y(int power) {
    String baseline = find(" y=\"([\\d.]+)\"[^>]*>10<tspan[^>]*>−" + power + "<");
    return Double.parseDouble(baseline) - Axes.HALF_DIGIT;
  }

  private double[] path(String colour) {
    String data = find("stroke=\"" + colour + "\"[^>]* d=\"M([^\"M]*)\"");
    return Arrays.stream(data.split("[L ]")).mapToDouble(Double::parseDouble).toArray();
  }

  private String find(String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher(svg);
    assertThat(matcher.find()).as("%s in %s", pattern, svg).isTrue();
    return matcher.group(1);
  }
}
