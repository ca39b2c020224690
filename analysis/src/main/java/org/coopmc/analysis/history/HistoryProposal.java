package org.coopmc.analysis.history;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.coopmc.channel.Channel;

/**
 * The law from which the recent past is sampled. Immutable.
 *
 * <p>A small error comes mostly from rare histories: those with far more or far less interference
 * than usual, or with a relay's mistake just before. So the bits come from a mixture of the true
 * law and a ladder of exponential tilts, logit q_l = logit P1 ± θ·(the taps at lag l), whose last
 * rungs give all ones and all zeros. The relays' decisions come from a mixture of the true law and
 * laws in which the unlikelier decision has a floor. The true laws keep a share, which bounds the
 * importance weights (Hesterberg, "Weighted average importance sampling and defensive mixture
 * distributions", Technometrics 37, 1995).
 */
public final class HistoryProposal {
  private static final int SHORTEST_WINDOW = 32;
  private static final int LONGEST_WINDOW = 256;
  private static final int MAX_RUNGS = 16;

  /** A tilt of the log-odds by this much all but fixes a bit. */
  private static final double SATURATED = 4;

  private static final double TRUE_BITS_SHARE = 0.4;
  private static final double[] DECISION_WEIGHTS = {0.9, 0.07, 0.03};

  /** The part of each law's first weight that adapting never takes away. */
  private static final double KEPT = 0.3;

  final double p1;

  /** By lag − 1 and law: the chance of a one, and of a zero. */
  final double[][] ones;

  final double[][] zeros;

  /** By lag − 1 and law: the least chance of a relay's unlikelier decision. */
  final double[][] surpriseFloors;

  final double[] bitWeights;
  final double[] decisionWeights;

  public HistoryProposal(Channel channel) {
    p1 = channel.p1();
    int lags = window(channel);
    double[] first = shape(channel::relayTaps, channel.relays(), lags);
    double[] second = shape(channel::fusionTaps, channel.isDirect() ? 0 : channel.relays(), lags);
    double[] direction = new double[lags];
    Arrays.setAll(direction, lag -> Math.max(first[lag], second[lag]));
    double logOdds = Math.log(p1 / (1 - p1));
    double[] tilts = tilts(direction, logOdds);
    ones = new double[lags][tilts.length];
    zeros = new double[lags][tilts.length];
    surpriseFloors = new double[lags][];
    for (int lag = 0; lag < lags; lag++) {
      for (int law = 0; law < tilts.length; law++) {
        double tilted = logOdds + tilts[law] * direction[lag];
        ones[lag][law] = 1 / (1 + Math.exp(-tilted));
        zeros[lag][law] = 1 / (1 + Math.exp(tilted));
      }
      surpriseFloors[lag] =
          new double[] {0, 0.3 * second[lag] / channel.relays(), 0.5 * second[lag]};
    }
    bitWeights = firstBitWeights(tilts.length);
    decisionWeights = DECISION_WEIGHTS;
  }

  private HistoryProposal(HistoryProposal laws, double[] bitWeights, double[] decisionWeights) {
    p1 = laws.p1;
    ones = laws.ones;
    zeros = laws.zeros;
    surpriseFloors = laws.surpriseFloors;
    this.bitWeights = bitWeights;
    this.decisionWeights = decisionWeights;
  }

  /**
   * Returns how many symbols count as recent. Older ones follow the true law, so the window reaches
   * back, within limits, until they move the relays' counts by less than a molecule.
   */
  public static int window(Channel channel) {
    double[] taps = summed(channel::relayTaps, channel.relays(), channel.symbols() - 1);
    int window = taps.length;
    double squares = 0;
    for (; window > SHORTEST_WINDOW && squares < 1; window--) {
      squares += taps[window - 1] * taps[window - 1];
    }
    return Math.min(squares < 1 ? window : window + 1, LONGEST_WINDOW);
  }

  /** Returns this proposal with weight moved to the laws that were credited with the error. */
  public HistoryProposal adapted(double[] bitCredits, double[] decisionCredits) {
    if (!(Arrays.stream(bitCredits).sum() >= Double.MIN_NORMAL)) {
      return this;
    }
    return new HistoryProposal(
        this,
        blend(firstBitWeights(bitWeights.length), bitCredits),
        blend(DECISION_WEIGHTS, decisionCredits));
  }

  private static double[] blend(double[] first, double[] credits) {
    double total = Arrays.stream(credits).sum();
    double[] weights = new double[first.length];
    Arrays.setAll(weights, law -> KEPT * first[law] + (1 - KEPT) * (credits[law] / total));
    return weights;
  }

  private static double[] firstBitWeights(int laws) {
    double[] weights = new double[laws];
    Arrays.fill(weights, (1 - TRUE_BITS_SHARE) / (laws - 1));
    weights[0] = TRUE_BITS_SHARE;
    return weights;
  }

  /** Returns 0, ±1, ±2, ±4 and so on, until even the weakest lag is saturated. */
  private static double[] tilts(double[] direction, double logOdds) {
    double weakest = Arrays.stream(direction).filter(tap -> tap > 0).min().orElse(1);
    double needed = (SATURATED + (Double.isFinite(logOdds) ? Math.abs(logOdds) : 0)) / weakest;
    int rungs = Math.min(MAX_RUNGS, Math.getExponent(needed) + 2);
    double[] tilts = new double[2 * rungs + 1];
    for (int rung = 0; rung < rungs; rung++) {
      tilts[2 * rung + 1] = 1 << rung;
      tilts[2 * rung + 2] = -(1 << rung);
    }
    return tilts;
  }

  /** Returns a hop's {@link #summed} taps, scaled to a peak of 1. */
  private static double[] shape(IntFunction<double[]> taps, int relays, int lags) {
    double[] sum = summed(taps, relays, lags);
    double peak = Arrays.stream(sum).max().orElse(0);
    return peak > 0 ? Arrays.stream(sum).map(tap -> tap / peak).toArray() : sum;
  }

  /** Returns a hop's taps from lag 1 on, summed over the relays. */
  private static double[] summed(IntFunction<double[]> taps, int relays, int lags) {
    double[] sum = new double[lags];
    for (int k = 0; k < relays; k++) {
      double[] row = taps.apply(k);
      Arrays.setAll(sum, lag -> sum[lag] + row[lag + 1]);
    }
    return sum;
  }
}
