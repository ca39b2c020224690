package org.coopmc.simulation.importance.hops;

/**
 * A count that can be tilted: all or some of one receiver's samples, in an interval near the
 * position at which a frame is meant to fail.
 *
 * <p>A hop draws each interval as one or more slots: one for each sample if the detector reads
 * samples, and otherwise one for their sum.
 *
 * @param receiver within its hop
 * @param offset its interval minus the position
 * @param firstSlot the first of its slots, from 0
 * @param endSlot the slot after its last
 */
public record Cell(int receiver, int offset, int firstSlot, int endSlot) {
  /** Returns the sum of its slots in an interval, from values that have so many in each. */
  public double sum(double[] values, int interval, int slots) {
    double sum = 0;
    for (int slot = firstSlot; slot < endSlot; slot++) {
      sum += values[interval * slots + slot];
    }
    return sum;
  }
}
