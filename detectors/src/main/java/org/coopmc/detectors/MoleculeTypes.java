package org.coopmc.detectors;

/**
 * Whether the fusion centre can tell the relays' molecules apart.
 *
 * @see Detector#moleculeTypes
 * @since 0.1.0
 */
public enum MoleculeTypes {
  /** All relays release one type, so the fusion centre has one count for a symbol. */
  ONE,

  /** Each relay has a type of its own, so the fusion centre has a count for each. */
  PER_RELAY;

  /** Returns how many counts the fusion centre has for a symbol. */
  public int counts(int relays) {
    return this == ONE ? 1 : relays;
  }
}
