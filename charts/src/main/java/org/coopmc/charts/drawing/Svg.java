package org.coopmc.charts.drawing;

import java.awt.BasicStroke;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Writes a drawing as SVG: plain paths and real text, without ids, so that many can share a page.
 */
public final class Svg {
  /** The command and the count of coordinates for each of PathIterator's kinds of segment. */
  private static final String COMMANDS = "MLQCZ";

  private static final int[] COORDINATES = {2, 2, 4, 6, 0};

  private final XMLStreamWriter out;

  private Svg(XMLStreamWriter out) {
    this.out = out;
  }

  /** Returns the svg element. */
  public static String of(Drawing drawing) {
    StringWriter text = new StringWriter();
    try {
      new Svg(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).write(drawing);
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text.toString();
  }

  private void write(Drawing drawing) throws XMLStreamException {
    String width = number(drawing.width());
    String height = number(drawing.height());
    out.writeStartElement("svg");
    out.writeDefaultNamespace("http://www.w3.org/2000/svg");
    out.writeAttribute("width", number(Drawing.POINTS_PER_UNIT * drawing.width()) + "pt");
    out.writeAttribute("height", number(Drawing.POINTS_PER_UNIT * drawing.height()) + "pt");
    out.writeAttribute("viewBox", "0 0 " + width + " " + height);
    out.writeAttribute("font-family", "Helvetica, Arial, 'Liberation Sans', sans-serif");
    out.writeAttribute("font-size", number(Text.SIZE));
    out.writeAttribute("stroke-linejoin", "round");
    out.writeAttribute("role", "img");
    out.writeAttribute("aria-label", Text.clean(drawing.description()));
    out.writeCharacters("\n");
    out.writeEmptyElement("path");
    out.writeAttribute("fill", "#fff");
    out.writeAttribute("d", "M0 0H" + width + "V" + height + "H0Z");
    for (Mark mark : drawing.marks()) {
      out.writeCharacters("\n");
      if (mark instanceof Mark.Ink ink) {
        write(ink);
      } else {
        write((Mark.Label) mark);
      }
    }
    out.writeCharacters("\n");
    out.writeEndElement();
    out.close();
  }

  private void write(Mark.Ink ink) throws XMLStreamException {
    String colour = "#" + HexFormat.of().toHexDigits(ink.colour().getRGB(), 6);
    BasicStroke stroke = ink.stroke();
    out.writeEmptyElement("path");
    out.writeAttribute("fill", stroke == null ? colour : "none");
    if (stroke != null) {
      out.writeAttribute("stroke", colour);
      out.writeAttribute("stroke-width", number(stroke.getLineWidth()));
      float[] dashes = stroke.getDashArray();
      if (dashes != null) {
        out.writeAttribute("stroke-dasharray", numbers(dashes, dashes.length));
      }
    }
    out.writeAttribute("d", data(ink.path()));
  }

  private void write(Mark.Label label) throws XMLStreamException {
    String x = number(label.x());
    String y = number(label.y());
    out.writeStartElement("text");
    out.writeAttribute("x", x);
    out.writeAttribute("y", y);
    if (label.text().size() != Text.SIZE) {
      out.writeAttribute("font-size", number(label.text().size()));
    }
    if (label.anchor() != Mark.Anchor.START) {
      out.writeAttribute("text-anchor", label.anchor().name().toLowerCase(Locale.ROOT));
    }
    if (label.degrees() != 0) {
      out.writeAttribute("transform", "rotate(" + label.degrees() + " " + x + " " + y + ")");
    }
    double rise = 0;
    for (Text.TextSpan span : label.text().spans()) {
      if (span.rise() == rise) {
        out.writeCharacters(span.characters());
      } else {
        out.writeStartElement("tspan");
        out.writeAttribute("dy", number(rise - span.rise()));
        out.writeAttribute("font-size", number(span.size()));
        out.writeCharacters(span.characters());
        out.writeEndElement();
      }
      rise = span.rise();
    }
    out.writeEndElement();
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
