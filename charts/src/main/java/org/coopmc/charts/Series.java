package org.coopmc.charts;

import java.util.List;

/**
 * Points that are drawn alike.
 *
 * @param form how they are drawn
 * @param pen with what
 * @param points where, in the units of the axes
 */
public record Series(Form form, Pen pen, List<Point> points) {
  /** The ways to draw points. */
  public enum Form {
    /** Joined by a line. */
    LINE,
    /** The corners of filled polygons. */
    AREA,
    /** Each a hollow marker. */
    OPEN,
    /** Each a filled marker, small enough to show within a hollow one. */
    FILLED,
    /** Each a large hollow marker that singles out a place. */
    RING,
    /** Each an upper bound: an arrow that points down from a bar. */
    BOUND
  }

  /**
   * A point with an interval on its second coordinate.
   *
   * @param x the first coordinate
   * @param y the second coordinate
   * @param low the bottom of the interval
   * @param high its top
   */
  public record Point(double x, double y, double low, double high) {
    /** Breaks a line, or closes a polygon. */
    public static final Point GAP = of(0, Double.NaN);

    /** Returns a point without an interval. */
    public static Point of(double x, double y) {
      return new Point(x, y, y, y);
    }
  }
}
