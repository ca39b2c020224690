package org.coopmc.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;

/**
 * The look of a series: its colour, dashes, width and marker. Immutable.
 *
 * <p>Lengths are in 120ths of an inch.
 *
 * @see Series
 * @since 0.2.0
 */
public final class Pen {
  /** Solid and black, with circles. */
  public static final Pen PLAIN = solid(0x000000);

  /** Most colours are from the colour-blind safe sets of Okabe and Ito, and of Paul Tol. */
  private static final List<Pen> PALETTE =
      List.of(
          solid(0x0072B2),
          solid(0xD55E00).withDashes(6, 4).withSymbol(Symbol.SQUARE),
          solid(0x008060).withDashes(8, 3, 2, 3).withSymbol(Symbol.TRIANGLE),
          solid(0x999933).withDashes(4, 6).withSymbol(Symbol.NABLA),
          solid(0x332288).withDashes(2, 2).withSymbol(Symbol.DIAMOND),
          solid(0xAA4499).withDashes(8, 2, 2, 2, 2, 2).withSymbol(Symbol.STAR),
          solid(0x555555).withDashes(4, 2).withSymbol(Symbol.WEDGE),
          solid(0x882255).withDashes(14, 3).withSymbol(Symbol.CROSS));

  /** How many {@linkplain #number numbered} pens differ in colour, dashes and symbol. */
  public static final int DISTINCT = PALETTE.size();

  private final Color colour;
  private final float[] dashes;
  private final double width;
  private final Symbol symbol;

  private Pen(Color colour, float[] dashes, double width, Symbol symbol) {
    this.colour = colour;
    this.dashes = dashes;
    this.width = width;
    this.symbol = symbol;
  }

  /** Returns the pen for the curve of a number, from 0. These pens also differ in greyscale. */
  public static Pen number(int index) {
    Pen pen = PALETTE.get(index % DISTINCT);
    return pen.withSymbol(PALETTE.get((index + index / DISTINCT) % DISTINCT).symbol);
  }

  /** Returns a pen for solid lines 1.4 wide and for circles, in the colour 0xRRGGBB. */
  public static Pen solid(int rgb) {
    return new Pen(new Color(rgb), new float[0], 1.4, Symbol.CIRCLE);
  }

  /** Returns this pen with lengths of ink and gap in turn, or with none for a solid line. */
  public Pen withDashes(double... lengths) {
    float[] pattern = new float[lengths.length];
    for (int i = 0; i < pattern.length; i++) {
      pattern[i] = (float) positive("a dash", lengths[i]);
    }
    return new Pen(colour, pattern, width, symbol);
  }

  /** Returns this pen with another width of line. */
  public Pen withWidth(double other) {
    return new Pen(colour, dashes, positive("the width", other), symbol);
  }

  /** Returns this pen with another marker. */
  public Pen withSymbol(Symbol other) {
    return new Pen(colour, dashes, width, other);
  }

  /** Returns this pen in a light tint of its colour, against which the colour itself shows. */
  public Pen pale() {
    return new Pen(blend(colour, Color.WHITE, 0.68), dashes, width, symbol);
  }

  Color colour() {
    return colour;
  }

  Symbol symbol() {
    return symbol;
  }

  BasicStroke stroke() {
    float[] pattern = dashes.length == 0 ? null : dashes;
    return new BasicStroke(
        (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
  }

  /** Returns the stroke of a solid line. */
  static BasicStroke stroke(double width) {
    return PLAIN.withWidth(width).stroke();
  }

  /** Returns the colour that lies a share of the way from one to another. */
  static Color blend(Color from, Color to, double share) {
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int start = (from.getRGB() >> shift) & 0xFF;
      int end = (to.getRGB() >> shift) & 0xFF;
      rgb |= (int) Math.round(start + share * (end - start)) << shift;
    }
    return new Color(rgb);
  }

  private static double positive(String what, double length) {
    if (!(length > 0 && Double.isFinite(length))) {
      throw new IllegalArgumentException(what + " must be positive and finite, not " + length);
    }
    return length;
  }
}
