package org.coopmc.channel;

import java.io.Serializable;

/**
 * A point source that sends frames of independent bits by on-off keying.
 *
 * @param position where it releases, in metres
 * @param molecules how many (S0) it releases for a one
 * @param p1 the probability of a one
 * @param symbols the bits (L) in a frame; each frame starts in an empty medium
 * @see Link
 * @since 0.1.0
 */
public record Transmitter(Vector3 position, long molecules, double p1, int symbols)
    implements Serializable {
  /** Checks the values against {@link Limits}. */
  public Transmitter {
    Checks.between("molecules", molecules, 1, Limits.MOLECULES);
    Checks.probability("p1", p1);
    Checks.between("symbols", symbols, 1, Limits.SYMBOLS);
  }
}
