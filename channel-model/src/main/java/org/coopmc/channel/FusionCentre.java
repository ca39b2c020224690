package org.coopmc.channel;

import java.io.Serializable;

/**
 * The receiver that counts the relays' molecules and decides each bit.
 *
 * @param sphere where it counts
 * @param noise its mean background count in an interval, in each molecule type that it counts
 * @see Link
 * @since 0.1.0
 */
public record FusionCentre(Sphere sphere, double noise) implements Serializable {
  /** Checks that noise is not negative. */
  public FusionCentre {
    Checks.nonNegative("noise", noise);
  }
}
