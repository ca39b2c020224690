package org.coopmc.charts;

import java.awt.Color;
import java.awt.geom.Path2D;
import org.coopmc.charts.Series.Form;
import org.coopmc.charts.drawing.Canvas;

/**
 * One marker with its error bar, in a drawing's coordinates.
 *
 * @param top where the bar starts
 * @param bottom where it ends; equal to the top if there is no bar
 */
record Marker(Form form, Pen pen, double x, double y, double top, double bottom) {
  /** The room that a marker takes, both ways. */
  static final double SIZE = 7;

  /** The length of an upper bound's arrow. */
  static final double ARROW = 10;

  Marker movedTo(double other) {
    return new Marker(form, pen, other, y, top, bottom);
  }

  /** Returns the y of its highest ink. */
  double start() {
    return Math.min(top, y - SIZE / 2);
  }

  /** Returns the y of its lowest ink. */
  double end() {
    return Math.max(bottom, y + (form == Form.BOUND ? ARROW : SIZE / 2));
  }

  void paint(Canvas canvas) {
    Color colour = pen.colour();
    Path2D lines = new Path2D.Double();
    if (bottom > top) {
      segment(lines, x, top, x, bottom);
      segment(lines, x - 2.5, top, x + 2.5, top);
      segment(lines, x - 2.5, bottom, x + 2.5, bottom);
    }
    if (form == Form.BOUND) {
      segment(lines, x - 3.2, y, x + 3.2, y);
      segment(lines, x, y, x, y + ARROW);
      segment(lines, x - 2.5, y + ARROW - 4, x, y + ARROW);
      lines.lineTo(x + 2.5, y + ARROW - 4);
    }
    canvas.draw(lines, colour, Pen.stroke(0.9));
    if (form == Form.HOLLOW) {
      canvas.draw(pen.symbol().at(x, y, 2.7), colour, Pen.stroke(0.9));
    } else if (form == Form.FILLED) {
      canvas.fill(pen.symbol().at(x, y, 2.6), colour);
    } else if (form == Form.RING) {
      canvas.draw(pen.symbol().at(x, y, 5.5), colour, Pen.stroke(1.4));
    }
  }

  private static void segment(Path2D path, double fromX, double fromY, double toX, double toY) {
    path.moveTo(fromX, fromY);
    path.lineTo(toX, toY);
  }
}
