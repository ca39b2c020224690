package org.coopmc.charts;

import java.awt.BasicStroke;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.coopmc.charts.markup.Element;

/** Writes marks as SVG: plain paths and real text, without ids, so that many can share a page. */
final class Svg {
  /** The command and the count of coordinates for each of PathIterator's kinds of segment. */
  private static final String COMMANDS = "MLQCZ";

  private static final int[] COORDINATES = {2, 2, 4, 6, 0};

  private Svg() {}

  static Element of(String description, List<Mark> marks, int width, int height) {
    Element svg =
        Element.of("svg")
            .set("xmlns", "http://www.w3.org/2000/svg")
            .set("width", number(72.0 * width / Figure.UNITS_PER_INCH) + "pt")
            .set("height", number(72.0 * height / Figure.UNITS_PER_INCH) + "pt")
            .set("viewBox", "0 0 " + width + " " + height)
            .set("font-family", "Helvetica, Arial, 'Liberation Sans', sans-serif")
            .set("font-size", number(Text.SIZE))
            .set("stroke-linejoin", "round")
            .set("role", "img")
            .set("aria-label", description)
            .text("\n");
    svg.line(
        Element.of("path").set("fill", "#fff").set("d", "M0 0H" + width + "V" + height + "H0Z"));
    for (Mark mark : marks) {
      svg.line(mark instanceof Mark.Ink ink ? path(ink) : text((Mark.Label) mark));
    }
    return svg;
  }

  private static Element path(Mark.Ink ink) {
    Element path = Element.of("path");
    String colour = "#" + HexFormat.of().toHexDigits(ink.colour().getRGB(), 6);
    BasicStroke stroke = ink.stroke();
    if (stroke == null) {
      path.set("fill", colour);
    } else {
      path.set("fill", "none").set("stroke", colour);
      path.set("stroke-width", number(stroke.getLineWidth()));
      if (stroke.getDashArray() != null) {
        path.set("stroke-dasharray", numbers(stroke.getDashArray(), stroke.getDashArray().length));
      }
    }
    return path.set("d", data(ink.path()));
  }

  private static String data(Path2D path) {
    StringBuilder data = new StringBuilder();
    float[] coordinates = new float[6];
    for (PathIterator step = path.getPathIterator(null); !step.isDone(); step.next()) {
      int kind = step.currentSegment(coordinates);
      data.append(COMMANDS.charAt(kind)).append(numbers(coordinates, COORDINATES[kind]));
    }
    return data.toString();
  }

  private static Element text(Mark.Label label) {
    String x = number(label.x());
    String y = number(label.y());
    Element text = Element.of("text").set("x", x).set("y", y);
    if (label.anchor() != Mark.Anchor.START) {
      text.set("text-anchor", label.anchor().name().toLowerCase(Locale.ROOT));
    }
    if (label.degrees() != 0) {
      text.set("transform", "rotate(" + label.degrees() + " " + x + " " + y + ")");
    }
    boolean lifted = false;
    for (Text.Run run : Text.runs(label.text())) {
      if (run.raised()) {
        Element exponent = Element.of("tspan", run.text()).set("dy", number(-Text.RISE));
        text.add(exponent.set("font-size", number(Text.RAISED_SIZE)));
      } else if (lifted) {
        text.add(Element.of("tspan", run.text()).set("dy", number(Text.RISE)));
      } else {
        text.text(run.text());
      }
      lifted = run.raised();
    }
    return text;
  }

  private static String numbers(float[] values, int count) {
    StringBuilder list = new StringBuilder();
    for (int i = 0; i < count; i++) {
      list.append(i > 0 ? " " : "").append(number(values[i]));
    }
    return list.toString();
  }

  /** A tenth of a unit is 0.02 mm on paper. */
  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(10 * value), 1).stripTrailingZeros().toPlainString();
  }
}
