package org.coopmc.channel.recording;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The corners of a curve made of straight pieces, which is 0 at the first and the last. Its values
 * at the others are what is fitted. They lie close where a pulse changes quickly, and ever farther
 * apart in its tail, so a few dozen describe a tail of any length.
 */
final class Knots {
  private final int[] corners;

  private Knots(int[] corners) {
    this.corners = corners;
  }

  /** Returns those of a pulse that arrives one symbol after point 0, and lasts so many symbols. */
  static Knots ofPulse(int points, int symbols) {
    return new Knots(
        IntStream.iterate(
                -1,
                at -> at <= symbols * points,
                at -> at + Math.max(1, (at - points) / (at < 8 * points ? 7 : 2)))
            .toArray());
  }

  /** Returns those of what earlier signals have left in the medium at the start of a frame. */
  static Knots ofLeftover(int points) {
    return new Knots(
        IntStream.iterate(
                -1,
                at -> at <= 12 * points,
                at -> at + Math.max(1, at < 0 ? 1 : at < 2 * points ? points / 4 : at / 2))
            .toArray());
  }

  /** Returns the number of values to fit. */
  int size() {
    return corners.length - 2;
  }

  /** Returns the curve that is 1 at one knot and 0 at the others, sent once for each symbol. */
  double[] response(int knot, SymbolGrid grid, double[] amounts, int length) {
    double[] unit = new double[size()];
    unit[knot] = 1;
    int first = corners[knot] + 1;
    double[] hat = Arrays.copyOfRange(curve(unit, 0), first, corners[knot + 2]);
    return grid.superpose(hat, first, amounts, length);
  }

  /** Returns the curve at every point from 0, given the knots' values from an offset on. */
  double[] curve(double[] values, int offset) {
    double[] curve = new double[corners[corners.length - 1]];
    for (int piece = 0; piece <= size(); piece++) {
      double from = piece == 0 ? 0 : values[offset + piece - 1];
      double to = piece == size() ? 0 : values[offset + piece];
      int width = corners[piece + 1] - corners[piece];
      for (int at = Math.max(0, corners[piece]); at < corners[piece + 1]; at++) {
        curve[at] = from + (to - from) * (at - corners[piece]) / width;
      }
    }
    return curve;
  }
}
