package org.coopmc.channel.recording;

import java.util.Arrays;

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

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Returns the part of a that is orthogonal to a direction. */
  static double[] without(double[] a, double[] direction) {
    double square = dot(direction, direction);
    return square > 0 ? combine(a, -dot(a, direction) / square, direction) : a;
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
