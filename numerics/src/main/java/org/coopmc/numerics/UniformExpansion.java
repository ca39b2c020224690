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
 *
 * @see <a href="https://dlmf.nist.gov/8.12">DLMF, section 8.12</a>
 */
final class UniformExpansion {
  /** From this count, five terms give 13 digits. */
  static final long MIN_COUNT = 128;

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
    -1.0 / 540,
    -1.0 / 288,
    1.0 / 378,
    -77.0 / 77_760,
    1.0 / 4860,
    -1.0 / 2_488_320,
    -2743.0 / 151_559_100
  };
  private static final double[] THIRD_TERM = {
    25.0 / 6048, -139.0 / 51_840, 1.0 / 1296, 1.0 / 497_664, -6199.0 / 57_736_800
  };
  private static final double[] FOURTH_TERM = {
    101.0 / 155_520, 571.0 / 2_488_320, -54_179.0 / 115_473_600
  };
  private static final double FIFTH_TERM = -3_184_811.0 / 3_695_155_200.0;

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
    double inverse = 1 / n;
    double higher =
        polynomial(THIRD_TERM, eta)
            + (polynomial(FOURTH_TERM, eta) + FIFTH_TERM * inverse) * inverse;
    double skew =
        polynomial(FIRST_TERM, eta) + (polynomial(SECOND_TERM, eta) + higher * inverse) * inverse;
    return (excess < 0 ? normal - skew : normal + skew) * Math.exp(stirlingCorrection(n));
  }

  /** Returns what Stirling's formula leaves out of ln n!, for n of at least {@link #MIN_COUNT}. */
  static double stirlingCorrection(double n) {
    double inverse2 = 1 / (n * n);
    return (1.0 / 12 - inverse2 * (1.0 / 360 - inverse2 / 1260)) / n;
  }

  private static double polynomial(double[] coefficients, double x) {
    double sum = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      sum = sum * x + coefficients[i];
    }
    return sum;
  }
}
