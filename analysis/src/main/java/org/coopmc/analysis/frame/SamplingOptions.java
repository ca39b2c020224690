package org.coopmc.analysis.frame;

import java.util.function.DoubleConsumer;

/**
 * How sampling is done.
 *
 * @param precision the relative standard error wanted
 * @param seed of the histories
 * @param threads how many may work; results do not depend on it
 * @param progress is told the share of the work done, which is a guess and may fall
 */
public record SamplingOptions(double precision, long seed, int threads, DoubleConsumer progress) {
  public SamplingOptions withProgress(DoubleConsumer other) {
    return new SamplingOptions(precision, seed, threads, other);
  }

  /** Tells whether an estimate is precise enough, or too small to be improved. */
  public boolean isMetBy(ErrorEstimate estimate) {
    return estimate.standardError() <= precision * estimate.error()
        || estimate.error() < ErrorEstimate.SMALLEST;
  }
}
