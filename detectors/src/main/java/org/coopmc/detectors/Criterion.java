package org.coopmc.detectors;

/**
 * The form of a detector's rule. Analysis relies on it to find the error without trying counts.
 *
 * @see Detector#criterion
 * @since 0.1.0
 */
public enum Criterion {
  /** Compares the exact likelihoods of the counts, given the history, by the design's rule. */
  LIKELIHOOD,

  /**
   * Compares each count with the design's fusion threshold. With a molecule type for each relay, it
   * decides "one" when the design's number of votes reach it. On a direct link, a detector that
   * {@linkplain Detector#usesRelayThresholds uses the receivers' thresholds} takes a vote by those,
   * and any other compares the total count with the fusion threshold.
   */
  THRESHOLD,

  /** Anything else: only the rule itself can tell what it decides. */
  OTHER
}
