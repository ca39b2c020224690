package org.coopmc.analysis.internal;

import java.util.Arrays;

/** A fixed, weighted set of histories, over which an error is averaged. Immutable. */
abstract class Histories {
  /** What is done with each history. */
  @FunctionalInterface
  interface Visitor {
    /** Is called while the past holds the history. The weights of a group add up to about 1. */
    void visit(int group, double weight);
  }

  /** Returns the number of independent groups, each of which estimates the average by itself. */
  int groups() {
    return 1;
  }

  /** Returns how many symbols of a frame the histories and the symbols after them span. */
  abstract int symbols();

  /** Brings the past to each history in turn, on a branch. */
  abstract void forEach(Past past, Visitor visitor);

  /**
   * Returns the average error, by fusion threshold and then by group. Each group's weights are
   * scaled to a sum of 1, so that two designs with the same errors tie.
   */
  final double[][] average(SymbolErrors errors) {
    double[][] sums = new double[errors.thresholds()][groups()];
    double[] totals = new double[sums.length];
    double[] weights = new double[groups()];
    forEach(
        errors.past(),
        (group, weight) -> {
          errors.evaluate();
          weights[group] += weight;
          double least = Double.POSITIVE_INFINITY;
          for (int i = 0; i < sums.length; i++) {
            double error = weight * errors.error(i);
            sums[i][group] += error;
            totals[i] += error;
            least = Math.min(least, totals[i]);
          }
          errors.yardstick = least / weights.length;
        });
    for (double[] byGroup : sums) {
      Arrays.setAll(byGroup, group -> weights[group] > 0 ? byGroup[group] / weights[group] : 0);
    }
    return sums;
  }
}
