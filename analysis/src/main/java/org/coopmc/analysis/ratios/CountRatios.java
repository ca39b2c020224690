package org.coopmc.analysis.ratios;

import org.coopmc.analysis.counts.MassBand;
import org.coopmc.analysis.history.DecodedPast;
import org.coopmc.detectors.likelihood.LogRatios;
import org.coopmc.numerics.PoissonTails;
import org.coopmc.numerics.Tails;

/**
 * Lists the law of one term in a log-likelihood ratio, from the masses of the count behind it. The
 * values are the detector's, which takes the count to be Poisson; the masses may follow any law.
 */
public final class CountRatios {
  private CountRatios() {}

  /** Lists the term of a receiver on a direct link, whose count has one of two laws. */
  public static void ofReceiver(
      MassBand onZero, MassBand onOne, double background, double signal, RatioLaw law) {
    law.clear();
    for (long count = first(onZero, onOne); count >= 0; count = next(count, onZero, onOne)) {
      double value = LogRatios.ofSignal(count, background, signal);
      // An infinite ratio proves a one, so it causes no error.
      if (Double.isFinite(value)) {
        law.add(value, onZero.mass(count), onOne.mass(count));
      }
    }
  }

  /**
   * Lists the term of a decoding relay, from its count's laws when it is silent and when it sends.
   * Where the term is level to within the tolerance, its outcomes are joined.
   *
   * @param past gives the relay's true odds, and all that the detector assumes
   */
  public static void ofRelay(
      DecodedPast past,
      int relay,
      MassBand silent,
      MassBand sent,
      double signal,
      double tolerance,
      RatioLaw law) {
    law.clear();
    double background = past.present().background(relay);
    PoissonTails assumedOnZero = past.present().relayOdds(false)[relay];
    PoissonTails assumedOnOne = past.present().relayOdds(true)[relay];
    Tails onZero = past.relayOdds(false)[relay];
    Tails onOne = past.relayOdds(true)[relay];
    double levelBelow = Math.log(tolerance) + assumedOnOne.logBelow();
    double levelAbove = -Math.log(tolerance) - assumedOnZero.logAtLeast();
    double evidence = Double.NaN;
    double value = 0;
    for (long count = first(silent, sent); count >= 0; count = next(count, silent, sent)) {
      double ofSignal = LogRatios.ofSignal(count, background, signal);
      double clamped = Math.max(levelBelow, Math.min(levelAbove, ofSignal));
      if (clamped != evidence) {
        evidence = clamped;
        value = LogRatios.ofBit(evidence, assumedOnZero, assumedOnOne);
      }
      if (Double.isFinite(value)) {
        law.merge(
            value,
            onZero.atLeast() * sent.mass(count) + onZero.below() * silent.mass(count),
            onOne.atLeast() * sent.mass(count) + onOne.below() * silent.mass(count));
      }
    }
  }

  private static long first(MassBand weaker, MassBand stronger) {
    return Math.min(weaker.first(), stronger.first());
  }

  /** Returns the next count in either band, stepping over a gap between them; −1 after the last. */
  private static long next(long count, MassBand weaker, MassBand stronger) {
    if (count + 1 < weaker.end()) {
      return count + 1;
    }
    return count + 1 < stronger.end() ? Math.max(count + 1, stronger.first()) : -1;
  }
}
