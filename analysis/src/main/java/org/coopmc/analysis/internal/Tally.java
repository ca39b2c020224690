package org.coopmc.analysis.internal;

import java.util.List;

/**
 * Weighted sums of errors over a batch of histories. Mutable while the batch is filled.
 *
 * <p>Batches are independent, so their scatter gives an honest standard error, whatever the
 * stratification within each.
 */
final class Tally {
  private double miss;
  private double falseAlarm;
  private double latticeBound;
  private double share;

  /** Adds the last errors, with a weight and with the share of the batch that they stand for. */
  void add(SymbolErrors errors, double weight, double standsFor) {
    miss += weight * errors.misses[0];
    falseAlarm += weight * errors.falseAlarms[0];
    latticeBound += weight * errors.latticeBound();
    share += standsFor;
  }

  /** Adds another tally's sums. */
  void add(Tally other) {
    miss += other.miss;
    falseAlarm += other.falseAlarm;
    latticeBound += other.latticeBound;
    share += other.share;
  }

  /** Returns the average over the batches. One batch is taken to be exact. */
  static Estimate average(List<Tally> batches, double p1) {
    Tally total = new Tally();
    batches.forEach(total::add);
    double sum = total.error(p1);
    double squares = 0;
    if (batches.size() > 1 && sum > 0) {
      for (Tally batch : batches) {
        // Relative to the sum, since the square of a tiny error would underflow.
        double residual = batch.error(p1) / sum - batch.share / total.share;
        squares += residual * residual * batches.size() / (batches.size() - 1);
      }
    }
    return new Estimate(
        Math.min(1, sum / total.share),
        Math.min(1, total.miss / total.share),
        Math.min(1, total.falseAlarm / total.share),
        Math.sqrt(squares) * sum / total.share,
        total.latticeBound / total.share);
  }

  private double error(double p1) {
    return p1 * miss + (1 - p1) * falseAlarm;
  }
}
