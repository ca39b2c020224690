package org.coopmc.charts.drawing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a drawing as a PNG of 360 dots an inch. Letters are filled outlines, like any shape. */
public final class Png {
  private static final int PIXELS_PER_UNIT = 3;
  private static final double INCHES_PER_METRE = 1 / 0.0254;

  static {
    // Nothing here opens a window, and a DISPLAY that names no live server must not matter.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private Png() {}

  /** Returns the file. */
  public static byte[] of(Drawing drawing) {
    int width = (int) Math.ceil(PIXELS_PER_UNIT * drawing.width());
    int height = (int) Math.ceil(PIXELS_PER_UNIT * drawing.height());
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    g.setBackground(Color.WHITE);
    g.clearRect(0, 0, width, height);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
    for (Mark mark : drawing.marks()) {
      if (mark instanceof Mark.Ink ink) {
        paint(g, ink);
      } else {
        paint(g, (Mark.Label) mark);
      }
    }
    g.dispose();
    return encode(image);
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

  private static void paint(Graphics2D g, Mark.Label label) {
    g.setColor(Color.BLACK);
    double x = 0;
    for (Text.TextSpan span : label.text().spans()) {
      for (int character : span.characters().codePoints().toArray()) {
        Typeface.Glyph glyph = Typeface.glyph(character);
        AffineTransform place = label.placement();
        place.translate(x, -span.rise());
        place.scale(span.size(), span.size());
        g.fill(place.createTransformedShape(glyph.outline()));
        x += span.size() * glyph.advance();
      }
    }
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
    long perMetre = Math.round(PIXELS_PER_UNIT * Drawing.UNITS_PER_INCH * INCHES_PER_METRE);
    IIOMetadataNode node = new IIOMetadataNode("pHYs");
    node.setAttribute("pixelsPerUnitXAxis", Long.toString(perMetre));
    node.setAttribute("pixelsPerUnitYAxis", Long.toString(perMetre));
    node.setAttribute("unitSpecifier", "meter");
    return node;
  }
}
