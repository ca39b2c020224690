package org.coopmc.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.jspecify.annotations.Nullable;

/**
 * A surface that keeps the shapes painted on it as {@link Mark}s.
 *
 * <p>Successive shapes in the same ink become one path. That keeps an SVG small, and lets a dash
 * pattern run on through a curve that XChart paints a segment at a time.
 */
final class Recorder extends AbstractGraphics2D {
  private final List<Mark> marks = new ArrayList<>();

  Recorder() {
    super(false);
    gc = new GraphicContext();
  }

  List<Mark> marks() {
    return List.copyOf(marks);
  }

  void label(String text, double x, double y, Mark.Anchor anchor, int degrees) {
    if (!text.isEmpty()) {
      Point2D at = getTransform().transform(new Point2D.Double(x, y), null);
      marks.add(new Mark.Label(text, at.getX(), at.getY(), anchor, degrees));
    }
  }

  @Override
  public void draw(Shape shape) {
    Path2D path = pathIn((BasicStroke) getStroke());
    boolean continues =
        shape instanceof Line2D line
            && getTransform().transform(line.getP1(), null).equals(path.getCurrentPoint());
    path.append(shape.getPathIterator(getTransform()), continues);
  }

  @Override
  public void fill(Shape shape) {
    if (getColor().getAlpha() > 0) {
      pathIn(null).append(shape.getPathIterator(getTransform()), false);
    }
  }

  private Path2D pathIn(@Nullable BasicStroke stroke) {
    if (!marks.isEmpty()
        && marks.get(marks.size() - 1) instanceof Mark.Ink last
        && last.colour().equals(getColor())
        && Objects.equals(last.stroke(), stroke)) {
      return last.path();
    }
    Path2D path = new Path2D.Double();
    marks.add(new Mark.Ink(path, getColor(), stroke));
    return path;
  }

  @Override
  public void dispose() {}

  // The rest of Graphics2D has no place in a drawing of paths and labels.

  @Override
  public void drawString(String text, float x, float y) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void drawString(AttributedCharacterIterator text, float x, float y) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean drawImage(Image image, int x, int y, int w, int h, ImageObserver observer) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
    throw new UnsupportedOperationException();
  }

  @Override
  public GraphicsConfiguration getDeviceConfiguration() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Graphics create() {
    throw new UnsupportedOperationException();
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void setXORMode(Color colour) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void copyArea(int x, int y, int width, int height, int dx, int dy) {
    throw new UnsupportedOperationException();
  }
}
