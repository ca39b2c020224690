package org.coopmc.detectors;

import java.util.OptionalDouble;

/**
 * The fusion centre, working through a frame. Not thread-safe.
 *
 * <p>With local history, call {@link #next} for each symbol. With genie history, call {@link
 * #decide} and then {@link #reveal}. Call {@link #reset} between frames. A rule without memory need
 * only implement {@code decide}.
 *
 * <p>A symbol's counts are one number, or one for each relay: see {@link MoleculeTypes}. A rule
 * neither keeps nor changes the array.
 *
 * @see Detector#prepare
 * @see FrameRule
 * @since 0.1.0
 */
@FunctionalInterface
public interface FusionRule {
  /** Decides the present symbol and stays on it, so that other counts can be tried. */
  boolean decide(long... counts);

  /** Decides the present symbol and moves on, taking its own decision as the past. */
  default boolean next(long... counts) {
    return decide(counts);
  }

  /**
   * Moves on from the present symbol, being told the truth about it.
   *
   * @param bit the bit that was sent
   * @param relayDecisions bit k is set if relay k decided "one"; 0 if the relays amplify
   */
  default void reveal(boolean bit, long relayDecisions) {}

  /** Starts a new frame, in an empty medium. */
  default void reset() {}

  /**
   * Returns ln(L1/L0) for the present symbol, without priors, if the rule has likelihoods. It is
   * infinite for counts that only one bit can explain, and never NaN.
   */
  default OptionalDouble logLikelihoodRatio(long... counts) {
    return OptionalDouble.empty();
  }
}
