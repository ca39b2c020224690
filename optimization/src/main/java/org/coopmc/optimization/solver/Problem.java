package org.coopmc.optimization.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Minimise f(x) subject to equalities c(x) = 0, inequalities c(x) ≥ 0 and bounds. Immutable.
 *
 * <p>The solvers work best when variables and constraints are scaled to be of order one.
 *
 * @see Sqp
 * @since 0.1.0
 */
public final class Problem {
  /**
   * One constraint.
   *
   * @param function what must be zero, or not negative
   * @param equality whether it must be zero
   */
  public record Constraint(SmoothFunction function, boolean equality) {
    /** Checks that there is a function. */
    public Constraint {
      Objects.requireNonNull(function, "function");
    }

    /** Returns how far a value of the function is from satisfying the constraint. */
    double violation(double value) {
      return equality ? Math.abs(value) : Math.max(0, -value);
    }
  }

  private final SmoothFunction objective;
  private final double[] lower;
  private final double[] upper;
  private final List<Constraint> constraints;

  private Problem(
      SmoothFunction objective, double[] lower, double[] upper, List<Constraint> constraints) {
    this.objective = Objects.requireNonNull(objective, "objective");
    this.lower = lower;
    this.upper = upper;
    this.constraints = constraints;
  }

  /** Returns the problem of minimising a function of so many variables, as yet unconstrained. */
  public static Problem minimize(int dimension, SmoothFunction objective) {
    Arguments.atLeastOne("dimension", dimension);
    return new Problem(
        objective,
        Vectors.filled(dimension, Double.NEGATIVE_INFINITY),
        Vectors.filled(dimension, Double.POSITIVE_INFINITY),
        List.of());
  }

  /** Returns this problem with the same bounds on every variable. Either may be infinite. */
  public Problem within(double least, double most) {
    return within(Vectors.filled(dimension(), least), Vectors.filled(dimension(), most));
  }

  /** Returns this problem with bounds on each variable. Equal bounds fix it. */
  public Problem within(double[] least, double[] most) {
    Arguments.length("the lower bounds", least, dimension());
    Arguments.length("the upper bounds", most, dimension());
    for (int i = 0; i < least.length; i++) {
      if (!(least[i] <= most[i]) || (Double.isInfinite(least[i]) && least[i] == most[i])) {
        throw new IllegalArgumentException(
            "no value of x[%s] lies between %s and %s".formatted(i, least[i], most[i]));
      }
    }
    return new Problem(objective, least.clone(), most.clone(), constraints);
  }

  /** Returns this problem with the further constraint c(x) = 0. */
  public Problem subjectToZero(SmoothFunction constraint) {
    return with(new Constraint(constraint, true));
  }

  /** Returns this problem with the further constraint c(x) ≥ 0. */
  public Problem subjectToNonNegative(SmoothFunction constraint) {
    return with(new Constraint(constraint, false));
  }

  /** Returns the number of variables. */
  public int dimension() {
    return lower.length;
  }

  /** Returns the function to minimise. */
  public SmoothFunction objective() {
    return objective;
  }

  /** Returns a variable's lower bound, which may be −∞. */
  public double lower(int variable) {
    return lower[variable];
  }

  /** Returns a variable's upper bound, which may be +∞. */
  public double upper(int variable) {
    return upper[variable];
  }

  /** Returns the constraints other than bounds, in the order in which they were added. */
  public List<Constraint> constraints() {
    return constraints;
  }

  /** Returns the nearest point within the bounds. */
  double[] clamp(double[] x) {
    double[] inside = new double[x.length];
    Arrays.setAll(inside, i -> Math.max(lower[i], Math.min(upper[i], x[i])));
    return inside;
  }

  /** Checks a point from the user, and moves it within the bounds. */
  double[] admit(String name, double[] x) {
    Arguments.length(name, x, dimension());
    if (!Vectors.isFinite(x)) {
      throw new IllegalArgumentException(name + " must be finite, not " + Arrays.toString(x));
    }
    return clamp(x);
  }

  private Problem with(Constraint constraint) {
    List<Constraint> all = new ArrayList<>(constraints);
    all.add(constraint);
    return new Problem(objective, lower, upper, List.copyOf(all));
  }
}
