package org.coopmc.channel;

import java.util.Arrays;

/**
 * The impulse response of one hop, whether from a formula, another simulator or a measurement.
 *
 * @see Hop#measured
 * @since 0.1.0
 */
@FunctionalInterface
public interface ChannelResponse {
  /**
   * Returns the mean count that a release causes some intervals later: per one sent on the first
   * hop, per molecule on the second.
   *
   * @param relay the relay that receives on the first hop, or releases on the second
   * @param lag the intervals since the release; 0 is the same interval
   */
  double tap(int relay, int lag);

  /**
   * Returns a response from a table, which is copied.
   *
   * @param taps indexed by relay, then lag; lags past the end of a row are 0
   */
  static ChannelResponse measured(double[][] taps) {
    double[][] table = Arrays.stream(taps).map(double[]::clone).toArray(double[][]::new);
    return (relay, lag) -> {
      if (relay >= table.length) {
        throw new InvalidInputException("the response has no taps for relay " + (relay + 1));
      }
      return lag < table[relay].length ? table[relay][lag] : 0;
    };
  }
}
