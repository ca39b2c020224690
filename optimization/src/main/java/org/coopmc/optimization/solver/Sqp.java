package org.coopmc.optimization.solver;

/**
 * Sequential quadratic programming, for smooth problems of up to a few hundred variables.
 * Immutable.
 *
 * <p>Each iteration solves a quadratic model under the linearised constraints, searches along its
 * answer for a fall in the ℓ1 merit function, and updates the model by damped BFGS (Nocedal and
 * Wright, Numerical Optimization, algorithm 18.3). Where the linearisations contradict each other
 * it takes the step that best lessens the violations. No function is ever called outside the
 * bounds.
 *
 * <p>For n variables and m constraints an iteration costs O(n³ + m·n²), and n or 2n calls of each
 * function that has no gradient of its own.
 *
 * @see GlobalSearch
 * @since 0.1.0
 */
public final class Sqp implements LocalSolver {
  private static final Sqp DEFAULTS = new Sqp(1e-6, 1e-8, 400);

  final double optimalityTolerance;
  final double constraintTolerance;
  final int maxIterations;

  private Sqp(double optimalityTolerance, double constraintTolerance, int maxIterations) {
    this.optimalityTolerance = Arguments.positive("the optimality tolerance", optimalityTolerance);
    this.constraintTolerance = Arguments.positive("the constraint tolerance", constraintTolerance);
    this.maxIterations = Arguments.atLeastOne("the iteration limit", maxIterations);
  }

  /** Returns a solver with the default settings. */
  public static Sqp create() {
    return DEFAULTS;
  }

  /**
   * Returns this solver with another limit on the first-order conditions (the Lagrangian's
   * gradient, and complementarity), relative to max(1, ‖∇f‖∞). The default is 1e-6.
   */
  public Sqp withOptimalityTolerance(double tolerance) {
    return new Sqp(tolerance, constraintTolerance, maxIterations);
  }

  /** Returns this solver with another absolute limit on each violation. The default is 1e-8. */
  public Sqp withConstraintTolerance(double tolerance) {
    return new Sqp(optimalityTolerance, tolerance, maxIterations);
  }

  /** Returns this solver with another limit on its iterations. The default is 400. */
  public Sqp withMaxIterations(int iterations) {
    return new Sqp(optimalityTolerance, constraintTolerance, iterations);
  }

  @Override
  public Solution solve(Problem problem, double... start) {
    return new SqpRun(this, problem, problem.admit("the start", start)).solve();
  }
}
