package org.coopmc.simulation.importance.pilot;

import java.util.Arrays;

/**
 * The outline of a frame, which a {@link SketchedFrame} fills in. Under the true law the depths are
 * about independent and standard normal, whatever the bits. The arrays must not be changed.
 *
 * @param position where the frame is meant to fail
 * @param bits around that position, whose own is in the middle; unused if the bits are given
 * @param depths for each cell: see {@link DepthTable}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Sketch(int position, boolean[] bits, double[] depths) {
  boolean sameAs(Sketch other) {
    return position == other.position
        && Arrays.equals(bits, other.bits)
        && Arrays.equals(depths, other.depths);
  }

  /** Returns half the sum of the squared depths: the log of how rare they are. */
  double energy() {
    double sum = 0;
    for (double depth : depths) {
      sum += depth * depth;
    }
    return sum / 2;
  }
}
