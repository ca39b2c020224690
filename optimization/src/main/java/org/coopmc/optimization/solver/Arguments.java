package org.coopmc.optimization.solver;

/** Checks whose failure names the argument and its value. */
final class Arguments {
  private Arguments() {}

  static int atLeastOne(String name, int value) {
    if (value < 1) {
      throw new IllegalArgumentException(name + " must be at least 1, not " + value);
    }
    return value;
  }

  static double positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be positive and finite, not " + value);
    }
    return value;
  }

  static double[] length(String name, double[] values, int dimension) {
    if (values.length != dimension) {
      throw new IllegalArgumentException(
          "%s must have %s values, not %s".formatted(name, dimension, values.length));
    }
    return values;
  }
}
