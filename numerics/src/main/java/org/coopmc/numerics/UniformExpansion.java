package org.coopmc.numerics;

import org.apache.commons.numbers.gamma.Erfcx;

/**
 * The Poisson law at a count n near its mean, by Temme's uniform expansion of the incomplete gamma
 * function. With the excess ε = mean/n − 1, and η of its sign with η²/2 = ε − ln(1 + ε),
 *
 * <pre>  Pr(X &lt; n) = ½ erfc(η√(n/2)) + e^(−nη²/2)/√(2πn) · [c₀(η) + c₁(η)/n + …].</pre>
 *
 * <p>The cost does not depend on n. Series and continued fractions need about √n terms there, and
 * lose digits as they go.
 */
final class UniformExpansion {
  /** From this count, three terms give 13 digits. */
  static final long MIN_COUNT = 10_000;

  /** Within this excess, the Taylor series below give 13 digits. */
  static final double MAX_EXCESS = 0.1;

  private static final double[] FIRST_TERM = {
    -1.0 / 3,
    1.0 / 12,
    -2.0 / 135,
    1.0 / 864,
    1.0 / 2835,
    -139.0 / 777_600,
    1.0 / 25_515,
    -571.0 / 261_273_600
  };
  private static final double[] SECOND_TERM = {
    -1.0 / 540, -1.0 / 288, 1.0 / 378, -77.0 / 77_760, 1.0 / 4860
  };
  private static final double[] THIRD_TERM = {25.0 / 6048, -139.0 / 51_840, 1.0 / 1296};

  /** (atanh v − v)/v³, in powers of v². */
  private static final double[] ATANH = {1.0 / 3, 1.0 / 5, 1.0 / 7, 1.0 / 9, 1.0 / 11, 1.0 / 13};

  private UniformExpansion() {}

  static boolean covers(long count, double mean) {
    return count >= MIN_COUNT && Math.abs(mean - (double) count) < MAX_EXCESS * (double) count;
  }

  /** Returns ε − ln(1 + ε) without cancellation, for an excess within {@link #MAX_EXCESS}. */
  static double deviance(double excess) {
    double v = excess / (2 + excess);
    return v * (excess - 2 * v * v * polynomial(ATANH, v * v));
  }

  /**
   * Returns Pr(X ≥ count) for a mean below the count, or else Pr(X &lt; count), as a multiple of
   * Pr(X = count).
   */
  static double tailOverMass(long count, double mean) {
    double n = (double) count;
    double excess = (mean - n) / n;
    double deviance = deviance(excess);
    double eta = Math.copySign(Math.sqrt(2 * deviance), excess);
    double normal = Math.sqrt(0.5 * Math.PI * n) * Erfcx.value(Math.sqrt(n * deviance));
    double skew =
        polynomial(FIRST_TERM, eta)
            + (polynomial(SECOND_TERM, eta) + polynomial(THIRD_TERM, eta) / n) / n;
    // The last factor is what Stirling's formula leaves out of the mass.
    return (excess < 0 ? normal - skew : normal + skew) * Math.exp(1 / (12 * n));
  }

  private static double polynomial(double[] coefficients, double x) {
    double sum = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      sum = sum * x + coefficients[i];
    }
    return sum;
  }
}
