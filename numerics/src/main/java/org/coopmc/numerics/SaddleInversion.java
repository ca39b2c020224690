package org.coopmc.numerics;

/**
 * One probability of a {@link MixedPoisson} count, from some tens of values of its generating
 * function. A law with narrow modes far apart takes more, up to about 60√count.
 *
 * <p>Cauchy's integral for the coefficient of z^s may follow a vertical line:
 *
 * <pre>  Pr(s) = 1/2π ∫ G(x + iy) (x + iy)^−(s+1) dy.</pre>
 *
 * <p>With x at the saddle of ψ(x) = ln G(x) − (s+1) ln x, the integrand is a bell of width at most
 * x/√s, and the trapezoid rule converges geometrically. Its only error is aliasing, from a period
 * of 2π/step, and a Chernoff bound on ψ sets the step to make that negligible.
 *
 * <p>A mode far above the count makes ψ a wall just past the saddle, and that step tiny. So the
 * line stands back by x/(s+1), which raises ψ by at most 1 and keeps the period below 41(s+1)/x.
 *
 * <p>The sum cancels where the count lies in a deep valley between two modes. That is detected: see
 * {@link #resolved}. Not thread-safe.
 *
 * @since 0.2.0
 */
public final class SaddleInversion {
  /** For smaller counts the integrand's tails are too heavy, and direct sums are cheap. */
  public static final int MIN_COUNT = 64;

  /** A sum that cancels further than this has too few digits left. */
  private static final double RESOLUTION = 1e-7;

  /** Small enough that Im ln G(x + iy)/y is the derivative of ln G to all digits. */
  private static final double COMPLEX_STEP = 1e-30;

  private static final int STEPS_BETWEEN_CHECKS = 1024;

  private final MixedPoisson law;
  private final double[] log = new double[2];
  private double order;
  private boolean resolved;

  /** Creates an inversion that reads the law afresh on each call. */
  public SaddleInversion(MixedPoisson law) {
    this.law = law;
  }

  /** Returns ln Pr(count), for a count of at least {@link #MIN_COUNT}. */
  public double logMass(long count) {
    order = (double) count + 1;
    double x = saddle() * (1 - 1 / order);
    resolved = true;
    if (x == Double.POSITIVE_INFINITY) {
      return Double.NEGATIVE_INFINITY;
    }
    double peak = psi(x);
    if (peak == Double.NEGATIVE_INFINITY) {
      return peak;
    }
    double logAtPeak = log[0];
    double step = 2 * Math.PI / Math.max(reach(x, peak, 1), reach(x, peak, -1));
    double end = x * Math.sqrt(Math.expm1(-2 * Logs.NEGLIGIBLE / order));
    double sum = 0.5;
    double size = 0.5;
    for (long i = 1; (double) i * step < end; i++) {
      if (i % STEPS_BETWEEN_CHECKS == 0) {
        Interrupts.check();
      }
      double y = (double) i * step;
      law.logGeneratingFunction(x, y, log);
      double slope = y / x;
      // |G| is largest on the real axis, though at huge counts rounding can say otherwise.
      double fall = Math.min(0, log[0] - logAtPeak);
      double modulus = Math.exp(fall - 0.5 * order * Math.log1p(slope * slope));
      sum += modulus * Math.cos(log[1] - order * Math.atan(slope));
      size += modulus;
    }
    resolved = sum > RESOLUTION * size;
    return peak + Math.log((resolved ? sum : RESOLUTION * size) * step / Math.PI);
  }

  /** Tells whether the last result was the probability, and not just an upper bound on it. */
  public boolean resolved() {
    return resolved;
  }

  /** Bisects ψ′ in ln x. Without a saddle the mean M is always 0, and the result is infinite. */
  private double saddle() {
    double low = -100;
    double high = 600;
    if (!risesAt(Math.exp(high))) {
      return Double.POSITIVE_INFINITY;
    }
    while (high - low > 1e-3 / order + 1e-12) {
      double middle = 0.5 * (low + high);
      if (risesAt(Math.exp(middle))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Math.exp(low);
  }

  /** Overflow, and the NaN that it can cause, happen only above the saddle. */
  private boolean risesAt(double x) {
    law.logGeneratingFunction(x, COMPLEX_STEP, log);
    return !(log[1] / COMPLEX_STEP < order / x && log[0] < Double.POSITIVE_INFINITY);
  }

  private double psi(double x) {
    law.logGeneratingFunction(x, 0, log);
    return log[0] - order * Math.log(x);
  }

  /** The best Chernoff bound on how far, to one side, the integrand's transform extends. */
  private double reach(double x, double peak, int side) {
    double best = Double.POSITIVE_INFINITY;
    for (double shift = x * Math.min(0.75, 12 / Math.sqrt(order)); ; shift /= 2) {
      double bound = (Math.max(0, psi(x + side * shift) - peak) - Logs.NEGLIGIBLE) / shift;
      if (bound < best) {
        best = bound;
      } else if (best < Double.POSITIVE_INFINITY || shift == 0) {
        return best;
      }
    }
  }

  /** Returns a Poisson mean beyond which the given count has no chance that a double can hold. */
  public static double outOfReach(long count) {
    return (double) count + 40 * Math.sqrt((double) count) + 1500;
  }
}
