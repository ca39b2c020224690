package org.coopmc.optimization.solver;

/**
 * Finds a minimum near a start.
 *
 * @see Sqp
 * @since 0.1.0
 */
@FunctionalInterface
public interface LocalSolver {
  /**
   * Solves from a start, which is first moved within the bounds and need not be feasible. Failure
   * to converge is a {@link Status}, not an exception. Several threads may call this at once.
   */
  Solution solve(Problem problem, double... start);
}
