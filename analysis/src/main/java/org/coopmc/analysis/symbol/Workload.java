package org.coopmc.analysis.symbol;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coopmc.analysis.counts.CountRange;
import org.coopmc.analysis.counts.Floor;
import org.coopmc.analysis.history.HistoryProposal;
import org.coopmc.analysis.ratios.BoundedLattice;
import org.coopmc.analysis.ratios.TiltedLattice;
import org.coopmc.channel.Channel;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.detectors.Criterion;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.MoleculeTypes;
import org.coopmc.detectors.likelihood.AmplifiedSum;
import org.coopmc.detectors.likelihood.DecodedSum;
import org.coopmc.detectors.likelihood.DecodingLink;

/**
 * Foresees the cost of analysis, in steps of about one multiplication and addition. Limits and caps
 * are set in steps and not in seconds, so that results are the same on every machine.
 */
public final class Workload {
  /** The largest count whose mass function is tabulated. */
  static final int MAX_COUNT = 2_000_000;

  /** The most steps that a request may need at the least. */
  static final double MAX_STEPS = 1e11;

  private static final double STEPS_PER_TAIL = 100;
  private static final double STEPS_PER_RELEASE = 2000;

  /** A floor of the mass functions that suits nearly all errors. */
  private static final double USUAL_FLOOR = 1e-27;

  /** The steps are those of errors down to e^−this. */
  private static final double USUAL_EXPONENT = 25;

  private Workload() {}

  /** Refuses a model whose errors after so many histories are past the limits. */
  public static void check(SymbolModel model, double histories) {
    if (steps(model) * histories <= MAX_STEPS) {
      return;
    }
    CountRange range = model.totalRange();
    boolean byGain = range.jump() > range.peak() / 10;
    boolean direct = model.channel().isDirect();
    String cause =
        byGain
            ? "gains at which one molecule at a relay counts %.3g at the fusion centre"
            : "mean counts of up to %.3g at the " + (direct ? "receivers" : "fusion centre");
    String remedy =
        byGain
            ? "set lower gains"
            : direct ? "send fewer molecules" : "give the relays fewer molecules";
    throw new InvalidInputException(
        String.format(
            Locale.ROOT,
            "%s: %s are too large to analyse (the limits are counts of %,d and %.0e operations);"
                + " %s, %sor simulate",
            model.detector().name(),
            String.format(Locale.ROOT, cause, byGain ? range.jump() : range.peak()),
            MAX_COUNT,
            MAX_STEPS,
            remedy,
            model.laws().isPoisson() ? "" : "set counts: poisson, "));
  }

  /** Returns the steps of tabulating a link's first symbols, and of following one trunk. */
  public static double stepsToPrepare(SymbolModel model, int symbols) {
    boolean amplifies = !model.channel().isDirect() && !model.detector().relaying().decides();
    double reach =
        model.detector().criterion() == Criterion.OTHER ? model.channel().symbols() : symbols;
    double perRelay = amplifies ? reach * (reach + 2000) : reach * reach / 4;
    if (!model.laws().isPoisson()) {
      perRelay += STEPS_PER_RELEASE * symbols * (amplifies ? CountRange.band(relayPeak(model)) : 1);
    }
    return model.channel().relays() * (perRelay + 2.0 * model.channel().symbols());
  }

  /** Returns the steps of drawing one history. */
  public static double stepsToDraw(SymbolModel model) {
    Channel channel = model.channel();
    int tails = model.detector().relaying().decides() ? 2 * channel.relays() : 0;
    // The detector's own odds are always followed. True ones are needed only for the bit drawn.
    double trueOdds =
        model.laws().isPoisson() ? 0 : tails / 2.0 * model.laws().stepsOfTails(relayPeak(model));
    return Math.min(channel.symbols() / 2.0, HistoryProposal.window(channel))
        * ((1 + tails) * STEPS_PER_TAIL + trueOdds);
  }

  /** Returns the steps of one history's error; infinity if the counts are past the limit. */
  public static double steps(SymbolModel model) {
    Detector detector = model.detector();
    if (model.channel().isDirect()) {
      return ofDirectLink(model);
    }
    if (detector.moleculeTypes() == MoleculeTypes.ONE) {
      return ofPoissonTotal(model) + (model.laws().isPoisson() ? 0 : ofTrueTotal(model));
    }
    int relays = model.channel().relays();
    return detector.criterion() == Criterion.THRESHOLD
        ? relays * (2 * model.laws().stepsOfTails(reportPeak(model)) + relays)
        : ofRatioSum(model);
  }

  /**
   * Returns the steps of drawing and evaluating one history, for sharing out time. Unlike {@link
   * #steps} it allows for the lower floors that a small error needs, if counts are not Poisson.
   */
  public static double expectedSteps(SymbolModel model) {
    double depth =
        model.laws().isPoisson() || model.channel().isDirect()
            ? 1
            : Math.max(1, errorExponent(model) / USUAL_EXPONENT);
    return depth * steps(model) + stepsToDraw(model);
  }

  /**
   * Returns roughly −ln of the error, from the Bhattacharyya distance of each relay's worse hop.
   */
  private static double errorExponent(SymbolModel model) {
    Channel channel = model.channel();
    double sum = 0;
    for (int k = 0; k < channel.relays(); k++) {
      double report = (double) model.design().allocation()[k] * channel.fusionTaps(k)[0];
      sum +=
          Math.min(
              distance(CountRange.atRelay(channel, k), channel.relayTaps(k)[0]),
              distance(CountRange.ofReport(channel, model.design(), k), report));
    }
    return Math.min(sum, -Math.log(Floor.LOWEST.value()));
  }

  private static double distance(CountRange range, double signal) {
    double background = Math.max(0, range.peak() - signal) / 2;
    return Math.pow(Math.sqrt(background + signal) - Math.sqrt(background), 2) / 2;
  }

  private static double ofDirectLink(SymbolModel model) {
    int[][] groups = DirectErrors.groups(model);
    int counts = groups.length;
    double peak = counts == 1 ? model.totalRange().peak() : relayPeak(model);
    double gathering = model.channel().relays() * (double) model.channel().symbols();
    if (counts == 1 || model.detector().criterion() == Criterion.THRESHOLD) {
      return gathering + counts * (2 * model.laws().stepsOfTails(peak) + counts);
    }
    double outcomes = 2 * CountRange.band(peak);
    return outcomes > MAX_COUNT / (double) counts
        ? Double.POSITIVE_INFINITY
        : gathering
            + counts * (2 * model.laws().stepsOfMasses(peak) + outcomes * STEPS_PER_TAIL / 4)
            + ofSum(
                model,
                counts,
                outcomes,
                TiltedLattice.steps(counts, outcomes, model.accuracy().latticeLoss()));
  }

  /** Returns the steps of the total's law when counts are not Poisson. */
  private static double ofTrueTotal(SymbolModel model) {
    Channel channel = model.channel();
    double peak = model.totalRange().peak();
    double band = CountRange.band(peak);
    if (model.detector().relaying().decides()) {
      double combinations = new DecodingLink(channel, model.design()).combinations();
      double masses = model.laws().stepsOfMasses(peak);
      return Math.min(combinations * masses, masses + band * band * Math.sqrt(channel.relays()));
    }
    // A mixture for each relay and interval. Their widths shrink with the lag, but not below a few.
    double widths =
        Math.sqrt(channel.symbols()) * CountRange.band(peak / channel.relays())
            + 3.0 * channel.symbols();
    double relayPeak = relayPeak(model);
    return channel.relays()
        * (widths * (CountRange.band(relayPeak) + band) / 4
            + Math.min(channel.symbols(), HistoryProposal.window(channel))
                * model.laws().stepsOfMasses(relayPeak)
                / 4);
  }

  private static double ofPoissonTotal(SymbolModel model) {
    Detector detector = model.detector();
    CountRange range = model.totalRange();
    if (!(range.reach(Floor.LOWEST.value()) <= MAX_COUNT)) {
      return Double.POSITIVE_INFINITY;
    }
    double floor = model.accuracy().tolerance() > 0 ? USUAL_FLOOR : Floor.LOWEST.value();
    double counts = range.reach(floor);
    double deciding = counts * (detector.criterion() == Criterion.OTHER ? 30 : 4);
    if (!detector.relaying().decides()) {
      int symbols = model.channel().symbols();
      double jumps = range.jump() + CountRange.band(range.jump()) / 2;
      return AmplifiedSum.canTabulate(range.jump(), symbols)
          ? deciding + (2 * counts + symbols) * jumps
          : Double.POSITIVE_INFINITY;
    }
    DecodingLink link = new DecodingLink(model.channel(), model.design());
    double combinations = link.combinations();
    return deciding
        + (DecodedSum.sumsDirectly(link)
            ? combinations * (STEPS_PER_TAIL + 4 * CountRange.band(range.peak()))
            : counts * Arrays.stream(link.signals()).map(CountRange::band).sum());
  }

  private static double ofRatioSum(SymbolModel model) {
    Channel channel = model.channel();
    int relays = channel.relays();
    double[] signals = new DecodingLink(channel, model.design()).signals();
    double outcomes = 1;
    for (int k = 0; k < relays; k++) {
      double peak = CountRange.ofReport(channel, model.design(), k).peak();
      if (signals[k] > 0) {
        outcomes = Math.max(outcomes, Math.min(CountRange.band(peak), 2 + 20 * peak / signals[k]));
      }
    }
    if (outcomes > MAX_COUNT / (double) relays) {
      return Double.POSITIVE_INFINITY;
    }
    double loss = model.accuracy().latticeLoss();
    double listing = relays * outcomes * STEPS_PER_TAIL / 2;
    if (!model.boundsItsLattice()) {
      double peak = reportPeak(model);
      return CountRange.band(peak) > MAX_COUNT
          ? Double.POSITIVE_INFINITY
          : listing
              + 2 * relays * model.laws().stepsOfMasses(peak)
              + ofSum(
                  model,
                  relays,
                  CountRange.band(peak),
                  TiltedLattice.steps(relays, CountRange.band(peak), loss));
    }
    double span = Arrays.stream(signals).map(signal -> Math.min(signal, 5)).sum();
    double cells = span / BoundedLattice.step(relays, loss);
    return listing + ofSum(model, relays, outcomes, relays * Math.min(outcomes, 30) * cells);
  }

  /**
   * Returns the steps of enumerating a sum of ratios if that is affordable, or else the lattice's.
   */
  private static double ofSum(SymbolModel model, int terms, double outcomes, double onLattice) {
    double enumerating = 2 * Math.pow(outcomes / 2, terms - 1);
    return enumerating <= RatioSumErrors.enumerationLimit(model, terms, outcomes)
        ? enumerating
        : onLattice;
  }

  private static double relayPeak(SymbolModel model) {
    return largest(model, k -> CountRange.atRelay(model.channel(), k));
  }

  private static double reportPeak(SymbolModel model) {
    return largest(model, k -> CountRange.ofReport(model.channel(), model.design(), k));
  }

  private static double largest(SymbolModel model, IntFunction<CountRange> range) {
    return IntStream.range(0, model.channel().relays())
        .mapToDouble(k -> range.apply(k).peak())
        .max()
        .orElseThrow();
  }
}
