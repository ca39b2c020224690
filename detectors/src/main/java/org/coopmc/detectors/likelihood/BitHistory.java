package org.coopmc.detectors.likelihood;

import org.coopmc.detectors.checks.Counts;

/**
 * The past bits of a frame, as the positions of its ones. Not thread-safe.
 *
 * @see AmplifyingLink#newHistory
 * @since 0.2.0
 */
public final class BitHistory {
  private final int[] positions;
  private int ones;
  private int position;

  BitHistory(int symbols) {
    positions = new int[symbols];
  }

  /** Returns to the start of a frame. */
  public void reset() {
    ones = 0;
    position = 0;
  }

  /** Adds a bit to the past. */
  public void push(boolean bit) {
    positions[ones] = position();
    ones += bit ? 1 : 0;
    position++;
  }

  int position() {
    return Counts.inFrame(position, positions.length);
  }

  int ones() {
    return ones;
  }

  int one(int index) {
    return positions[index];
  }
}
