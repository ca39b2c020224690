package org.coopmc.simulation;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Carries one frame's molecules over a hop, starting from an empty medium. Not thread-safe.
 *
 * <p>The counts depend only on the arguments, never on earlier calls. They leave out background
 * noise, which is independent of the molecules and is added by the caller.
 */
public interface Propagation {
  /**
   * Draws what the relays count.
   *
   * @param bits the frame
   * @param counts overwritten; indexed by relay, then symbol
   */
  void firstHop(boolean[] bits, UniformRandomProvider random, long[][] counts);

  /**
   * Draws what the fusion centre counts from each relay.
   *
   * @param released the molecules released; indexed by relay, then symbol
   * @param counts overwritten; indexed by relay, then symbol
   */
  void secondHop(double[][] released, UniformRandomProvider random, long[][] counts);
}
