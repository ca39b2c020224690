package org.coopmc.channel;

import org.coopmc.numerics.PoissonLaw;

/**
 * The Poisson distribution as plain functions, for a mean that changes from call to call.
 *
 * @see PoissonLaw for the domain and the accuracy
 * @since 0.1.0
 */
public final class Poisson {
  private Poisson() {}

  /** Returns Pr(X = count). */
  public static double mass(long count, double mean) {
    return PoissonLaw.mass(count, mean);
  }

  /** Returns ln Pr(X = count), which is −∞ for an impossible count. */
  public static double logMass(long count, double mean) {
    return PoissonLaw.logMass(count, mean);
  }

  /** Returns Pr(X ≥ count). */
  public static double atLeast(long count, double mean) {
    return PoissonLaw.atLeast(count, mean);
  }

  /** Returns Pr(X &lt; count). */
  public static double below(long count, double mean) {
    return PoissonLaw.below(count, mean);
  }

  /** Returns ln Pr(X ≥ count), also where the probability itself underflows. */
  public static double logAtLeast(long count, double mean) {
    return PoissonLaw.logAtLeast(count, mean);
  }

  /** Returns ln Pr(X &lt; count), also where the probability itself underflows. */
  public static double logBelow(long count, double mean) {
    return PoissonLaw.logBelow(count, mean);
  }
}
