package org.coopmc.detectors.likelihood;

import java.util.Arrays;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;
import org.coopmc.numerics.Convolution;
import org.jspecify.annotations.Nullable;

/**
 * The constants of a link whose relays amplify and forward. Immutable, and shared by threads.
 *
 * @see AmplifiedSum
 * @since 0.2.0
 */
public final class AmplifyingLink {
  /** A signal that stands for one tending to 0, yet can be divided by any background. */
  private static final double FAINT_SIGNAL = 1e-200;

  final int symbols;
  final double fusionNoise;
  final double[] relayNoise;
  final double[][] relayTaps;

  /** α_k·h_k: the fusion centre's mean count by lag, for one molecule that relay k counts. */
  final double[][] jumps;

  /** The fusion centre's mean count by lag, over both hops, for a one sent. */
  private final double[] response;

  /** Its mean count by position, from noise alone. */
  private final double[] noise;

  /** Tabulated on first use, since a rule that needs only mean counts has no use for them. */
  private @Nullable JumpRates rates;

  /** Gathers the constants, in K·L²/2 steps. */
  public AmplifyingLink(Channel channel, Design design) {
    this(channel, design, channel.symbols());
  }

  /** Gathers the constants for only the first symbols of a frame. */
  public AmplifyingLink(Channel channel, Design design, int symbols) {
    int relays = channel.relays();
    double[] gains = design.gains(channel);
    this.symbols = symbols;
    fusionNoise = channel.fusionNoise();
    relayNoise = new double[relays];
    relayTaps = new double[relays][];
    jumps = new double[relays][];
    response = new double[symbols];
    noise = new double[symbols];
    for (int k = 0; k < relays; k++) {
      relayNoise[k] = channel.relayNoise(k);
      relayTaps[k] = Arrays.copyOf(channel.relayTaps(k), symbols);
      jumps[k] = Arrays.copyOf(channel.fusionTaps(k), symbols);
      for (int lag = 0; lag < symbols; lag++) {
        jumps[k][lag] *= gains[k];
        Convolution.add(response, lag, jumps[k][lag], relayTaps[k]);
        noise[lag] += relayNoise[k] * jumps[k][lag];
      }
    }
    noise[0] += fusionNoise;
    for (int position = 1; position < symbols; position++) {
      noise[position] += noise[position - 1];
    }
  }

  /**
   * Returns m1 − m0: the mean count that a one adds at the fusion centre at once. It is never quite
   * 0, so that a threshold on the count takes its limit, s ≥ m0 and s > 0, where the likelihoods
   * would tie.
   */
  public double signal() {
    return Math.max(response[0], FAINT_SIGNAL);
  }

  /** Returns m0: the fusion centre's mean count after the given bits, if a zero follows. */
  public double background(BitHistory past) {
    int now = past.position();
    double sum = noise[now];
    for (int i = 0; i < past.ones(); i++) {
      sum += response[now - past.one(i)];
    }
    return sum;
  }

  synchronized JumpRates rates() {
    if (rates == null) {
      rates = new JumpRates(this);
    }
    return rates;
  }

  /** Returns an empty history for a frame of this link. */
  public BitHistory newHistory() {
    return new BitHistory(symbols);
  }
}
