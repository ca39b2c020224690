package org.coopmc.numerics;

/**
 * The output of a linear filter, built up one input at a time.
 *
 * @since 0.2.0
 */
public final class Convolution {
  private Convolution() {}

  /** Adds {@code amount × taps[lag]} to {@code output[start + lag]}, to the end of the output. */
  public static void add(double[] output, int start, double amount, double[] taps) {
    add(output, start, output.length, amount, taps);
  }

  /** Does the same, but only to the output before index {@code end}. */
  public static void add(double[] output, int start, int end, double amount, double[] taps) {
    for (int lag = 0; lag < end - start; lag++) {
      output[start + lag] += amount * taps[lag];
    }
  }
}
