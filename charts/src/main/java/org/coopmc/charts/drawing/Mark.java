package org.coopmc.charts.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import org.jspecify.annotations.Nullable;

/** One step of a {@link Drawing}. */
public sealed interface Mark {
  /** A path in one colour: stroked, or filled if it has no stroke. */
  record Ink(Path2D path, Color colour, @Nullable BasicStroke stroke) implements Mark {}

  /** Black text whose baseline passes through a point, turned clockwise about it by degrees. */
  record Label(Text text, double x, double y, Anchor anchor, int degrees) implements Mark {
    /** Returns the map onto the drawing from coordinates that start where the baseline does. */
    AffineTransform placement() {
      AffineTransform placement = AffineTransform.getTranslateInstance(x, y);
      placement.rotate(Math.toRadians(degrees));
      placement.translate(-anchor.share * text.width(), 0);
      return placement;
    }
  }

  /** The part of a label that lies at its point. */
  enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1);

    /** The share of the label's width that comes before the point. */
    private final double share;

    Anchor(double share) {
      this.share = share;
    }
  }
}
