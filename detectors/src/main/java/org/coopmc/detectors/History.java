package org.coopmc.detectors;

/**
 * Where a fusion rule's knowledge of earlier symbols comes from.
 *
 * @since 0.1.0
 */
public enum History {
  /** Its own decisions and estimates: see {@link FusionRule#next}. */
  LOCAL,

  /** The true bits and the true relay decisions: see {@link FusionRule#reveal}. */
  GENIE
}
