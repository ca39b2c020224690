package org.coopmc.simulation.particle.scene;

import org.coopmc.simulation.random.Variates;

/** Carries releases over one {@link Scene}. Not thread-safe. */
public interface Transport {
  /**
   * Reports every sighting, to the end of the frame, of molecules released in a symbol's interval.
   */
  void release(long molecules, int symbol, Variates random, Sightings seen);
}
