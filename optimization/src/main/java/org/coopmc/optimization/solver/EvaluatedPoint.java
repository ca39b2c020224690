package org.coopmc.optimization.solver;

import java.util.List;
import org.coopmc.optimization.solver.Problem.Constraint;

/** A point with the values of the objective and the constraints there. */
final class EvaluatedPoint {
  final double[] x;
  final double value;
  final double[] constraints;
  final double[] violations;

  EvaluatedPoint(Problem problem, double[] x) {
    List<Constraint> all = problem.constraints();
    this.x = x;
    value = problem.objective().value(x);
    constraints = new double[all.size()];
    violations = new double[all.size()];
    for (int i = 0; i < constraints.length; i++) {
      constraints[i] = all.get(i).function().value(x);
      violations[i] = all.get(i).violation(constraints[i]);
    }
  }

  boolean isFinite() {
    return Double.isFinite(value) && Vectors.isFinite(constraints);
  }

  double violation() {
    return Vectors.maxNorm(violations);
  }

  /** Returns the objective plus the weighted violations, or +∞ where a function is undefined. */
  double merit(double[] penalties) {
    return isFinite() ? value + Vectors.dot(penalties, violations) : Double.POSITIVE_INFINITY;
  }
}
