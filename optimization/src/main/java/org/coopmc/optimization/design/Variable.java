package org.coopmc.optimization.design;

/**
 * What an optimiser may change.
 *
 * @see DesignProblem#varying(Variable...)
 * @since 0.1.0
 */
public enum Variable {
  /** Each relay's whole molecules, which sum to the budget. They set an amplifying relay's gain. */
  ALLOCATION,

  /** Each decoding relay's own threshold, and the fusion threshold if the detector has one. */
  THRESHOLDS,

  /** The relays' centres, with no sphere overlapping another or holding the transmitter. */
  POSITIONS
}
