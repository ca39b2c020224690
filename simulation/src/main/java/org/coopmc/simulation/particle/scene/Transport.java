package org.coopmc.simulation.particle.scene;

import org.coopmc.simulation.random.Variates;

/** Carries releases over one {@link Scene}. Not thread-safe. */
public interface Transport {
  /** Begins a frame, and forgets whatever an interrupted one left waiting. */
  default void begin() {}

  /**
   * Reports every sighting, to the end of the frame, of molecules released in a symbol's interval.
   * Some may wait for {@link #finish}.
   *
   * @param seen has been told the symbol
   */
  void release(long molecules, int symbol, Variates random, SightingSink seen);

  /** Reports the sightings that still wait, after a frame's last release. */
  default void finish(Variates random, SightingSink seen) {}
}
