package org.coopmc.optimization.design;

import org.coopmc.optimization.solver.GlobalSearch;

/**
 * What the stages of a global search share.
 *
 * @param rough the error on few histories, for exploring
 * @param fine the error that decides; where that is cheap, the very same scorer
 * @param globalSearch the general solver, with its seed and threads
 */
record SearchContext(
    DesignProblem problem,
    Thresholds thresholds,
    Scorer rough,
    Scorer fine,
    GlobalSearch globalSearch,
    long seed,
    Effort effort) {
  /** Tells whether exploring and deciding use the same error. */
  boolean hasOneScorer() {
    return rough.equals(fine);
  }
}
