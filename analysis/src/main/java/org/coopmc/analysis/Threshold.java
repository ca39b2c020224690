package org.coopmc.analysis;

/** A threshold that can be chosen automatically. */
public enum Threshold {
  /** The count at which a decoding relay decides "one": one value for all the relays. */
  RELAY,

  /** The constant count at which the fusion centre decides or votes "one". */
  FUSION
}
