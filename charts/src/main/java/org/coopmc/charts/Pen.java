package org.coopmc.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;

/**
 * The look of a curve. Pens differ in dashes and symbol as well as colour, so they survive
 * greyscale printing.
 *
 * @param rgb the colour, as 0xRRGGBB
 * @param dashes the lengths of ink and gap in turn; empty for a solid line
 * @param symbol the outline of its markers
 */
public record Pen(int rgb, List<Integer> dashes, Symbol symbol) {
  /** Solid and black. */
  public static final Pen PLAIN = solid(0x000000);

  /** The colours are from the colour-blind safe sets of Okabe and Ito, and of Paul Tol. */
  private static final List<Pen> PALETTE =
      List.of(
          new Pen(0x0072B2, List.of(), Symbol.CIRCLE),
          new Pen(0xD55E00, List.of(8, 3), Symbol.SQUARE),
          new Pen(0x008060, List.of(8, 3, 2, 3), Symbol.TRIANGLE),
          new Pen(0x999933, List.of(4, 6), Symbol.NABLA),
          new Pen(0x332288, List.of(2, 2), Symbol.DIAMOND),
          new Pen(0xAA4499, List.of(8, 2, 2, 2, 2, 2), Symbol.STAR),
          new Pen(0x555555, List.of(4, 2), Symbol.WEDGE),
          new Pen(0x882255, List.of(14, 3), Symbol.CROSS));

  /** How many pens differ in all three ways. */
  public static final int DISTINCT = PALETTE.size();

  /** Returns the pen for the curve of a given number, from 0. */
  public static Pen number(int index) {
    Pen pen = PALETTE.get(index % DISTINCT);
    return pen.with(PALETTE.get((index + index / DISTINCT) % DISTINCT).symbol());
  }

  /** Returns a pen for solid lines and circles. */
  public static Pen solid(int rgb) {
    return new Pen(rgb, List.of(), Symbol.CIRCLE);
  }

  /** Returns this pen with another symbol. */
  public Pen with(Symbol other) {
    return new Pen(rgb, dashes, other);
  }

  Color colour() {
    return new Color(rgb);
  }

  BasicStroke stroke(double width) {
    float[] pattern = new float[dashes.size()];
    for (int i = 0; i < pattern.length; i++) {
      pattern[i] = dashes.get(i);
    }
    return new BasicStroke(
        (float) width,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.isEmpty() ? null : pattern,
        0);
  }
}
