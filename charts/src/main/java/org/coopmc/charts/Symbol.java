package org.coopmc.charts;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/**
 * The outline of a marker. The sizes are chosen to look equally heavy.
 *
 * @see Pen#withSymbol
 * @since 0.2.0
 */
public final class Symbol {
  /** A circle. */
  public static final Symbol CIRCLE = new Symbol(0, 0, 1, 1);

  /** A square. */
  public static final Symbol SQUARE = new Symbol(4, 45, 1.25, 1.25);

  /** A triangle that points up. */
  public static final Symbol TRIANGLE = new Symbol(3, 0, 1.4, 1.4);

  /** A square on its corner. */
  public static final Symbol DIAMOND = new Symbol(4, 0, 1.3, 1.3);

  /** A triangle that points down. */
  public static final Symbol NABLA = new Symbol(3, 180, 1.4, 1.4);

  /** A five-pointed star. */
  public static final Symbol STAR = new Symbol(10, 0, 1.5, 0.7);

  /** A triangle that points right. */
  public static final Symbol WEDGE = new Symbol(3, 90, 1.4, 1.4);

  /** A four-pointed star on its side. */
  public static final Symbol CROSS = new Symbol(8, 45, 1.5, 0.55);

  /** 0 for a circle. The corners lie in turn at the even and the odd reach from the centre. */
  private final int corners;

  private final double turn;
  private final double evenReach;
  private final double oddReach;

  private Symbol(int corners, double turn, double evenReach, double oddReach) {
    this.corners = corners;
    this.turn = turn;
    this.evenReach = evenReach;
    this.oddReach = oddReach;
  }

  Shape at(double x, double y, double radius) {
    if (corners == 0) {
      return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }
    Path2D outline = new Path2D.Double();
    for (int i = 0; i < corners; i++) {
      double angle = Math.toRadians(turn + 360.0 * i / corners);
      double reach = radius * (i % 2 == 0 ? evenReach : oddReach);
      double cornerX = x + reach * Math.sin(angle);
      double cornerY = y - reach * Math.cos(angle);
      if (i == 0) {
        outline.moveTo(cornerX, cornerY);
      } else {
        outline.lineTo(cornerX, cornerY);
      }
    }
    outline.closePath();
    return outline;
  }
}
