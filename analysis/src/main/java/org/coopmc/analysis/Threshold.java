package org.coopmc.analysis;

/**
 * A threshold that can be chosen automatically.
 *
 * @see Analysis#chooseThresholds
 * @since 0.1.0
 */
public enum Threshold {
  /**
   * The count at which a decoding relay, or a voting receiver, decides "one": one value for all.
   */
  RELAY,

  /**
   * The constant count at which the fusion centre decides or votes "one"; on a direct link, that of
   * the total.
   */
  FUSION
}
