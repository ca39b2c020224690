package org.coopmc.optimization.solver;

/**
 * Finds gradients for one solve: a function's own, or else finite differences that stay within the
 * bounds. They are of first order, at one evaluation a variable, until {@link #refine} asks for
 * second order, at two.
 */
final class Differentiator {
  // The square and cube roots of the unit roundoff balance truncation against rounding.
  private static final double FIRST_ORDER_STEP = 0x1p-26;
  private static final double SECOND_ORDER_STEP = 0x1p-18;

  private final Problem problem;
  private boolean differenced;
  private boolean secondOrder;
  private long evaluations;

  Differentiator(Problem problem) {
    this.problem = problem;
  }

  /** Moves to second order, and tells whether that changes anything. */
  boolean refine() {
    boolean changes = differenced && !secondOrder;
    secondOrder = true;
    return changes;
  }

  /** Returns how often the objective has been called. */
  long evaluations() {
    return evaluations;
  }

  Linearization linearize(EvaluatedPoint point) {
    double[][] jacobian = new double[point.constraints.length][];
    for (int i = 0; i < jacobian.length; i++) {
      jacobian[i] =
          gradient(problem.constraints().get(i).function(), point.x, point.constraints[i]);
    }
    SmoothFunction objective = problem.objective();
    SmoothFunction counted =
        x -> {
          evaluations++;
          return objective.value(x);
        };
    double[] gradient =
        objective
            .gradient(point.x)
            .map(this::checked)
            .orElseGet(() -> gradient(counted, point.x, point.value));
    return new Linearization(point, gradient, jacobian);
  }

  private double[] checked(double[] gradient) {
    return Arguments.length("a gradient", gradient, problem.dimension()).clone();
  }

  private double[] gradient(SmoothFunction function, double[] x, double value) {
    return function.gradient(x).map(this::checked).orElseGet(() -> differences(function, x, value));
  }

  private double[] differences(SmoothFunction function, double[] x, double value) {
    differenced = true;
    double[] gradient = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double step = (secondOrder ? SECOND_ORDER_STEP : FIRST_ORDER_STEP) * (1 + Math.abs(x[i]));
      double above = Math.min(x[i] + step, problem.upper(i));
      double below = Math.max(x[i] - step, problem.lower(i));
      boolean roomAbove = above == x[i] + step || above - x[i] >= x[i] - below;
      double first = roomAbove ? above : below;
      double other = roomAbove ? below : above;
      double slope = quotient(function, x, value, i, first);
      if (!Double.isFinite(slope) && other != x[i]) {
        slope = quotient(function, x, value, i, other);
      } else if (secondOrder) {
        // A parabola through three points, all on one side if a bound is in the way.
        double second = Math.abs(other - x[i]) > step / 2 ? other : (x[i] + first) / 2;
        double change = quotient(function, x, value, i, second) - slope;
        double correction = change * (first - x[i]) / (first - second);
        slope += Double.isFinite(correction) ? correction : 0;
      }
      gradient[i] = slope;
    }
    return gradient;
  }

  private static double quotient(
      SmoothFunction function, double[] x, double value, int variable, double to) {
    if (to == x[variable]) {
      return 0;
    }
    double[] moved = x.clone();
    moved[variable] = to;
    return (function.value(moved) - value) / (to - x[variable]);
  }
}
