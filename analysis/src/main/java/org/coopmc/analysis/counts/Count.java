package org.coopmc.analysis.counts;

import org.coopmc.numerics.Tails;

/** The law of one count. Immutable. */
public interface Count {
  /** Returns the tails at a threshold. What lies below the floor may be left out. */
  Tails tails(long threshold, Floor floor);

  /** Returns the masses that reach the floor. */
  MassBand masses(Floor floor);
}
