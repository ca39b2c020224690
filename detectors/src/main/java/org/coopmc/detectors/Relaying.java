package org.coopmc.detectors;

import java.util.Arrays;
import org.coopmc.channel.Channel;

/**
 * What a relay releases in answer to its count.
 *
 * @since 0.1.0
 */
public enum Relaying {
  /** Decode and forward: its allocation if the count reaches its threshold, else nothing. */
  DECODE,

  /** Amplify and forward: the count times its gain. */
  AMPLIFY;

  /**
   * Tells whether relays make decisions, which then need thresholds and belong to the history.
   *
   * @since 0.2.0
   */
  public boolean decides() {
    return switch (this) {
      case DECODE -> true;
      case AMPLIFY -> false;
    };
  }

  /**
   * Returns the molecules that each relay releases for a unit of its {@link #response}.
   *
   * @since 0.2.0
   */
  public double[] amounts(Channel channel, Design design) {
    return switch (this) {
      case DECODE -> Arrays.stream(design.allocation()).asDoubleStream().toArray();
      case AMPLIFY -> design.gains(channel);
    };
  }

  /**
   * Returns a relay's response to a count: its decision as 0 or 1, or else the count itself.
   *
   * @since 0.2.0
   */
  public long response(long count, long threshold) {
    return switch (this) {
      // The sign bit, which spares a branch that the processor could not predict.
      case DECODE -> (threshold - 1 - count) >>> 63;
      case AMPLIFY -> count;
    };
  }
}
