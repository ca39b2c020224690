package org.coopmc.channel;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * The mass of a three-dimensional Gaussian inside a ball.
 *
 * <p>With lengths in units of the spread 2√(Dt), radius R and distance δ, it is
 *
 * <pre>  ½[erf(R + δ) + erf(R − δ)] + [e^−(R+δ)² − e^−(R−δ)²] / (2δ√π).</pre>
 *
 * <p>As written, that cancels for a small ball and for a distant one, and is 0/0 at δ = 0. Each
 * regime below has a form that loses at most a digit or two.
 */
final class GaussianBall {
  private static final double SQRT_PI = Math.sqrt(Math.PI);

  /** Up to this radius the series is short; past it the closed form cancels by δ/R, under 15. */
  private static final double SMALL_RADIUS = 2;

  /** With a wider gap between the mean and the ball, e^−gap² underflows. */
  private static final double OUT_OF_REACH = 27.3;

  private GaussianBall() {}

  static double mass(double radius, double distance, double spread) {
    double r = radius / spread;
    double d = distance / spread;
    double gap = (distance - radius) / spread;
    if (gap > OUT_OF_REACH) {
      return 0;
    }
    if (gap < -OUT_OF_REACH) {
      return 1;
    }
    if (r <= SMALL_RADIUS) {
      return series(r, d);
    }
    double mirror = 4 * r * d;
    // (1 − e^−4Rδ) / (2δ√π), with its limit at δ = 0.
    double edge = 2 * r / SQRT_PI * (mirror == 0 ? 1 : -Math.expm1(-mirror) / mirror);
    if (gap <= 0) {
      return 0.5 * (Erf.value(r + d) + Erf.value(-gap)) - Math.exp(-gap * gap) * edge;
    }
    double tails = 0.5 * (Erfcx.value(gap) - Math.exp(-mirror) * Erfcx.value(r + d));
    return Math.exp(-gap * gap) * (tails - edge);
  }

  /**
   * The non-central chi-squared distribution with three degrees of freedom, in positive terms:
   * e^−(R²+δ²) Σ_m R^(2m+3)/Γ(m + 5/2) Σ_(n≤m) δ^2n/n!.
   */
  private static double series(double r, double d) {
    double r2 = r * r;
    double d2 = d * d;
    double newest = 1;
    double term = 1;
    double sum = 1;
    for (int m = 1; term > 0x1p-56 * sum; m++) {
      double ratio = r2 / (m + 1.5);
      newest *= ratio * d2 / m;
      term = term * ratio + newest;
      sum += term;
    }
    // In two halves, since the whole exponential can underflow where the product does not.
    double half = Math.exp(-0.5 * (r2 + d2));
    return 4 / (3 * SQRT_PI) * r * r2 * sum * half * half;
  }
}
