package org.coopmc.optimization.solver;

import java.util.Arrays;

/** The few operations on plain arrays that the inner loops need. */
final class Vectors {
  private Vectors() {}

  static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Adds a multiple of one vector to another, in place. */
  static void addTo(double[] sum, double factor, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * term[i];
    }
  }

  /** Returns a + factor·b. */
  static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    addTo(sum, factor, b);
    return sum;
  }

  /** Returns the largest magnitude, or NaN if there is one. */
  static double maxNorm(double[] a) {
    double max = 0;
    for (double value : a) {
      max = Math.max(max, Math.abs(value));
    }
    return max;
  }

  static boolean isFinite(double[] a) {
    return Double.isFinite(maxNorm(a));
  }
}
