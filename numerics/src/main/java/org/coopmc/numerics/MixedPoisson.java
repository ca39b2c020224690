package org.coopmc.numerics;

/**
 * The law of a Poisson count whose mean M is itself random, by its generating function.
 *
 * @see SaddleInversion
 * @since 0.2.0
 */
public interface MixedPoisson {
  /**
   * Evaluates ln G(x + iy), where G(z) = E[e^(M(z−1))], on any branch of the logarithm that is
   * continuous near the real axis.
   *
   * @param log receives the real part, then the imaginary part
   */
  void logGeneratingFunction(double x, double y, double[] log);
}
