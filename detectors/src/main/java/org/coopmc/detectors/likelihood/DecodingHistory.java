package org.coopmc.detectors.likelihood;

import java.util.Arrays;
import org.coopmc.numerics.Convolution;
import org.coopmc.numerics.PoissonTails;

/**
 * What the past bits and relay decisions imply for the present symbol: each relay's chance of
 * deciding "one", and the interference at the fusion centre. Not thread-safe.
 */
public final class DecodingHistory {
  private final DecodingLink link;
  private final double[][] relayMeans;
  private final double[][] interference;
  private final PoissonTails[] givenZero;
  private final PoissonTails[] givenOne;
  private int position;

  /** The means are kept up to date before this position. */
  private int end;

  /** Creates a history at the start of a frame. */
  public DecodingHistory(DecodingLink link) {
    this.link = link;
    int relays = link.relays();
    relayMeans = new double[relays][];
    interference = new double[relays][link.symbols];
    givenZero = new PoissonTails[relays];
    givenOne = new PoissonTails[relays];
    for (int k = 0; k < relays; k++) {
      int leader = link.hearsLike[k];
      relayMeans[k] = leader == k ? new double[link.symbols] : relayMeans[leader];
      givenZero[k] = leader == k ? new PoissonTails() : givenZero[leader];
      givenOne[k] = leader == k ? new PoissonTails() : givenOne[leader];
    }
    reset();
  }

  /** Returns to the start of a frame. */
  public void reset() {
    for (int k = 0; k < relayMeans.length; k++) {
      Arrays.fill(relayMeans[k], link.relayNoise[k]);
      Arrays.fill(interference[k], 0);
    }
    position = 0;
    end = link.symbols;
    updateRelays();
  }

  /**
   * Becomes a copy of another history of the same link, which will be pushed no further than the
   * given position. Copying and pushing then cost nothing for the rest of the frame.
   */
  public void branchFrom(DecodingHistory trunk, int last) {
    position = trunk.position;
    end = last + 1;
    for (int k = 0; k < relayMeans.length; k++) {
      System.arraycopy(trunk.interference[k], position, interference[k], position, end - position);
      if (link.hearsLike[k] == k) {
        System.arraycopy(trunk.relayMeans[k], position, relayMeans[k], position, end - position);
        givenZero[k].set(trunk.givenZero[k]);
        givenOne[k].set(trunk.givenOne[k]);
      }
    }
  }

  /** Adds a symbol to the past: its bit, and the relays' decisions as a bit mask. */
  public void push(boolean bit, long relayDecisions) {
    int now = Counts.inFrame(position, link.symbols);
    for (int k = 0; k < relayMeans.length; k++) {
      if (bit && link.hearsLike[k] == k) {
        Convolution.add(relayMeans[k], now, end, 1, link.relayTaps[k]);
      }
      if ((relayDecisions >>> k & 1) != 0) {
        Convolution.add(interference[k], now, end, 1, link.reportTaps[k]);
      }
    }
    if (++position < end) {
      updateRelays();
    }
  }

  /**
   * Returns p_k(b) for each relay: its chances of deciding "one" and "zero", given the present bit.
   * The array and its entries are live: they follow this history, and must not be changed.
   */
  public PoissonTails[] relayOdds(boolean bit) {
    return bit ? givenOne : givenZero;
  }

  /** Returns the mean count in one relay's own molecule type if it is silent now, with noise. */
  public double background(int relay) {
    return interference(relay) + link.fusionNoise;
  }

  /** Returns I_k: the mean count from one relay's earlier releases. */
  public double interference(int relay) {
    return interference[relay][Counts.inFrame(position, link.symbols)];
  }

  /** Returns the mean count in a shared molecule type if all relays are silent now, with noise. */
  public double totalBackground() {
    int now = Counts.inFrame(position, link.symbols);
    double sum = link.fusionNoise;
    for (double[] fromRelay : interference) {
      sum += fromRelay[now];
    }
    return sum;
  }

  private void updateRelays() {
    for (int k = 0; k < relayMeans.length; k++) {
      if (link.hearsLike[k] == k) {
        double mean = relayMeans[k][position];
        givenZero[k].set(link.thresholds[k], mean);
        givenOne[k].set(link.thresholds[k], mean + link.relayTaps[k][0]);
      }
    }
  }
}
