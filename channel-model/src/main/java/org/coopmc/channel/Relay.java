package org.coopmc.channel;

import java.io.Serializable;

/**
 * A receiver that counts the transmitter's molecules, and reports with its own from its centre.
 *
 * @param sphere where it counts
 * @param diffusion the diffusion coefficient of the molecules that it releases, in m²/s
 * @param noise its mean background count in an interval
 * @see Link
 * @since 0.1.0
 */
public record Relay(Sphere sphere, double diffusion, double noise) implements Serializable {
  /** Checks that diffusion is positive and noise not negative. */
  public Relay {
    Checks.positive("diffusion", diffusion);
    Checks.nonNegative("noise", noise);
  }
}
