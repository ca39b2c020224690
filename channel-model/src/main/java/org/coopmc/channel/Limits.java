package org.coopmc.channel;

/**
 * The largest link that coopmc accepts.
 *
 * @since 0.1.0
 */
public final class Limits {
  /** Relays in a link. Their decisions on one symbol fit a {@code long}. */
  public static final int RELAYS = 64;

  /** Symbols in a frame. */
  public static final int SYMBOLS = 10_000;

  /** Samples by one receiver in one interval. */
  public static final int SAMPLES = 1_000;

  /** Molecules in one release. */
  public static final long MOLECULES = 1_000_000_000L;

  private Limits() {}
}
