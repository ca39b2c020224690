package org.coopmc.numerics;

/**
 * The Poisson distribution as plain functions, for a mean that changes from call to call.
 *
 * <p>A mean of zero is the point mass at zero. Each tail is summed directly when it is the smaller,
 * so it keeps its relative accuracy (about 1e-12) until it underflows, and the logarithms go on
 * from there. For speed the mean is not checked; it must be finite and not negative.
 *
 * @see PoissonTails
 * @since 0.2.0
 */
public final class PoissonLaw {
  /** Up to this count, factorials come from a table . */
  private static final int SMALL = 128;

  /** Below this a tail is too near underflow to take its logarithm. */
  private static final double TINY = 1e-290;

  private static final double[] LOG_FACTORIAL = new double[SMALL + 1];
  private static final double[] RECIPROCAL = new double[4 * SMALL];

  static {
    double factorial = 1;
    for (int n = 1; n <= SMALL; n++) {
      factorial *= n;
      LOG_FACTORIAL[n] = Math.log(factorial);
    }
    for (int n = 1; n < RECIPROCAL.length; n++) {
      RECIPROCAL[n] = 1.0 / n;
    }
  }

  private PoissonLaw() {}

  /** Returns Pr(X = count). */
  public static double mass(long count, double mean) {
    return Math.exp(logMass(count, mean));
  }

  /** Returns ln Pr(X = count), which is −∞ for an impossible count. */
  public static double logMass(long count, double mean) {
    if (count <= 0) {
      return count == 0 ? -mean : Double.NEGATIVE_INFINITY;
    }
    double n = (double) count;
    if (count <= SMALL) {
      return n * Math.log(mean) - mean - LOG_FACTORIAL[(int) count];
    }
    // Stirling's series, with the large terms cancelled before they are formed.
    double correction = UniformExpansion.stirlingCorrection(n);
    return -n * deviance(n, mean) - 0.5 * Math.log(2 * Math.PI * n) - correction;
  }

  /** Returns ln Pr(X = count) + ln(count!), which is all that comparing two means needs. */
  public static double logKernel(long count, double mean) {
    return count == 0 ? -mean : (double) count * Math.log(mean) - mean;
  }

  /** Writes Pr(X = 0) to Pr(X = length − 1), working outwards from the largest of them. */
  public static void masses(double mean, double[] masses, int length) {
    int mode = (int) Math.min(mean, length - 1);
    masses[mode] = mass(mode, mean);
    for (int n = mode + 1; n < length; n++) {
      masses[n] = masses[n - 1] * (mean / n);
    }
    for (int n = mode; n > 0; n--) {
      masses[n - 1] = masses[n] * (n / mean);
    }
  }

  /** Returns Pr(X ≥ count). */
  public static double atLeast(long count, double mean) {
    if (mean >= (double) count) {
      return 1 - below(count, mean);
    }
    return mass(count, mean) * sumUpwards(count, mean);
  }

  /** Returns Pr(X &lt; count). */
  public static double below(long count, double mean) {
    if (count <= 0) {
      return 0;
    }
    if (mean < (double) count) {
      return 1 - atLeast(count, mean);
    }
    return mass(count - 1, mean) * sumDownwards(count - 1, mean);
  }

  /** Returns ln Pr(X ≥ count), also where the probability itself underflows. */
  public static double logAtLeast(long count, double mean) {
    double tail = atLeast(count, mean);
    return tail > TINY ? Math.log(tail) : logMass(count, mean) + Math.log(sumUpwards(count, mean));
  }

  /** Returns ln Pr(X &lt; count), also where the probability itself underflows. */
  public static double logBelow(long count, double mean) {
    double tail = below(count, mean);
    return tail > TINY
        ? Math.log(tail)
        : logMass(count - 1, mean) + Math.log(sumDownwards(count - 1, mean));
  }

  /** ε − ln(1 + ε), for the excess ε = mean/count − 1. */
  private static double deviance(double count, double mean) {
    double excess = (mean - count) / count;
    if (Math.abs(excess) < UniformExpansion.MAX_EXCESS) {
      return UniformExpansion.deviance(excess);
    }
    return excess - (excess > -0.5 ? Math.log1p(excess) : Math.log(mean) - Math.log(count));
  }

  /** Pr(X ≥ from) / Pr(X = from), for a mean below {@code from}. */
  private static double sumUpwards(long from, double mean) {
    if (UniformExpansion.covers(from, mean)) {
      return UniformExpansion.tailOverMass(from, mean);
    }
    double term = 1;
    double sum = 1;
    for (long n = from + 1; term > 0x1p-54; n++) {
      term *= mean * (n < RECIPROCAL.length ? RECIPROCAL[(int) n] : 1.0 / (double) n);
      sum += term;
    }
    return sum;
  }

  /** Pr(X ≤ from) / Pr(X = from), for a mean above {@code from}. */
  private static double sumDownwards(long from, double mean) {
    if (UniformExpansion.covers(from, mean)) {
      return 1 + UniformExpansion.tailOverMass(from, mean);
    }
    double inverse = 1 / mean;
    double term = 1;
    double sum = 1;
    for (long n = from; n > 0 && term > 0x1p-54; n--) {
      term *= (double) n * inverse;
      sum += term;
    }
    return sum;
  }
}
