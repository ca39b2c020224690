package org.coopmc.optimization.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.coopmc.optimization.solver.HockSchittkowski.sq;

import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coopmc.optimization.solver.Problem.Constraint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SqpTest {
  private static final Sqp SQP = Sqp.create();

  @ParameterizedTest
  @EnumSource
  void reachesThePublishedOptimumWithoutLeavingTheBounds(HockSchittkowski test) {
    Problem problem = test.problem;
    Solution solution = SQP.solve(guarded(problem), test.start);

    assertThat(solution.status()).isEqualTo(Status.CONVERGED);
    assertThat(solution.value())
        .isCloseTo(test.optimum, within(1e-6 * (1 + Math.abs(test.optimum))));
    assertKarushKuhnTucker(problem, solution);
  }

  @Property(tries = 300, seed = "1")
  void solvesConvexProblemsWithRedundantConstraints(@ForAll long seed) {
    Random random = new Random(seed);
    int dimension = 1 + random.nextInt(8);
    double[] target = random.doubles(dimension, -3, 3).toArray();
    double[] feasible = random.doubles(dimension, -1, 1).toArray();
    Problem problem =
        Problem.minimize(dimension, x -> Vectors.dot(x, x) - 2 * Vectors.dot(x, target))
            .within(-1, 1);
    for (int i = random.nextInt(12); i > 0; i--) {
      double[] normal = random.doubles(dimension, -1, 1).toArray();
      double offset = Vectors.dot(normal, feasible);
      SmoothFunction plane = SmoothFunction.of(x -> Vectors.dot(normal, x) - offset, x -> normal);
      problem =
          random.nextInt(4) == 0
              ? problem.subjectToZero(plane).subjectToZero(plane)
              : problem.subjectToNonNegative(plane);
    }

    Solution solution = SQP.solve(problem, random.doubles(dimension, -2, 2).toArray());

    assertThat(solution.status()).isEqualTo(Status.CONVERGED);
    assertKarushKuhnTucker(problem, solution);
  }

  @Test
  void anAnalyticGradientSavesEvaluationsAndAllAreCounted() {
    AtomicLong calls = new AtomicLong();
    SmoothFunction numerical =
        x -> {
          calls.incrementAndGet();
          return HockSchittkowski.rosenbrock(x);
        };
    SmoothFunction analytic =
        SmoothFunction.of(
            HockSchittkowski::rosenbrock,
            x ->
                new double[] {
                  -400 * x[0] * (x[1] - sq(x[0])) - 2 * (1 - x[0]), 200 * (x[1] - sq(x[0]))
                });

    Solution slow = SQP.solve(Problem.minimize(2, numerical), -1.2, 1);
    Solution fast = SQP.solve(Problem.minimize(2, analytic), -1.2, 1);

    assertThat(fast.x()).containsExactly(new double[] {1, 1}, within(1e-5));
    assertThat(slow.evaluations()).isEqualTo(calls.get()).isGreaterThan(2 * fast.evaluations());
  }

  @Test
  void leavesAStartWhereAViolatedConstraintHasNoGradient() {
    Problem problem =
        Problem.minimize(2, x -> x[0] + x[1])
            .subjectToZero(
                SmoothFunction.of(x -> Vectors.dot(x, x) - 2, x -> Vectors.plus(x, 1, x)));

    assertThat(SQP.solve(problem, 0, 0).x()).containsExactly(new double[] {-1, -1}, within(1e-6));
  }

  @Test
  void reportsContradictoryConstraints() {
    Problem problem =
        Problem.minimize(2, x -> Vectors.dot(x, x))
            .subjectToNonNegative(x -> 1 - Vectors.dot(x, x))
            .subjectToNonNegative(x -> x[0] + x[1] - 3);

    Solution solution = SQP.solve(problem, 0.3, -2);

    assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solution.violation()).isGreaterThan(0.5);
  }

  @Test
  void backsAwayFromUndefinedValues() {
    Problem problem = Problem.minimize(1, x -> 10 * x[0] - Math.log(x[0]));

    assertThat(SQP.solve(problem, 3).x()[0]).isCloseTo(0.1, within(1e-6));
    assertThat(SQP.solve(problem, -1).status()).isEqualTo(Status.NOT_FINITE);
  }

  @Test
  void keepsAVariableWithEqualBounds() {
    Problem problem =
        Problem.minimize(2, HockSchittkowski::rosenbrock)
            .within(new double[] {2, -9}, new double[] {2, 9});

    assertThat(SQP.solve(guarded(problem), 0, 0).x())
        .containsExactly(new double[] {2, 4}, within(1e-6));
  }

  @Test
  void stopsAtAKinkAndOnAnUnboundedProblem() {
    Solution kink = SQP.solve(Problem.minimize(1, x -> Math.max(x[0] - 1, 3 - 3 * x[0])), 5.3);
    Solution slope = SQP.withMaxIterations(5).solve(Problem.minimize(1, x -> x[0]), 0);

    assertThat(kink.isMinimum()).isTrue();
    assertThat(kink.x()[0]).isCloseTo(1, within(1e-5));
    assertThat(slope.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(slope.iterations()).isEqualTo(5);
  }

  @Test
  void namesBadArguments() {
    Problem problem = Problem.minimize(2, x -> x[0]);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> SQP.solve(problem, 1))
        .withMessage("the start must have 2 values, not 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SQP.solve(problem, 1, Double.NaN))
        .withMessageContaining("finite");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> problem.within(1, 0))
        .withMessageContaining("x[0]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SQP.withOptimalityTolerance(Double.NaN))
        .withMessageContaining("optimality tolerance");
  }

  @Test
  void endsWhenInterrupted() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> SQP.solve(HockSchittkowski.HS1.problem, 0, 0))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  /** Checks the first-order conditions with gradients that owe nothing to the solver. */
  private static void assertKarushKuhnTucker(Problem problem, Solution solution) {
    double[] x = solution.x();
    double[] residual = centralGradient(problem.objective(), x);
    double tolerance = 2e-5 * Math.max(1, Vectors.maxNorm(residual));
    for (int i = 0; i < problem.constraints().size(); i++) {
      Constraint constraint = problem.constraints().get(i);
      double value = constraint.function().value(x);
      double multiplier = solution.multipliers().get(i);
      assertThat(constraint.equality() ? Math.abs(value) : -value).isLessThanOrEqualTo(1e-8);
      assertThat(multiplier * value).isCloseTo(0, within(tolerance));
      if (!constraint.equality()) {
        assertThat(multiplier).isGreaterThan(-tolerance);
      }
      Vectors.addTo(residual, -multiplier, centralGradient(constraint.function(), x));
    }
    for (int j = 0; j < x.length; j++) {
      if (x[j] > problem.lower(j) + 1e-6) {
        assertThat(residual[j]).isLessThan(tolerance);
      }
      if (x[j] < problem.upper(j) - 1e-6) {
        assertThat(residual[j]).isGreaterThan(-tolerance);
      }
    }
  }

  private static double[] centralGradient(SmoothFunction function, double[] x) {
    double[] gradient = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double[] step = new double[x.length];
      step[j] = 1e-5 * (1 + Math.abs(x[j]));
      double rise =
          function.value(Vectors.plus(x, 1, step)) - function.value(Vectors.plus(x, -1, step));
      gradient[j] = rise / (2 * step[j]);
    }
    return gradient;
  }

  /** Adds an idle constraint that fails the test if it is called outside the bounds. */
  private static Problem guarded(Problem problem) {
    return problem.subjectToNonNegative(
        x -> {
          for (int j = 0; j < x.length; j++) {
            assertThat(x[j]).isBetween(problem.lower(j), problem.upper(j));
          }
          return 1;
        });
  }
}
