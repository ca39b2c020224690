package org.coopmc.detectors.likelihood;

import java.util.Arrays;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Checks;
import org.coopmc.detectors.Design;
import org.coopmc.numerics.EqualGroups;

/**
 * The constants of a link whose relays decode and forward. Immutable, and shared by threads.
 *
 * @see DecodingHistory
 * @since 0.2.0
 */
public final class DecodingLink {
  final int symbols;
  final double fusionNoise;
  final long[] thresholds;
  final double[] relayNoise;
  final double[][] relayTaps;

  /** S_k·h_k: the fusion centre's mean count by lag, after relay k decides "one". */
  final double[][] reportTaps;

  /** For each relay, the first that hears the transmitter alike and has the same threshold. */
  final int[] hearsLike;

  /** Gathers the constants. */
  public DecodingLink(Channel channel, Design design) {
    int relays = channel.relays();
    Checks.onePerRelay("the design", design.relays(), relays);
    symbols = channel.symbols();
    fusionNoise = channel.fusionNoise();
    thresholds = design.relayThresholds();
    relayNoise = new double[relays];
    relayTaps = new double[relays][];
    reportTaps = new double[relays][];
    long[] allocation = design.allocation();
    for (int k = 0; k < relays; k++) {
      relayNoise[k] = channel.relayNoise(k);
      relayTaps[k] = channel.relayTaps(k);
      reportTaps[k] = channel.fusionTaps(k);
      for (int lag = 0; lag < symbols; lag++) {
        reportTaps[k][lag] *= (double) allocation[k];
      }
    }
    hearsLike =
        EqualGroups.leaders(
            relays,
            (a, b) ->
                thresholds[a] == thresholds[b]
                    && relayNoise[a] == relayNoise[b]
                    && EqualGroups.close(relayTaps[a], relayTaps[b]));
  }

  /** Returns the number of relays. */
  public int relays() {
    return thresholds.length;
  }

  /** Returns ν_k: the mean count that a relay's "one" adds at the fusion centre at once. */
  public double signal(int relay) {
    return reportTaps[relay][0];
  }

  /** Returns every relay's {@link #signal}. */
  public double[] signals() {
    double[] signals = new double[relays()];
    Arrays.setAll(signals, this::signal);
    return signals;
  }

  /** Returns the number of ways to say how many relays of each kind decide "one". */
  public double combinations() {
    return EqualGroups.combinations(leaders());
  }

  /** Returns, for each relay, the first that both hears and signals like it. */
  int[] leaders() {
    return EqualGroups.leaders(
        relays(),
        (a, b) -> hearsLike[a] == hearsLike[b] && EqualGroups.close(signal(a), signal(b)));
  }
}
