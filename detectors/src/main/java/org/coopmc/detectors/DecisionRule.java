package org.coopmc.detectors;

/**
 * How a detector that has likelihoods weighs them.
 *
 * @see Design#withRule
 * @since 0.1.0
 */
public enum DecisionRule {
  /** Maximum likelihood: "one" when L1 ≥ L0. */
  ML,

  /** Maximum a posteriori: "one" when P1·L1 ≥ (1 − P1)·L0. */
  MAP;

  /** Returns the least ln(L1/L0) that decides "one", when a one has the given prior. */
  public double logThreshold(double p1) {
    return this == ML ? 0 : Math.log((1 - p1) / p1);
  }
}
