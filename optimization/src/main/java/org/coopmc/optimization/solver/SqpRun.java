package org.coopmc.optimization.solver;

import java.util.Optional;
import org.coopmc.numerics.Interrupts;
import org.coopmc.optimization.solver.Subproblem.Step;

/** The state of one solve by {@link Sqp}. */
final class SqpRun {
  /** The share of the predicted fall in merit that a step must deliver (Armijo's condition). */
  private static final double SUFFICIENT = 1e-4;

  /** A relative step below this is lost in the gradient's error. */
  private static final double SHORTEST = 1e-13;

  /** No step is longer than this multiple of 1 + ‖x‖∞, however flat the model. */
  private static final double LONGEST = 10;

  /** The first step knows no curvature; a long one would leap out of the start's basin. */
  private static final double LONGEST_FIRST = 0.1;

  private final Sqp settings;
  private final Problem problem;
  private final Differentiator differentiator;
  private final DampedBfgs hessian;
  private final double[] penalties;
  private double[] multipliers;
  private EvaluatedPoint point;
  private int iterations;
  private long evaluations = 1;

  SqpRun(Sqp settings, Problem problem, double[] start) {
    this.settings = settings;
    this.problem = problem;
    differentiator = new Differentiator(problem);
    hessian = new DampedBfgs(start.length);
    penalties = new double[problem.constraints().size()];
    multipliers = new double[penalties.length];
    point = new EvaluatedPoint(problem, start);
  }

  Solution solve() {
    Status status = point.isFinite() ? iterate() : Status.NOT_FINITE;
    return new Solution(
        status,
        Solution.boxed(point.x),
        point.value,
        point.violation(),
        Solution.boxed(multipliers),
        iterations,
        evaluations + differentiator.evaluations());
  }

  private Status iterate() {
    Linearization here = differentiator.linearize(point);
    double meritAtReset = Double.POSITIVE_INFINITY;
    while (here.isFinite()) {
      Interrupts.check();
      Subproblem model = new Subproblem(problem, here);
      Optional<Step> step = model.solve(hessian);
      step.ifPresent(found -> multipliers = found.multipliers);
      if (isFeasible() && isStationary(here)) {
        return Status.CONVERGED;
      }
      if (iterations == settings.maxIterations) {
        return Status.ITERATION_LIMIT;
      }
      if (step.isPresent() && advance(here, step.get(), model.predictedViolations(step.get()))) {
        Linearization next = differentiator.linearize(point);
        hessian.update(
            Vectors.plus(point.x, -1, here.point.x),
            Vectors.plus(
                next.lagrangianGradient(multipliers), -1, here.lagrangianGradient(multipliers)));
        here = next;
        iterations++;
      } else if (differentiator.refine()) {
        here = differentiator.linearize(point);
      } else {
        // Blame the Hessian, unless forgetting it last time gained next to nothing.
        double merit = point.merit(penalties);
        double gain = Math.abs(meritAtReset - merit) / (1 + Math.abs(merit));
        if (gain < settings.optimalityTolerance || !hessian.reset()) {
          return isFeasible() ? Status.STALLED : Status.INFEASIBLE;
        }
        meritAtReset = merit;
      }
    }
    return Status.NOT_FINITE;
  }

  private boolean isFeasible() {
    return point.violation() <= settings.constraintTolerance;
  }

  private boolean isStationary(Linearization here) {
    double[] residual = here.lagrangianGradient(multipliers);
    double worst = 0;
    for (int j = 0; j < residual.length; j++) {
      // A bound takes up the part of the gradient that presses on it.
      double room = residual[j] > 0 ? point.x[j] - problem.lower(j) : problem.upper(j) - point.x[j];
      worst = Math.max(worst, Math.abs(residual[j]) * Math.min(1, room));
    }
    for (int i = 0; i < multipliers.length; i++) {
      worst = Math.max(worst, Math.abs(multipliers[i] * point.constraints[i]));
    }
    return worst <= settings.optimalityTolerance * Math.max(1, Vectors.maxNorm(here.gradient));
  }

  /** Backtracks along a step until the merit falls enough, and tells whether it did. */
  private boolean advance(Linearization here, Step step, double[] predictedViolations) {
    // Powell's weights, with a margin: above the multipliers, so the step descends, yet free to
    // fall.
    for (int i = 0; i < penalties.length; i++) {
      double needed = 1.5 * Math.abs(multipliers[i]);
      penalties[i] = Math.max(needed, (penalties[i] + needed) / 2);
    }
    double merit = point.merit(penalties);
    double slope =
        Vectors.dot(here.gradient, step.direction)
            + Vectors.dot(penalties, Vectors.plus(predictedViolations, -1, point.violations));
    double size = Vectors.maxNorm(step.direction) / (1 + Vectors.maxNorm(point.x));
    double length = Math.min(1, (iterations == 0 ? LONGEST_FIRST : LONGEST) / size);
    while (length * size > SHORTEST) {
      EvaluatedPoint trial =
          new EvaluatedPoint(problem, problem.clamp(Vectors.plus(point.x, length, step.direction)));
      evaluations++;
      double rise = trial.merit(penalties) - merit;
      boolean falls = rise < 0 && rise <= SUFFICIENT * length * slope;
      // Close to a solution the merit's change drowns in rounding before the violation does.
      boolean mends =
          !isFeasible()
              && rise <= 4 * Math.ulp(merit)
              && trial.violation() <= point.violation() / 2;
      if (falls || mends) {
        point = trial;
        return true;
      }
      if (!(slope < 0)) {
        return false;
      }
      double parabola = -slope * length / (2 * (rise - slope * length));
      length *= parabola > 0.1 ? Math.min(0.5, parabola) : 0.1;
    }
    return false;
  }
}
