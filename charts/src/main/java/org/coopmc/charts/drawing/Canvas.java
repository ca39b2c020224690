package org.coopmc.charts.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects marks. Successive shapes in the same ink become one path, which keeps files small. */
public final class Canvas {
  private final List<Mark> marks = new ArrayList<>();

  /** Strokes the outline of a shape. */
  public void draw(Shape shape, Color colour, BasicStroke stroke) {
    add(shape, colour, stroke);
  }

  /** Fills a shape. */
  public void fill(Shape shape, Color colour) {
    add(shape, colour, null);
  }

  /** Writes text as a {@link Mark.Label}, unless it is empty. */
  public void write(Text text, double x, double y, Mark.Anchor anchor, int degrees) {
    if (!text.line().isEmpty()) {
      marks.add(new Mark.Label(text, x, y, anchor, degrees));
    }
  }

  /** Adds the marks of another canvas over those here. */
  public void add(Canvas layer) {
    marks.addAll(layer.marks);
  }

  /** Tells whether no ink lies in a rectangle, and no label within a line's height of it. */
  public boolean isBlank(Rectangle2D box) {
    return marks.stream()
        .noneMatch(
            mark ->
                mark instanceof Mark.Ink ink ? touches(ink, box) : touches((Mark.Label) mark, box));
  }

  /** Returns the marks so far. */
  public List<Mark> marks() {
    return List.copyOf(marks);
  }

  private void add(Shape shape, Color colour, @Nullable BasicStroke stroke) {
    if (shape.getPathIterator(null).isDone()) {
      return;
    }
    if (!marks.isEmpty()
        && marks.get(marks.size() - 1) instanceof Mark.Ink last
        && last.colour().equals(colour)
        && Objects.equals(last.stroke(), stroke)) {
      last.path().append(shape, false);
    } else {
      Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO);
      path.append(shape, false);
      marks.add(new Mark.Ink(path, colour, stroke));
    }
  }

  private static boolean touches(Mark.Label label, Rectangle2D box) {
    double size = label.text().size();
    Rectangle2D extent = new Rectangle2D.Double(0, -size, label.text().room(), 2 * size);
    return label.placement().createTransformedShape(extent).intersects(box);
  }

  private static boolean touches(Mark.Ink ink, Rectangle2D box) {
    if (ink.stroke() == null) {
      return ink.path().intersects(box);
    }
    double[] to = new double[6];
    double fromX = 0;
    double fromY = 0;
    for (PathIterator step = ink.path().getPathIterator(null, 1); !step.isDone(); step.next()) {
      if (step.currentSegment(to) == PathIterator.SEG_LINETO
          && box.intersectsLine(fromX, fromY, to[0], to[1])) {
        return true;
      }
      fromX = to[0];
      fromY = to[1];
    }
    return false;
  }
}
