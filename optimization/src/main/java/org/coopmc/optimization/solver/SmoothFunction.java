package org.coopmc.optimization.solver;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * An objective or a constraint. A lambda is differentiated numerically; {@link #of} adds a
 * gradient.
 *
 * <p>It is only ever called within the problem's bounds, and must neither change nor keep its
 * argument. Where it is undefined it may return NaN or an infinity, and the solvers back away.
 *
 * @see Problem
 * @since 0.1.0
 */
@FunctionalInterface
public interface SmoothFunction {
  /** Returns the value at a point. */
  double value(double[] x);

  /** Returns the gradient at a point, or nothing to have it found by finite differences. */
  default Optional<double[]> gradient(double[] x) {
    return Optional.empty();
  }

  /** Returns a function with an analytic gradient. */
  static SmoothFunction of(ToDoubleFunction<double[]> value, UnaryOperator<double[]> gradient) {
    return new SmoothFunction() {
      @Override
      public double value(double[] x) {
        return value.applyAsDouble(x);
      }

      @Override
      public Optional<double[]> gradient(double[] x) {
        return Optional.of(gradient.apply(x));
      }
    };
  }
}
