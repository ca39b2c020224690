package org.coopmc.detectors.likelihood;

import org.coopmc.numerics.Logs;
import org.coopmc.numerics.PoissonTails;

/**
 * What one Poisson count says about a signal, and about the bit behind it.
 *
 * @since 0.2.0
 */
public final class LogRatios {
  /** A sum above this lost nothing to the underflow of its terms. */
  private static final double TRUSTED = 1e-280;

  private LogRatios() {}

  /**
   * Returns ln[Pois(count; background + signal) / Pois(count; background)]: +∞ for a count that the
   * background cannot explain, and 0 without a signal.
   */
  public static double ofSignal(long count, double background, double signal) {
    if (count == 0 || signal == 0) {
      return 0 - signal;
    }
    double excess = signal / background;
    // log1p is several times slower, and only a weak signal needs it.
    return (double) count * (excess > 0.01 ? Math.log(1 + excess) : Math.log1p(excess)) - signal;
  }

  /**
   * Returns the real count at which {@link #ofSignal} equals a value, for a positive signal: 0
   * without a background, since every larger count then gives +∞.
   */
  public static double crossing(double background, double signal, double value) {
    return background == 0 ? 0 : (signal + value) / Math.log1p(signal / background);
  }

  /**
   * Returns the log-likelihood ratio of the bit, from the count of one decoding relay's molecules:
   * ln[(p1·e^t + 1 − p1) / (p0·e^t + 1 − p0)].
   *
   * @param ofSignal t, from {@link #ofSignal}
   * @param givenZero the relay's chances (p0) if the bit is a zero
   * @param givenOne its chances (p1) if the bit is a one
   */
  public static double ofBit(double ofSignal, PoissonTails givenZero, PoissonTails givenOne) {
    double smaller = Math.exp(-Math.abs(ofSignal));
    double sent = ofSignal >= 0 ? 1 : smaller;
    double silent = ofSignal >= 0 ? smaller : 1;
    double one = givenOne.atLeast() * sent + givenOne.below() * silent;
    double zero = givenZero.atLeast() * sent + givenZero.below() * silent;
    if (one > TRUSTED && zero > TRUSTED) {
      return Math.log(one / zero);
    }
    return Logs.ratio(logLikelihood(ofSignal, givenOne), logLikelihood(ofSignal, givenZero));
  }

  private static double logLikelihood(double ofSignal, PoissonTails relay) {
    return Logs.add(
        relay.logAtLeast() + Math.min(ofSignal, 0), relay.logBelow() - Math.max(ofSignal, 0));
  }
}
