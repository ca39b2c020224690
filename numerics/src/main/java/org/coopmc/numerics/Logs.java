package org.coopmc.numerics;

/**
 * Arithmetic on the logarithms of probabilities, where −∞ stands for zero.
 *
 * @since 0.2.0
 */
public final class Logs {
  /** A term this far below another, in logarithms, does not change their sum. */
  public static final double NEGLIGIBLE = -40;

  private Logs() {}

  /** Returns ln(e^a + e^b). */
  public static double add(double a, double b) {
    double high = Math.max(a, b);
    double gap = Math.min(a, b) - high;
    return gap > NEGLIGIBLE ? high + Math.log(1 + Math.exp(gap)) : high;
  }

  /** Returns ln Σ e^terms[i] over the first {@code length} terms. */
  public static double sum(double[] terms, int length) {
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < length; i++) {
      high = terms[i] > high ? terms[i] : high;
    }
    double sum = 0;
    for (int i = 0; i < length; i++) {
      double gap = terms[i] - high;
      if (gap > NEGLIGIBLE) {
        sum += Math.exp(gap);
      }
    }
    return high + Math.log(sum);
  }

  /** Returns ln(e^a / e^b), taking 0/0 as a tie. */
  public static double ratio(double a, double b) {
    return a == b ? 0 : a - b;
  }
}
