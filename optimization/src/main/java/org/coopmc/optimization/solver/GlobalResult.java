package org.coopmc.optimization.solver;

import java.util.List;

/**
 * What a {@link GlobalSearch} found.
 *
 * @param best the lowest feasible point at which a solve ended, or else the least infeasible; its
 *     status says how that solve ended
 * @param minima the distinct points that are {@linkplain Solution#isMinimum minima}, lowest first
 * @param localSolves the local solves that the filters let through
 * @param evaluations the calls of the objective, by those solves and for trial points
 * @see GlobalSearch
 * @since 0.1.0
 */
public record GlobalResult(
    Solution best, List<Solution> minima, int localSolves, long evaluations) {
  /** Copies the list. */
  public GlobalResult {
    minima = List.copyOf(minima);
  }
}
