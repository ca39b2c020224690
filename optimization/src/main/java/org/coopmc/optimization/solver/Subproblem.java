package org.coopmc.optimization.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coopmc.optimization.solver.QuadraticProgram.Row;

/**
 * SQP's model of a problem about a point: minimise ½dᵀBd + ∇f·d with every constraint linearised.
 *
 * <p>Linearisations can contradict each other even where the constraints do not. Then the model is
 * made elastic: each violated constraint may keep a share δ of its violation v, at the price ρ·v·(δ
 * + δ²/2). That model is always feasible, since d = 0 and δ = 1 satisfy it.
 */
final class Subproblem {
  /** ρ, relative to the objective's gradient: high, so that feasibility comes first. */
  private static final double ELASTIC_PRICE = 1e4;

  /** A relative multiplier past this shows linearisations that are all but inconsistent. */
  private static final double HIGHEST_PRICE = 1e8;

  /** The model's answer. */
  static final class Step {
    final double[] direction;
    final double[] multipliers;

    Step(double[] direction, double[] multipliers) {
      this.direction = direction;
      this.multipliers = multipliers;
    }
  }

  private final Problem problem;
  private final Linearization at;
  private final double scale;

  Subproblem(Problem problem, Linearization at) {
    this.problem = problem;
    this.at = at;
    scale = 1 + Vectors.maxNorm(at.gradient);
  }

  /** Returns the step, or nothing if rounding defeats even the elastic model. */
  Optional<Step> solve(DampedBfgs hessian) {
    Optional<Step> plain = solve(hessian, new int[0]);
    if (plain.isPresent() && Vectors.maxNorm(plain.get().multipliers) < HIGHEST_PRICE * scale) {
      return plain;
    }
    double[] violations = at.point.violations;
    int[] violated = IntStream.range(0, violations.length).filter(i -> violations[i] > 0).toArray();
    // A constraint that is merely in small units has a large multiplier, and needs the plain step.
    return solve(hessian, violated).filter(step -> plain.isEmpty() || helps(step)).or(() -> plain);
  }

  /** Returns the violations that the linearised constraints predict after a step. */
  double[] predictedViolations(Step step) {
    double[] violations = new double[at.jacobian.length];
    for (int i = 0; i < violations.length; i++) {
      double value = at.point.constraints[i] + Vectors.dot(at.jacobian[i], step.direction);
      violations[i] = problem.constraints().get(i).violation(value);
    }
    return violations;
  }

  private boolean helps(Step step) {
    return Vectors.maxNorm(predictedViolations(step)) < 0.9 * at.point.violation();
  }

  private Optional<Step> solve(DampedBfgs hessian, int[] elastic) {
    int dimension = problem.dimension();
    int size = dimension + elastic.length;
    double[][] factor = Arrays.copyOf(hessian.inverseFactor(), size);
    Arrays.setAll(factor, j -> j < dimension ? Arrays.copyOf(factor[j], size) : new double[size]);
    double[] gradient = Arrays.copyOf(at.gradient, size);
    double[][] normals = new double[at.jacobian.length][];
    Arrays.setAll(normals, i -> Arrays.copyOf(at.jacobian[i], size));
    for (int j = dimension; j < size; j++) {
      int constraint = elastic[j - dimension];
      normals[constraint][j] = -at.point.constraints[constraint];
      gradient[j] = ELASTIC_PRICE * scale * at.point.violations[constraint];
      factor[j][j] = 1 / Math.sqrt(gradient[j]);
    }

    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < normals.length; i++) {
      rows.add(
          new Row(normals[i], at.point.constraints[i], problem.constraints().get(i).equality()));
    }
    for (int j = 0; j < size; j++) {
      double least = j < dimension ? problem.lower(j) - at.point.x[j] : 0;
      double most = j < dimension ? problem.upper(j) - at.point.x[j] : 1;
      if (Double.isFinite(least)) {
        rows.add(new Row(axis(size, j, 1), -least, least == most));
      }
      if (Double.isFinite(most) && least != most) {
        rows.add(new Row(axis(size, j, -1), most, false));
      }
    }

    QuadraticProgram program = new QuadraticProgram(factor, gradient, rows);
    return program.solve()
        ? Optional.of(
            new Step(
                Arrays.copyOf(program.point(), dimension),
                Arrays.copyOf(program.multipliers(), normals.length)))
        : Optional.empty();
  }

  private static double[] axis(int size, int index, double sign) {
    double[] vector = new double[size];
    vector[index] = sign;
    return vector;
  }
}
