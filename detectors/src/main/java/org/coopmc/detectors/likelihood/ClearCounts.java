package org.coopmc.detectors.likelihood;

import java.util.Arrays;
import org.coopmc.numerics.PoissonLaw;
import org.coopmc.numerics.PoissonTails;

/**
 * Proves that a total count from decoding relays speaks clearly for one bit, in a step for each
 * relay. Most counts do, and their likelihoods would take a convolution for each.
 *
 * <p>A likelihood is at least one of its terms: that of the likeliest relay decisions. It is at
 * most G(z)/z^count for any z &gt; 0, where G is its generating function. Immutable.
 */
final class ClearCounts {
  /** No relay's weight e^(signal·(z − 1)) passes e to this power, so underflow cannot matter. */
  private static final double STEEPEST = 200;

  private static final double SMALLEST_Z = 0.05;

  private final double[] signals;
  private final double total;
  private final double typical;
  private final double largest;

  ClearCounts(double[] signals) {
    this.signals = signals;
    total = Arrays.stream(signals).sum();
    typical = Arrays.stream(signals).map(signal -> signal * signal).sum() / total;
    largest = Arrays.stream(signals).max().orElseThrow();
  }

  /** Tells which bit a count is the more likely to speak for. */
  boolean leansToOne(long count, double background) {
    return (double) count > background + total / 2;
  }

  /** Returns a lower bound on ln(the likelihood of a bit over that of the other), or −∞. */
  double leastEvidence(long count, DecodingHistory history, boolean bit) {
    double background = history.totalBackground();
    double least = logLeast(count, background, history.relayOdds(bit));
    return total > 0 && least > Double.NEGATIVE_INFINITY
        ? least - logMost(count, background, history.relayOdds(!bit), bit)
        : Double.NEGATIVE_INFINITY;
  }

  private double logLeast(long count, double background, PoissonTails[] relays) {
    double chance = 1;
    double mean = background;
    for (int k = 0; k < signals.length; k++) {
      chance *= Math.max(relays[k].atLeast(), relays[k].below());
      mean += relays[k].atLeast() > relays[k].below() ? signals[k] : 0;
    }
    return Math.log(chance) + PoissonLaw.logMass(count, mean);
  }

  /** Takes a z at which about half of the relays err, for a count above the usual or below it. */
  private double logMost(long count, double background, PoissonTails[] relays, boolean above) {
    double errs = 0;
    for (int k = 0; k < signals.length; k++) {
      errs += signals[k] / total * (above ? relays[k].atLeast() : relays[k].below());
    }
    double reach = Math.min(Math.max(0, -Math.log(errs + 1e-9)) / typical, STEEPEST / largest);
    double z = above ? 1 + reach : Math.max(SMALLEST_Z, 1 - reach);
    double product = 1;
    for (int k = 0; k < signals.length; k++) {
      product *= relays[k].below() + relays[k].atLeast() * Math.exp(signals[k] * (z - 1));
    }
    return background * (z - 1)
        + Math.log(product + Double.MIN_NORMAL)
        - (double) count * Math.log(z);
  }
}
