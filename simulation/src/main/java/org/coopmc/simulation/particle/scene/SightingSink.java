package org.coopmc.simulation.particle.scene;

/** Takes what the spheres of a hop count. Samples are numbered as in {@link Schedule}. */
public interface SightingSink {
  /** Says in which symbol's interval the molecules that are reported next were released. */
  void releasedIn(int symbol);

  /** Adds to one sample of a sphere. The count may be 0, which spares hot loops a branch. */
  void add(int sphere, int sample, long count);

  /**
   * Adds to a sphere's count for a whole interval, of molecules that are never seen otherwise.
   *
   * @param lag the intervals since the release
   * @param law shares the count among the interval's samples, for a taker that needs them
   */
  void addToInterval(int sphere, int lag, long count, SampleLaw law);

  /** Tells whether it needs each molecule's sightings together, before the next one's. */
  default boolean byMolecule() {
    return false;
  }

  /** Marks the end of one molecule's sightings, if it had any. Only passive spheres mark it. */
  default void endMolecule() {}
}
