package org.coopmc.charts;

import java.awt.geom.Rectangle2D;

/** The rectangle of a drawing that a pair of axes spans. */
record PlotArea(FittedScale x, FittedScale y, Rectangle2D box) {
  /** Rounding error must not push a point at the very end of an axis off it. */
  private static final double SLACK = 1e-6;

  /** Returns the drawing's x for a value on the horizontal axis, or NaN if it has none. */
  double across(double value) {
    return box.getX() + box.getWidth() * x.fraction(value);
  }

  /** Returns the drawing's y for a value on the vertical axis, or NaN if it has none. */
  double down(double value) {
    return box.getMaxY() - box.getHeight() * y.fraction(value);
  }

  /** Returns the drawing's y for the end of an interval, which stops at the edge of the area. */
  double downWithin(double value) {
    return value <= y.min() ? box.getMaxY() : Math.max(down(value), box.getY());
  }

  /** Tells whether a point of the drawing lies in the area or on its edge. */
  boolean holds(double across, double down) {
    return Math.abs(across - box.getCenterX()) <= box.getWidth() / 2 + SLACK
        && Math.abs(down - box.getCenterY()) <= box.getHeight() / 2 + SLACK;
  }
}
