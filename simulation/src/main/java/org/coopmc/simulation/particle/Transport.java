package org.coopmc.simulation.particle;

/** Carries releases over one {@link Scene}. Not thread-safe. */
interface Transport {
  /**
   * Adds to the counts every sighting, up to the end of the frame, of molecules released in a
   * symbol's interval.
   *
   * @param counts indexed by relay, then symbol
   */
  void release(long molecules, int symbol, Variates random, long[][] counts);
}
