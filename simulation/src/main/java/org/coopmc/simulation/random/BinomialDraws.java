package org.coopmc.simulation.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.coopmc.numerics.PoissonLaw;

/** Exact binomial and multinomial variates, for parameters that change with every draw. */
public final class BinomialDraws {
  /** Below this mean, sequential search is quicker than rejection. */
  private static final double SEARCHED = 20;

  private BinomialDraws() {}

  /** Returns the successes in some trials. A chance that rounding put above 1 is taken as 1. */
  public static long next(UniformRandomProvider random, long trials, double chance) {
    if (trials == 0 || chance <= 0) {
      return 0;
    }
    if (chance > 0.5) {
      return trials - next(random, trials, 1 - chance);
    }
    return (double) trials * chance < SEARCHED
        ? search(random, trials, chance)
        : reject(random, trials, chance);
  }

  /**
   * Shares a count among the places from {@code start} up to {@code end}, in proportion to their
   * weights, and adds each share to {@code sums}. A count above zero needs a weight above zero.
   */
  public static void spread(
      UniformRandomProvider random, long count, double[] weights, int start, int end, long[] sums) {
    if (count == 0) {
      return;
    }
    if (end - start == 1) {
      sums[start] += count;
      return;
    }
    // Halving never subtracts weights, so the smallest keep their precision.
    int middle = (start + end) >>> 1;
    double left = sum(weights, start, middle);
    long share = next(random, count, left / (left + sum(weights, middle, end)));
    spread(random, share, weights, start, middle, sums);
    spread(random, count - share, weights, middle, end, sums);
  }

  /** Does as {@link #spread} with equal weights. */
  public static void spreadEvenly(
      UniformRandomProvider random, long count, int start, int end, long[] sums) {
    long left = count;
    for (int place = start; left > 0; place++) {
      long share = next(random, left, 1.0 / (end - place));
      sums[place] += share;
      left -= share;
    }
  }

  private static double sum(double[] weights, int start, int end) {
    double sum = 0;
    for (int i = start; i < end; i++) {
      sum += weights[i];
    }
    return sum;
  }

  private static long search(UniformRandomProvider random, long trials, double chance) {
    double odds = chance / (1 - chance);
    while (true) {
      double u = random.nextDouble();
      // 1 − mean is at most the chance of no success, which spares small means the exponential.
      if (u < 1 - (double) trials * chance) {
        return 0;
      }
      double mass = Math.exp((double) trials * logOfComplement(chance));
      for (int successes = 0; mass > 0; successes++) {
        if (u < mass) {
          return successes;
        }
        u -= mass;
        mass *= odds * (double) (trials - successes) / (successes + 1);
      }
    }
  }

  /** Returns ln(1 − x), corrected for the rounding of 1 − x. Math.log1p is several times slower. */
  private static double logOfComplement(double x) {
    double complement = 1 - x;
    return complement == 1 ? -x : Math.log(complement) * x / (1 - complement);
  }

  /**
   * Algorithm BTRS of W. Hörmann, "The generation of binomial random variates", Journal of
   * Statistical Computation and Simulation 46 (1993).
   */
  private static long reject(UniformRandomProvider random, long trials, double chance) {
    double mean = (double) trials * chance;
    double deviation = Math.sqrt(mean * (1 - chance));
    double b = 1.15 + 2.53 * deviation;
    double a = -0.0873 + 0.0248 * b + 0.01 * chance;
    while (true) {
      double u = random.nextDouble() - 0.5;
      double v = random.nextDouble();
      double edge = 0.5 - Math.abs(u);
      long count = (long) Math.floor((2 * a / edge + b) * u + mean + 0.5);
      if (edge >= 0.07 && v <= 0.92 - 4.2 / b) {
        return count;
      }
      if (count >= 0 && count <= trials) {
        double height = v * (2.83 + 5.1 / b) * deviation / (a / (edge * edge) + b);
        long mode = (long) (mean + chance);
        if (Math.log(height) <= logShape(count, trials, mean) - logShape(mode, trials, mean)) {
          return count;
        }
      }
    }
  }

  /** The log mass, up to a constant: successes and failures are Poisson, given their sum. */
  private static double logShape(long count, long trials, double mean) {
    return PoissonLaw.logMass(count, mean)
        + PoissonLaw.logMass(trials - count, (double) trials - mean);
  }
}
