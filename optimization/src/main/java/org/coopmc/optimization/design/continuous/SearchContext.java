package org.coopmc.optimization.design.continuous;

import org.coopmc.optimization.design.scoring.Scorer;
import org.coopmc.optimization.design.scoring.SearchProblem;
import org.coopmc.optimization.design.scoring.SearchProgress;
import org.coopmc.optimization.design.scoring.SearchWork;
import org.coopmc.optimization.design.thresholds.ThresholdSearch;
import org.coopmc.optimization.solver.GlobalSearch;

/**
 * What the stages of a global search share.
 *
 * @param rough the error on few histories, for exploring
 * @param fine the error that decides; where that is cheap, the very same scorer
 * @param globalSearch the general solver, with its seed and threads
 */
public record SearchContext(
    SearchProblem problem,
    ThresholdSearch thresholds,
    Scorer rough,
    Scorer fine,
    GlobalSearch globalSearch,
    long seed,
    SearchWork work,
    SearchProgress progress) {
  /** Tells whether exploring and deciding use the same error. */
  public boolean hasOneScorer() {
    return rough.equals(fine);
  }
}
