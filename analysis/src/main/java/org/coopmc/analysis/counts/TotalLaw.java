package org.coopmc.analysis.counts;

/** The law of the count of all relays' molecules, on the symbol after a past. Not thread-safe. */
@FunctionalInterface
public interface TotalLaw {
  /** Writes the masses for the history that the past holds now. */
  void tabulate(Floor floor, MassesByBit into);
}
