package org.coopmc.charts;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import org.knowm.xchart.style.markers.Marker;

/** The marker of a series, for XChart to place. It ignores XChart's one size for all markers. */
final class Glyph extends Marker {
  private static final double OUTLINE = 1.1;

  private final Series.Form form;
  private final Pen pen;

  Glyph(Series.Form form, Pen pen) {
    this.form = form;
    this.pen = pen;
  }

  @Override
  public void paint(Graphics2D g, double x, double y, int size) {
    g.setColor(pen.colour());
    g.setStroke(Pen.PLAIN.stroke(form == Series.Form.RING ? 1.6 : OUTLINE));
    switch (form) {
      case OPEN -> g.draw(pen.symbol().at(x, y, 4.4));
      case FILLED -> g.fill(pen.symbol().at(x, y, 2.7));
      case RING -> g.draw(pen.symbol().at(x, y, 6.5));
      case BOUND -> {
        g.draw(new Line2D.Double(x - 5, y, x + 5, y));
        g.draw(new Line2D.Double(x, y, x, y + 13));
        g.draw(new Line2D.Double(x - 3, y + 8, x, y + 13));
        g.draw(new Line2D.Double(x, y + 13, x + 3, y + 8));
      }
      case LINE, AREA -> {}
    }
  }
}
