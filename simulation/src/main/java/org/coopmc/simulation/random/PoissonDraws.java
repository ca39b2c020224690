package org.coopmc.simulation.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.numerics.PoissonLaw;

/**
 * Exact Poisson variates for a mean that changes with every draw. The library's samplers need an
 * object for each mean, refuse a mean of zero and stop at the range of an int.
 */
public final class PoissonDraws {
  /** Below this mean, sequential search is quicker than rejection. */
  private static final double SEARCHED = 20;

  /** Above this mean, doubles no longer hold every count. */
  private static final double LARGEST = 0x1p52;

  /** No mean that is searched reaches the end of this table with a chance above 1e-50. */
  private static final double[] RECIPROCAL = new double[128];

  static {
    for (int n = 1; n < RECIPROCAL.length; n++) {
      RECIPROCAL[n] = 1.0 / n;
    }
  }

  private PoissonDraws() {}

  /** Returns a variate. A mean of zero uses no random number. */
  public static long next(UniformRandomProvider random, double mean) {
    if (mean == 0) {
      return 0;
    }
    return mean < SEARCHED ? search(random, mean) : reject(random, mean);
  }

  private static long search(UniformRandomProvider random, double mean) {
    while (true) {
      double u = random.nextDouble();
      // 1 − mean ≤ e^−mean, which spares most weak echoes the exponential.
      if (u < 1 - mean) {
        return 0;
      }
      double mass = Math.exp(-mean);
      for (int n = 1; n < RECIPROCAL.length; n++) {
        if (u < mass) {
          return n - 1L;
        }
        u -= mass;
        mass *= mean * RECIPROCAL[n];
      }
    }
  }

  /**
   * Algorithm PTRS of W. Hörmann, "The transformed rejection method for generating Poisson random
   * variables", Insurance: Mathematics and Economics 12 (1993).
   */
  private static long reject(UniformRandomProvider random, double mean) {
    if (!(mean < LARGEST)) {
      throw new InvalidInputException(
          "a mean count of " + mean + " is too large to simulate; the limit is 4.5e15");
    }
    double b = 0.931 + 2.53 * Math.sqrt(mean);
    double a = -0.059 + 0.02483 * b;
    while (true) {
      double u = random.nextDouble() - 0.5;
      double v = random.nextDouble();
      double edge = 0.5 - Math.abs(u);
      long count = (long) Math.floor((2 * a / edge + b) * u + mean + 0.43);
      if (edge >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) {
        return count;
      }
      if (count >= 0 && (edge >= 0.013 || v <= edge)) {
        double height = v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
        if (Math.log(height) <= PoissonLaw.logMass(count, mean)) {
          return count;
        }
      }
    }
  }
}
