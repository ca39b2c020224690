package org.coopmc.channel;

/**
 * The law that analysis gives a count. Both models take different counts as independent. Detectors
 * assume Poisson counts whichever is chosen, and simulation follows its engine.
 *
 * @see Channel#withCounts
 * @since 0.2.0
 */
public enum CountModel {
  /** A Poisson variable with the right mean. It needs only the taps. */
  POISSON,

  /** Poisson noise plus what each released molecule adds, by {@link Hop#sightings}. */
  PHYSICAL
}
