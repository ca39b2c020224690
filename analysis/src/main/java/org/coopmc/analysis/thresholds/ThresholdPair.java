package org.coopmc.analysis.thresholds;

import java.util.Arrays;
import org.coopmc.analysis.frame.ErrorEstimate;

/** A pair of thresholds, and its error in each group of histories. Immutable. */
final class ThresholdPair {
  /** How many standard errors of a difference settle an order. */
  private static final double CLEARLY = 3;

  /** So many times the leader's error is out of the race, however much the groups scatter. */
  private static final double HOPELESS = 30;

  private final long relay;
  private final long fusion;
  private final double error;
  private final double[] byGroup;

  ThresholdPair(long relay, long fusion, double[] byGroup) {
    this.relay = relay;
    this.fusion = fusion;
    this.byGroup = byGroup;
    double sum = 0;
    for (double inGroup : byGroup) {
      sum += inGroup;
    }
    error = sum < ErrorEstimate.SMALLEST ? 0 : sum / byGroup.length;
  }

  long relay() {
    return relay;
  }

  long fusion() {
    return fusion;
  }

  /** Returns the mean of the groups; all that underflow tie at 0. */
  double error() {
    return error;
  }

  /**
   * Returns the most by which this may truly be ahead of the leader, as a share of the error. It is
   * negative if this is clearly behind. Differences are taken within each group, where the luck
   * that the two share cancels.
   */
  double mayGain(ThresholdPair leader) {
    if (error > HOPELESS * leader.error) {
      return -1;
    }
    if (error == 0) {
      return 0;
    }
    double[] gains = new double[byGroup.length];
    Arrays.setAll(gains, group -> (leader.byGroup[group] - byGroup[group]) / error);
    double mean = Arrays.stream(gains).sum() / gains.length;
    double squares = Arrays.stream(gains).map(gain -> (gain - mean) * (gain - mean)).sum();
    return mean + CLEARLY * Math.sqrt(squares / (gains.length * (gains.length - 1)));
  }
}
