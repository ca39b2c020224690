package org.coopmc.channel.recording;

import java.util.Arrays;
import java.util.List;

/** Arithmetic on values at the points of a grid. Arguments are left unchanged. */
final class Signals {
  private Signals() {}

  /** Returns level + slope × index. */
  static double[] line(double level, double slope, int length) {
    double[] line = new double[length];
    Arrays.setAll(line, i -> level + slope * i);
    return line;
  }

  /** Returns a + factor × b. The second may be shorter, and is then 0 after its end. */
  static double[] combine(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    for (int i = 0; i < Math.min(a.length, b.length); i++) {
      sum[i] += factor * b[i];
    }
    return sum;
  }

  /** Returns the product at each point. */
  static double[] product(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      product[i] = a[i] * b[i];
    }
    return product;
  }

  /** Returns the inner product. The second may be shorter. */
  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < b.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Returns the part of a that is orthogonal to directions that are orthogonal to each other. */
  static double[] without(double[] a, List<double[]> directions) {
    double[] rest = a;
    for (double[] direction : directions) {
      double square = dot(direction, direction);
      rest = square > 0 ? combine(rest, -dot(rest, direction) / square, direction) : rest;
    }
    return rest;
  }

  static double[] reversed(double[] values) {
    double[] reversed = new double[values.length];
    Arrays.setAll(reversed, i -> values[values.length - 1 - i]);
    return reversed;
  }

  /** Returns the value between points, on a straight line; beyond the ends it is level. */
  static double at(double[] values, double point) {
    double inside = Math.max(0, Math.min(point, values.length - 1));
    int before = (int) inside;
    int after = Math.min(before + 1, values.length - 1);
    return values[before] + (inside - before) * (values[after] - values[before]);
  }

  /** Returns 1 for a one and 0 for a zero, and a half for any symbols after those given. */
  static double[] amounts(boolean[] bits, int symbols) {
    double[] amounts = new double[symbols];
    Arrays.setAll(amounts, j -> j >= bits.length ? 0.5 : bits[j] ? 1 : 0);
    return amounts;
  }
}
