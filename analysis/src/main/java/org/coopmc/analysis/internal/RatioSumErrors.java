package org.coopmc.analysis.internal;

import java.util.Arrays;
import org.coopmc.detectors.likelihood.DecodingHistory;
import org.coopmc.numerics.PoissonTails;

/**
 * The errors of md-ml, whose log-likelihood ratio is a sum of one independent term for each relay:
 * enumerated while that is the quicker, or affordable for an exact result, and otherwise on a
 * lattice.
 */
final class RatioSumErrors extends SymbolErrors {
  private static final double LEAST_TOLERANCE = 1e-11;

  private final DecodingHistory history;
  private final double[] signals;
  private final double logThreshold;
  private final Accuracy accuracy;
  private final Ratios[] terms;
  private final RatioEnumeration enumeration = new RatioEnumeration();
  private final RatioLattice lattice;
  private double latticeBound;

  RatioSumErrors(DecodedPast past, double p1, double[] signals, double logThreshold, Accuracy to) {
    super(past, p1, 1);
    history = past.present();
    this.signals = signals;
    this.logThreshold = logThreshold;
    accuracy = to;
    terms = new Ratios[signals.length];
    Arrays.setAll(terms, k -> new Ratios());
    lattice = new RatioLattice(signals.length, logThreshold, to.latticeLoss());
  }

  /** Returns the most steps that are spent on enumerating. */
  static double enumerationLimit(Accuracy accuracy) {
    return 40 / accuracy.latticeLoss();
  }

  @Override
  void compute() {
    int count = listTerms();
    latticeBound = 0;
    if (count == 0 || Double.isInfinite(logThreshold)) {
      set(0 >= logThreshold ? 0 : 1, 0 >= logThreshold ? 1 : 0);
    } else if (anyTermIsCertain(count)) {
      set(0, 0);
    } else if (accuracy.isExact() && halvingPays(count)) {
      enumeration.sum(RatioHalves.of(terms, count), 2, logThreshold);
      set(enumeration.miss, enumeration.falseAlarm);
    } else if (RatioEnumeration.steps(terms, count) <= enumerationLimit(accuracy)) {
      enumeration.sum(terms, count, logThreshold);
      set(enumeration.miss, enumeration.falseAlarm);
    } else {
      lattice.sum(terms, count);
      set(lattice.miss, lattice.falseAlarm);
      latticeBound = accuracy.bounded() ? lattice.bound(terms, count, p1) : 0;
    }
  }

  @Override
  double latticeBound() {
    return latticeBound;
  }

  /** Lists the terms of the relays that tell anything about the bit, and returns their number. */
  private int listTerms() {
    double tolerance = Math.max(accuracy.tolerance(), LEAST_TOLERANCE);
    int count = 0;
    for (int k = 0; k < signals.length; k++) {
      PoissonTails onZero = history.relayOdds(false)[k];
      PoissonTails onOne = history.relayOdds(true)[k];
      boolean hears = onZero.atLeast() != onOne.atLeast() || onZero.below() != onOne.below();
      if (hears && signals[k] > 0) {
        RelayRatios.list(
            onZero, onOne, history.background(k), signals[k], tolerance, terms[count++]);
      }
    }
    return count;
  }

  private boolean halvingPays(int count) {
    return RatioHalves.steps(terms, count)
        <= Math.min(RatioEnumeration.steps(terms, count), enumerationLimit(accuracy));
  }

  private boolean anyTermIsCertain(int count) {
    for (int k = 0; k < count; k++) {
      if (terms[k].size == 0) {
        return true;
      }
    }
    return false;
  }

  private void set(double miss, double falseAlarm) {
    misses[0] = miss;
    falseAlarms[0] = falseAlarm;
  }
}
