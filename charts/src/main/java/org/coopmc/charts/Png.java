package org.coopmc.charts;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes marks as a PNG of 360 dots an inch. */
final class Png {
  private static final int PIXELS_PER_UNIT = 3;
  private static final double INCHES_PER_METRE = 1 / 0.0254;

  private Png() {}

  static byte[] of(List<Mark> marks, int width, int height) {
    BufferedImage image =
        new BufferedImage(
            PIXELS_PER_UNIT * width, PIXELS_PER_UNIT * height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
    g.setBackground(Color.WHITE);
    g.clearRect(0, 0, width, height);
    Font font = helvetica();
    for (Mark mark : marks) {
      if (mark instanceof Mark.Ink ink) {
        paint(g, ink);
      } else {
        paint(g, (Mark.Label) mark, font);
      }
    }
    g.dispose();
    return encode(image);
  }

  private static Font helvetica() {
    return Stream.of("Helvetica", "Arial", "Liberation Sans")
        .map(name -> new Font(name, Font.PLAIN, 1))
        .filter(font -> font.getFamily().equals(font.getName()))
        .findFirst()
        .orElseGet(Png::anySansSerif);
  }

  private static Font anySansSerif() {
    return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
  }

  private static void paint(Graphics2D g, Mark.Ink ink) {
    g.setColor(ink.colour());
    if (ink.stroke() == null) {
      g.fill(ink.path());
    } else {
      g.setStroke(ink.stroke());
      g.draw(ink.path());
    }
  }

  private static void paint(Graphics2D g, Mark.Label label, Font preferred) {
    List<Text.Run> runs = Text.runs(label.text());
    boolean covered = runs.stream().allMatch(run -> preferred.canDisplayUpTo(run.text()) < 0);
    Font font = covered ? preferred : anySansSerif();
    double width = runs.stream().mapToDouble(run -> select(g, font, run)).sum();
    AffineTransform page = g.getTransform();
    g.translate(label.x(), label.y());
    g.rotate(Math.toRadians(label.degrees()));
    // A wider font is narrowed to the room that the layout left.
    g.scale(Math.min(1, 1.02 * Text.width(label.text()) / width), 1);
    g.setColor(Color.BLACK);
    double x = -label.anchor().share() * width;
    for (Text.Run run : runs) {
      double advance = select(g, font, run);
      g.drawString(run.text(), (float) x, (float) (run.raised() ? -Text.RISE : 0));
      x += advance;
    }
    g.setTransform(page);
  }

  /** Sets the font for a run, and returns the run's width in it. */
  private static double select(Graphics2D g, Font font, Text.Run run) {
    g.setFont(font.deriveFont((float) (run.raised() ? Text.RAISED_SIZE : Text.SIZE)));
    return g.getFont().getStringBounds(run.text(), g.getFontRenderContext()).getWidth();
  }

  private static byte[] encode(BufferedImage image) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      String format = metadata.getNativeMetadataFormatName();
      IIOMetadataNode root = new IIOMetadataNode(format);
      root.appendChild(resolution());
      metadata.mergeTree(format, root);
      writer.setOutput(out);
      writer.write(new IIOImage(image, null, metadata));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  /** Tells LaTeX and word processors the size on paper. */
  private static IIOMetadataNode resolution() {
    long perMetre = Math.round(PIXELS_PER_UNIT * Figure.UNITS_PER_INCH * INCHES_PER_METRE);
    IIOMetadataNode node = new IIOMetadataNode("pHYs");
    node.setAttribute("pixelsPerUnitXAxis", Long.toString(perMetre));
    node.setAttribute("pixelsPerUnitYAxis", Long.toString(perMetre));
    node.setAttribute("unitSpecifier", "meter");
    return node;
  }
}
