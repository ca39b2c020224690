package org.coopmc.analysis.internal;

/**
 * How sampling is done.
 *
 * @param precision the relative standard error wanted
 * @param seed of the histories
 * @param threads how many may work; results do not depend on it
 */
public record Effort(double precision, long seed, int threads) {
  /** Tells whether an estimate is precise enough, or too small to be improved. */
  public boolean isMetBy(Estimate estimate) {
    return estimate.standardError() <= precision * estimate.error()
        || estimate.error() < Estimate.SMALLEST;
  }
}
