package org.coopmc.simulation.particle.scene;

import org.coopmc.simulation.random.Variates;

/** How molecules that were drawn only by their interval fall among its samples. Thread-safe. */
public interface SampleLaw {
  /** Draws a sample for each of some molecules, and passes them to {@link SightingSink#add}. */
  void spread(int sphere, int lag, long count, Variates random, SightingSink seen);
}
