package org.coopmc.analysis.ratios;

import org.coopmc.detectors.likelihood.LogRatios;
import org.coopmc.numerics.PoissonLaw;
import org.coopmc.numerics.PoissonTails;

/**
 * Lists the law of one relay's term in md-ml's log-likelihood ratio, when counts are Poisson.
 *
 * <p>The term rises with the count, and levels off on both sides, where the count leaves no doubt
 * about what the relay decided. So only the counts near the crossing need outcomes of their own,
 * however large the means are; each tail is one outcome.
 */
public final class RelayRatios {
  private final RatioLaw law;
  private final PoissonTails onZero;
  private final PoissonTails onOne;
  private final double background;
  private final double signal;

  private RelayRatios(
      RatioLaw law, PoissonTails onZero, PoissonTails onOne, double background, double signal) {
    this.law = law;
    this.onZero = onZero;
    this.onOne = onOne;
    this.background = background;
    this.signal = signal;
  }

  /**
   * Writes the law. A tail starts where the term is level to within the tolerance, or where its
   * mass is negligible beside the overlap of the two bits' laws. Either way, joining it changes the
   * error of the whole sum by no more than about that share.
   */
  public static void list(
      PoissonTails onZero,
      PoissonTails onOne,
      double background,
      double signal,
      double tolerance,
      RatioLaw law) {
    law.clear();
    new RelayRatios(law, onZero, onOne, background, signal).list(tolerance);
  }

  private void list(double tolerance) {
    double loud = background + signal;
    long crossing = (long) LogRatios.crossing(background, signal, 0);
    double silentAtCrossing = PoissonLaw.mass(crossing, background);
    double sentAtCrossing = PoissonLaw.mass(crossing, loud);
    double negligible = tolerance * (onZero.atLeast() + onOne.below() + sentAtCrossing);

    long count = crossing;
    double silent = silentAtCrossing;
    double sent = sentAtCrossing;
    while (count >= 0 && sent > tolerance * onOne.below() * silent) {
      if (silent < negligible && (double) count < background) {
        break;
      }
      addCount(count, silent, sent);
      silent *= count > 0 ? (double) count / background : 0;
      sent *= (double) count / loud;
      count--;
    }
    addTail(PoissonLaw.below(count + 1, background), PoissonLaw.below(count + 1, loud));
    law.reverse();

    count = crossing + 1;
    silent = silentAtCrossing * background / (double) count;
    sent = sentAtCrossing * loud / (double) count;
    while (silent > tolerance * onZero.atLeast() * sent + Double.MIN_NORMAL) {
      if (sent < negligible && (double) count > loud) {
        break;
      }
      addCount(count, silent, sent);
      count++;
      silent *= background / (double) count;
      sent *= loud / (double) count;
    }
    addTail(PoissonLaw.atLeast(count, background), PoissonLaw.atLeast(count, loud));
  }

  private void addCount(long count, double silent, double sent) {
    add(LogRatios.ofSignal(count, background, signal), silent, sent);
  }

  private void addTail(double silent, double sent) {
    if (silent > 0 || sent > 0) {
      add(Math.log(sent) - Math.log(silent), silent, sent);
    }
  }

  private void add(double ofSignal, double silent, double sent) {
    double zero = onZero.atLeast() * sent + onZero.below() * silent;
    double one = onOne.atLeast() * sent + onOne.below() * silent;
    if (RatioLaw.ambiguous(zero, one)) {
      law.add(LogRatios.ofBit(ofSignal, onZero, onOne), zero, one);
    }
  }
}
