package org.coopmc.optimization.solver;

import java.util.Arrays;
import java.util.List;

/**
 * Where a local solve ended, and why.
 *
 * @param status why it ended
 * @param point the variables, always within the bounds
 * @param value the objective there
 * @param violation the largest violation of a constraint there
 * @param multipliers Lagrange multipliers λ in the order of {@link Problem#constraints}: at a
 *     minimum ∇f = Σλ·∇c along every variable that is not at a bound, and λ ≥ 0 for an inequality
 * @param iterations the steps taken
 * @param evaluations the calls of the objective, those for finite differences included
 * @see LocalSolver
 * @since 0.1.0
 */
public record Solution(
    Status status,
    List<Double> point,
    double value,
    double violation,
    List<Double> multipliers,
    int iterations,
    long evaluations) {
  /** Copies the lists. */
  public Solution {
    point = List.copyOf(point);
    multipliers = List.copyOf(multipliers);
  }

  /** Returns the point as a new array. */
  public double[] x() {
    return point.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Tells whether the point is feasible and the solver could not improve it. */
  public boolean isMinimum() {
    return status == Status.CONVERGED || status == Status.STALLED;
  }

  static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
