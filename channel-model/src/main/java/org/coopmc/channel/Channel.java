package org.coopmc.channel;

import java.io.Serializable;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.coopmc.channel.internal.Checks;

/**
 * A link as the count model sees it: taps, noise and the statistics of the bits. Immutable.
 *
 * <p>Every count is an independent Poisson variable. Relay k's mean in interval j is Σ_i
 * W[i]·g_k[j−i] plus its noise, for bits W. The fusion centre's mean from relay k is Σ_i
 * R_k[i]·h_k[j−i], for releases R_k. The taps span the whole frame, since their tail decays only as
 * lag^(−3/2).
 */
public final class Channel implements Serializable {
  private static final long serialVersionUID = 1;

  private final Link link;
  private final boolean geometric;
  private final double[][] relayTaps;
  private final double[][] fusionTaps;

  private Channel(Link link, boolean geometric, double[][] relayTaps, double[][] fusionTaps) {
    this.link = link;
    this.geometric = geometric;
    this.relayTaps = relayTaps;
    this.fusionTaps = fusionTaps;
  }

  /**
   * Returns the channel of a link. Costs one evaluation for each relay, symbol and sample.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public static Channel of(Link link) {
    return new Channel(
        link, true, tabulate(link, link.firstHop()), tabulate(link, link.secondHop()));
  }

  /** Returns this channel with other taps g, and so without a {@link #geometry}. */
  public Channel withFirstHop(ChannelResponse response) {
    return new Channel(link, false, tabulate(link, response), fusionTaps);
  }

  /** Returns this channel with other taps h, and so without a {@link #geometry}. */
  public Channel withSecondHop(ChannelResponse response) {
    return new Channel(link, false, relayTaps, tabulate(link, response));
  }

  /** Returns the link that explains the taps, or nothing if a hop's taps were replaced. */
  public Optional<Link> geometry() {
    return geometric ? Optional.of(link) : Optional.empty();
  }

  /** Returns the number of relays (K). */
  public int relays() {
    return relayTaps.length;
  }

  /** Returns the number of symbols in a frame (L), which is also the number of taps. */
  public int symbols() {
    return link.transmitter().symbols();
  }

  /** Returns the probability that a bit is a one. */
  public double p1() {
    return link.transmitter().p1();
  }

  /** Returns a copy of g_k by lag: the mean count at a relay for a one sent. */
  public double[] relayTaps(int relay) {
    return relayTaps[relay].clone();
  }

  /** Returns a copy of h_k by lag: the fusion centre's mean count for a molecule from a relay. */
  public double[] fusionTaps(int relay) {
    return fusionTaps[relay].clone();
  }

  /** Returns a relay's mean background count in an interval. */
  public double relayNoise(int relay) {
    return link.relays().get(relay).noise();
  }

  /** Returns the fusion centre's mean background count in an interval, in each molecule type. */
  public double fusionNoise() {
    return link.fusion().noise();
  }

  /** Returns a relay's count in an interval, noise included, averaged over positions and frames. */
  public double meanRelayCount(int relay) {
    int symbols = symbols();
    double sum = 0;
    for (int lag = 0; lag < symbols; lag++) {
      sum += (symbols - lag) * relayTaps[relay][lag];
    }
    return p1() * sum / symbols + relayNoise(relay);
  }

  private static double[][] tabulate(Link link, ChannelResponse response) {
    double[][] taps = new double[link.relays().size()][link.transmitter().symbols()];
    for (int relay = 0; relay < taps.length; relay++) {
      for (int lag = 0; lag < taps[relay].length; lag++) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException("interrupted while computing the taps");
        }
        taps[relay][lag] = Checks.nonNegative("a tap", response.tap(relay, lag));
      }
    }
    return taps;
  }
}
