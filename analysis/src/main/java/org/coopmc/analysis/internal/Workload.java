package org.coopmc.analysis.internal;

import java.util.Arrays;
import java.util.Locale;
import org.coopmc.channel.Channel;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.detectors.Criterion;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.MoleculeTypes;
import org.coopmc.detectors.Relaying;
import org.coopmc.detectors.likelihood.Alike;
import org.coopmc.detectors.likelihood.DecodedSum;
import org.coopmc.detectors.likelihood.DecodingLink;
import org.coopmc.detectors.likelihood.JumpRates;

/**
 * Foresees the cost of analysis, in steps of about one multiplication and addition. Limits and caps
 * are set in steps and not in seconds, so that results are the same on every machine.
 */
final class Workload {
  /** The largest count whose mass function is tabulated. */
  static final int MAX_COUNT = 2_000_000;

  /** The most steps that a request may need at the least. */
  static final double MAX_STEPS = 1e11;

  private static final double STEPS_PER_TAIL = 100;

  /** A floor of the mass functions that suits nearly all errors. */
  private static final double USUAL_FLOOR = 1e-27;

  private Workload() {}

  /** Refuses a model whose errors after so many histories are past the limits. */
  static void check(SymbolModel model, double histories) {
    if (steps(model) * histories <= MAX_STEPS) {
      return;
    }
    CountRange range = model.totalRange();
    boolean byGain = range.jump() > range.peak() / 10;
    throw new InvalidInputException(
        String.format(
            Locale.ROOT,
            "%s: %s are too large to analyse (the limits are counts of %,d and %.0e operations);"
                + " %s, or simulate",
            model.detector().name(),
            String.format(
                Locale.ROOT,
                byGain
                    ? "gains at which one molecule at a relay counts %.3g at the fusion centre"
                    : "mean counts of up to %.3g at the fusion centre",
                byGain ? range.jump() : range.peak()),
            MAX_COUNT,
            MAX_STEPS,
            byGain ? "set lower gains" : "give the relays fewer molecules"));
  }

  /** Returns the steps of tabulating a link's first symbols, and of following one trunk. */
  static double stepsToPrepare(SymbolModel model, int symbols) {
    boolean amplifies = model.detector().relaying() == Relaying.AMPLIFY;
    double reach =
        model.detector().criterion() == Criterion.OTHER ? model.channel().symbols() : symbols;
    double perRelay = amplifies ? reach * (reach + 2000) : reach * reach / 4;
    return model.channel().relays() * (perRelay + 2.0 * model.channel().symbols());
  }

  /** Returns the steps of drawing one history. */
  static double stepsToDraw(SymbolModel model) {
    Channel channel = model.channel();
    int tails = model.detector().relaying() == Relaying.DECODE ? 2 * channel.relays() : 0;
    return Math.min(channel.symbols() / 2.0, Proposal.window(channel))
        * (1 + tails)
        * STEPS_PER_TAIL;
  }

  /** Returns the steps of one history's error; infinity if the counts are past the limit. */
  static double steps(SymbolModel model) {
    Detector detector = model.detector();
    if (detector.moleculeTypes() == MoleculeTypes.PER_RELAY) {
      int relays = model.channel().relays();
      return detector.criterion() == Criterion.THRESHOLD
          ? relays * (2 * STEPS_PER_TAIL + relays)
          : ofRatioSum(model);
    }
    CountRange range = model.totalRange();
    if (!(range.reach(TotalCountErrors.UNDERFLOW) <= MAX_COUNT)) {
      return Double.POSITIVE_INFINITY;
    }
    double floor = model.accuracy().tolerance() > 0 ? USUAL_FLOOR : TotalCountErrors.UNDERFLOW;
    double counts = range.reach(floor);
    double deciding = counts * (detector.criterion() == Criterion.OTHER ? 30 : 4);
    if (detector.relaying() == Relaying.AMPLIFY) {
      int symbols = model.channel().symbols();
      double jumps = range.jump() + band(range.jump()) / 2;
      return JumpRates.fits(range.jump(), symbols)
          ? deciding + (2 * counts + symbols) * jumps
          : Double.POSITIVE_INFINITY;
    }
    DecodingLink link = new DecodingLink(model.channel(), model.design());
    double combinations = Alike.combinations(link.leaders());
    return deciding
        + (combinations <= DecodedSum.FEW_COMBINATIONS
            ? combinations * (STEPS_PER_TAIL + 4 * band(range.peak()))
            : counts * Arrays.stream(link.signals()).map(Workload::band).sum());
  }

  private static double ofRatioSum(SymbolModel model) {
    Channel channel = model.channel();
    int relays = channel.relays();
    double[] signals = new DecodingLink(channel, model.design()).signals();
    double outcomes = 1;
    for (int k = 0; k < relays; k++) {
      double peak = CountRange.ofReport(channel, model.design(), k).peak();
      if (signals[k] > 0) {
        outcomes = Math.max(outcomes, Math.min(band(peak), 2 + 20 * peak / signals[k]));
      }
    }
    if (outcomes > MAX_COUNT / (double) relays) {
      return Double.POSITIVE_INFINITY;
    }
    double enumerating = 2 * Math.pow(outcomes / 2, relays - 1);
    double span = Arrays.stream(signals).map(signal -> Math.min(signal, 5)).sum();
    double cells = span / RatioLattice.step(relays, model.accuracy().latticeLoss());
    return relays * outcomes * STEPS_PER_TAIL / 2
        + (enumerating <= RatioSumErrors.enumerationLimit(model.accuracy())
            ? enumerating
            : relays * Math.min(outcomes, 30) * cells);
  }

  /** Returns about how many masses of a Poisson law reach the usual floor. */
  private static double band(double mean) {
    return 20 * Math.sqrt(mean) + 12;
  }
}
