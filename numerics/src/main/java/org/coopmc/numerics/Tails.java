package org.coopmc.numerics;

/**
 * The chances that a count reaches a threshold and that it does not. Both are kept, because the
 * smaller would lose its digits if it were taken from 1.
 *
 * @see PoissonTails
 * @since 0.2.0
 */
public interface Tails {
  /** Returns Pr(count ≥ threshold). */
  double atLeast();

  /** Returns Pr(count &lt; threshold). */
  double below();
}
