package org.coopmc.optimization.solver;

/**
 * Why a local solve ended.
 *
 * @see Solution
 * @since 0.1.0
 */
public enum Status {
  /** The constraints and the first-order (Karush–Kuhn–Tucker) conditions hold within tolerance. */
  CONVERGED,

  /**
   * The point is feasible and no step improves it, but the first-order conditions miss their
   * tolerance. That is usual at a kink, or where rounding hides the gradient.
   */
  STALLED,

  /** The iterations ran out. The point may be infeasible. */
  ITERATION_LIMIT,

  /** The constraints are violated and no step from here lessens that. Another start may succeed. */
  INFEASIBLE,

  /** A function was NaN or infinite at the start, or a gradient at the point returned. */
  NOT_FINITE
}
