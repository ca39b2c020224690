package org.coopmc.analysis.internal;

import org.coopmc.numerics.Interrupts;

/**
 * The chances of a miss and of a false alarm on the symbol that follows a past, for each of some
 * fusion thresholds. Not thread-safe.
 */
abstract class SymbolErrors {
  /** Pr("zero" | a one was sent), by fusion threshold. */
  final double[] misses;

  /** Pr("one" | a zero was sent), by fusion threshold. */
  final double[] falseAlarms;

  /** A smaller error than this need only be accurate beside this, as it joins such a sum. */
  double yardstick;

  final double p1;
  private final Past past;

  SymbolErrors(Past past, double p1, int thresholds) {
    this.past = past;
    this.p1 = p1;
    misses = new double[thresholds];
    falseAlarms = new double[thresholds];
  }

  /** Fills in the misses and false alarms, summing each directly. */
  abstract void compute();

  /** Returns a bound on what a lattice changed in the last error; 0 if none was used. */
  double latticeBound() {
    return 0;
  }

  /** Computes the errors for the history that the past holds now. */
  final void evaluate() {
    Interrupts.check();
    compute();
  }

  final Past past() {
    return past;
  }

  final int thresholds() {
    return misses.length;
  }

  final double error(int threshold) {
    return p1 * misses[threshold] + (1 - p1) * falseAlarms[threshold];
  }
}
