package org.coopmc.analysis.internal;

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

  /** Brings the past to each history in turn, on a branch. */
  abstract void forEach(Past past, Visitor visitor);

  /** Returns the average error, by fusion threshold and then by group. */
  final double[][] average(SymbolErrors errors) {
    double[][] sums = new double[errors.thresholds()][groups()];
    forEach(
        errors.past(),
        (group, weight) -> {
          errors.evaluate();
          for (int i = 0; i < sums.length; i++) {
            sums[i][group] += weight * errors.error(i);
          }
        });
    return sums;
  }
}
