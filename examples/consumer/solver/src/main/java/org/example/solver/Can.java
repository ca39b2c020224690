package org.example.solver;

import org.coopmc.optimization.solver.Problem;
import org.coopmc.optimization.solver.Solution;
import org.coopmc.optimization.solver.Sqp;
import org.jspecify.annotations.NullMarked;

/** Uses the optimiser on a problem without molecules: the can of least surface for its volume. */
@NullMarked
final class Can {
  private Can() {}

  /** Returns the best radius and height. */
  static Solution holding(double volume) {
    Problem problem =
        Problem.minimize(2, x -> 2 * Math.PI * x[0] * (x[0] + x[1]))
            .within(0.01, 100)
            .subjectToZero(x -> Math.PI * x[0] * x[0] * x[1] - volume);
    return Sqp.create().solve(problem, 1, 1);
  }
}
