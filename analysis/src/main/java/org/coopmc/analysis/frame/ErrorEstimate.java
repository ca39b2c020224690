package org.coopmc.analysis.frame;

/**
 * An average of errors over histories.
 *
 * @param error the chance of a wrong decision
 * @param miss that chance given a one
 * @param falseAlarm that chance given a zero
 * @param standardError of the error, from sampling
 * @param latticeBound a bound on what a lattice changed in the error
 */
public record ErrorEstimate(
    double error, double miss, double falseAlarm, double standardError, double latticeBound) {
  /** Below this, dropped terms that underflowed may matter. */
  public static final double SMALLEST = 1e-290;
}
