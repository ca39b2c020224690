package org.coopmc.optimization.solver;

import java.util.Arrays;

/** A point with the gradients of the objective and the constraints there. */
final class Linearization {
  final EvaluatedPoint point;
  final double[] gradient;
  final double[][] jacobian;

  Linearization(EvaluatedPoint point, double[] gradient, double[][] jacobian) {
    this.point = point;
    this.gradient = gradient;
    this.jacobian = jacobian;
  }

  boolean isFinite() {
    return Vectors.isFinite(gradient) && Arrays.stream(jacobian).allMatch(Vectors::isFinite);
  }

  /** Returns ∇f − Σλ·∇c. */
  double[] lagrangianGradient(double[] multipliers) {
    double[] sum = gradient.clone();
    for (int i = 0; i < jacobian.length; i++) {
      Vectors.addTo(sum, -multipliers[i], jacobian[i]);
    }
    return sum;
  }
}
