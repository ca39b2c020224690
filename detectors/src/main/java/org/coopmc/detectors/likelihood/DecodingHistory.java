package org.coopmc.detectors.likelihood;

import java.util.Arrays;
import org.coopmc.detectors.checks.Counts;
import org.coopmc.numerics.Convolution;
import org.coopmc.numerics.PoissonTails;

/**
 * What the past bits and relay decisions imply for the present symbol: each relay's chance of
 * deciding "one", and the interference at the fusion centre. Not thread-safe.
 *
 * @see DecodingLink
 * @since 0.2.0
 */
public final class DecodingHistory {
  private final DecodingLink link;
  private final double[][] relayMeans;
  private final double[][] interference;
  private final PoissonTails[] givenZero;
  private final PoissonTails[] givenOne;

  /** Whether the odds are those of the present symbol. They cost more than a push, so they wait. */
  private boolean zeroIsCurrent;

  private boolean oneIsCurrent;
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
    forgetOdds();
  }

  /**
   * Becomes a copy of another history of the same link, which will be pushed no further than the
   * given position. Copying and pushing then cost nothing for the rest of the frame.
   */
  public void branchFrom(DecodingHistory trunk, int last) {
    position = trunk.position;
    end = last + 1;
    forgetOdds();
    for (int k = 0; k < relayMeans.length; k++) {
      System.arraycopy(trunk.interference[k], position, interference[k], position, end - position);
      if (link.hearsLike[k] == k) {
        System.arraycopy(trunk.relayMeans[k], position, relayMeans[k], position, end - position);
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
    position++;
    forgetOdds();
  }

  /**
   * Returns p_k(b) for each relay: its chances of deciding "one" and "zero", given the present bit.
   * Every call for a bit returns the same array, brought up to date; it must not be changed.
   */
  public PoissonTails[] relayOdds(boolean bit) {
    PoissonTails[] odds = bit ? givenOne : givenZero;
    if (!(bit ? oneIsCurrent : zeroIsCurrent)) {
      int now = Counts.inFrame(position, end);
      for (int k = 0; k < odds.length; k++) {
        if (link.hearsLike[k] == k) {
          odds[k].set(link.thresholds[k], relayMeans[k][now] + (bit ? link.relayTaps[k][0] : 0));
        }
      }
      oneIsCurrent |= bit;
      zeroIsCurrent |= !bit;
    }
    return odds;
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

  private void forgetOdds() {
    zeroIsCurrent = false;
    oneIsCurrent = false;
  }
}
