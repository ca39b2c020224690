package org.coopmc.analysis.ratios;

/** A way to find the errors of comparing a sum of independent terms with a threshold. */
public interface RatioSum {
  /**
   * The errors of the comparison.
   *
   * @param latticeBound how much a lattice changed P1·miss + (1 − P1)·falseAlarm; 0 without one
   */
  record Errors(double miss, double falseAlarm, double latticeBound) {}

  /**
   * Returns the errors for the first {@code count} terms, none of which may be empty.
   *
   * @param negligible a change in the errors that is not worth any work
   */
  Errors errors(RatioLaw[] terms, int count, double negligible);
}
