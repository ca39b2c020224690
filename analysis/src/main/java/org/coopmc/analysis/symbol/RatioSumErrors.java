package org.coopmc.analysis.symbol;

import java.util.Arrays;
import org.coopmc.analysis.counts.Floor;
import org.coopmc.analysis.history.Past;
import org.coopmc.analysis.ratios.BoundedLattice;
import org.coopmc.analysis.ratios.RatioEnumeration;
import org.coopmc.analysis.ratios.RatioHalves;
import org.coopmc.analysis.ratios.RatioLaw;
import org.coopmc.analysis.ratios.RatioSum;
import org.coopmc.analysis.ratios.TiltedLattice;

/**
 * The errors of a log-likelihood ratio that is a sum of independent terms, one for each count:
 * enumerated while that is the quicker, or affordable for an exact result, and otherwise on a
 * lattice.
 */
final class RatioSumErrors extends SymbolErrors {
  /** The source of the terms, on the symbol after the past. */
  @FunctionalInterface
  interface Terms {
    /** Writes the laws of the terms that tell anything about the bit, and returns their number. */
    int list(Floor floor, RatioLaw[] into);
  }

  private final Terms source;
  private final double logThreshold;
  private final SymbolModel model;
  private final RatioLaw[] terms;
  private final RatioSum enumeration;
  private final RatioSum lattice;
  private double latticeBound;

  RatioSumErrors(SymbolModel model, Past past, double tolerance, Terms source) {
    super(past, model.channel().p1(), 1, tolerance);
    this.source = source;
    logThreshold = model.logThreshold();
    this.model = model;
    Accuracy accuracy = model.accuracy();
    terms = new RatioLaw[model.channel().relays()];
    Arrays.setAll(terms, k -> new RatioLaw());
    enumeration = new RatioEnumeration(logThreshold);
    double p1 = model.channel().p1();
    double loss = accuracy.latticeLoss();
    lattice =
        model.boundsItsLattice()
            ? new BoundedLattice(terms.length, logThreshold, p1, loss, accuracy.bounded())
            : new TiltedLattice(logThreshold, p1, loss);
  }

  /**
   * Returns the most steps that are spent on enumerating so many terms, of so many outcomes each.
   */
  static double enumerationLimit(SymbolModel model, int terms, double outcomes) {
    double loss = model.accuracy().latticeLoss();
    return Math.max(
        40 / loss, model.boundsItsLattice() ? 0 : TiltedLattice.steps(terms, outcomes, loss));
  }

  @Override
  void compute(Floor floor) {
    RatioSum.Errors errors = errorsOf(source.list(floor, terms), floor.value());
    misses[0] = errors.miss();
    falseAlarms[0] = errors.falseAlarm();
    latticeBound = errors.latticeBound();
  }

  @Override
  public double latticeBound() {
    return latticeBound;
  }

  private RatioSum.Errors errorsOf(int count, double negligible) {
    if (count == 0 || Double.isInfinite(logThreshold)) {
      return 0 >= logThreshold ? new RatioSum.Errors(0, 1, 0) : new RatioSum.Errors(1, 0, 0);
    }
    double outcomes = 0;
    for (int k = 0; k < count; k++) {
      outcomes += terms[k].size();
      if (terms[k].size() == 0) {
        // Every outcome of this term proves which bit was sent.
        return new RatioSum.Errors(0, 0, 0);
      }
    }
    double enumerating = RatioEnumeration.steps(terms, count);
    double limit = enumerationLimit(model, count, outcomes / count);
    if (model.accuracy().isExact()
        && RatioHalves.steps(terms, count) <= Math.min(enumerating, limit)) {
      return enumeration.errors(RatioHalves.of(terms, count), 2, negligible);
    }
    return (enumerating <= limit ? enumeration : lattice).errors(terms, count, negligible);
  }
}
