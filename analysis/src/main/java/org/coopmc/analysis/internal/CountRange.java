package org.coopmc.analysis.internal;

import java.util.Arrays;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Relaying;

/**
 * How large a count can get, whatever the history.
 *
 * @param peak its largest mean
 * @param jump the largest mean that one amplified molecule adds to it; 0 for a Poisson count
 */
record CountRange(double peak, double jump) {
  /** Returns the range of the fusion centre's count of all relays' molecules. */
  static CountRange ofTotal(Channel channel, Design design, Relaying relaying) {
    double peak = channel.fusionNoise();
    double jump = 0;
    if (relaying == Relaying.DECODE) {
      long[] allocation = design.allocation();
      for (int k = 0; k < allocation.length; k++) {
        peak += (double) allocation[k] * sum(channel.fusionTaps(k));
      }
    } else {
      double[] gains = design.gains(channel);
      for (int k = 0; k < gains.length; k++) {
        double[] taps = channel.fusionTaps(k);
        peak += gains[k] * sum(taps) * atRelay(channel, k).peak;
        jump = Math.max(jump, gains[k] * Arrays.stream(taps).max().orElse(0));
      }
    }
    return new CountRange(peak, jump);
  }

  /** Returns the range of the fusion centre's count of one decoding relay's molecules. */
  static CountRange ofReport(Channel channel, Design design, int relay) {
    double molecules = (double) design.allocation()[relay];
    return new CountRange(channel.fusionNoise() + molecules * sum(channel.fusionTaps(relay)), 0);
  }

  /** Returns the range of a relay's own count. */
  static CountRange atRelay(Channel channel, int relay) {
    return new CountRange(channel.relayNoise(relay) + sum(channel.relayTaps(relay)), 0);
  }

  /**
   * Returns a count that is reached with at most the given chance, by Chernoff's bound on ln
   * E[e^(θs)] ≤ peak·(e^(jump·(e^θ − 1)) − 1)/jump.
   */
  double reach(double chance) {
    double logChance = Math.log(chance);
    double best = Double.POSITIVE_INFINITY;
    // Above the best θ of a normal count with the same variance, the bound only gets worse.
    double start = Math.min(8, Math.sqrt(-2 * logChance / (peak * (1 + jump))));
    for (double theta = start; theta > 0; theta *= 0.8) {
      double growth = Math.expm1(theta);
      double cumulant = peak * (jump > 0 ? Math.expm1(jump * growth) / jump : growth);
      double bound = (cumulant - logChance) / theta;
      if (bound >= best && best < Double.POSITIVE_INFINITY) {
        break;
      }
      best = bound < best ? bound : best;
    }
    return peak > 0 ? Math.ceil(best) : 1;
  }

  private static double sum(double[] taps) {
    double sum = 0;
    for (double tap : taps) {
      sum += tap;
    }
    return sum;
  }
}
