package org.coopmc.analysis.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.coopmc.analysis.internal.TotalCountErrors.Law;
import org.coopmc.analysis.internal.TotalCountErrors.Region;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Checks;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.detectors.Criterion;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.FusionRule;
import org.coopmc.detectors.MoleculeTypes;
import org.coopmc.detectors.Relaying;
import org.coopmc.detectors.likelihood.AmplifiedSum;
import org.coopmc.detectors.likelihood.AmplifyingLink;
import org.coopmc.detectors.likelihood.BitHistory;
import org.coopmc.detectors.likelihood.DecodedSum;
import org.coopmc.detectors.likelihood.DecodingLink;
import org.coopmc.detectors.likelihood.JumpRates;

/**
 * A detector on a link, and the choice of the method that gives one symbol's errors.
 *
 * @param detector the detector, which must be {@linkplain #supports supported}
 * @param channel the link
 * @param design its settings
 * @param accuracy how closely to compute
 */
record SymbolModel(Detector detector, Channel channel, Design design, Accuracy accuracy) {
  SymbolModel {
    Checks.onePerRelay("the design", design.relays(), channel.relays());
    if (!supports(detector)) {
      throw new InvalidInputException(
          detector.name()
              + " cannot be analysed: with a molecule type for each relay, the relays must decode"
              + " and the rule must compare likelihoods or count votes; simulate it instead");
    }
  }

  static boolean supports(Detector detector) {
    return detector.moleculeTypes() == MoleculeTypes.ONE
        || (detector.relaying() == Relaying.DECODE && detector.criterion() != Criterion.OTHER);
  }

  SymbolModel with(Design other) {
    return new SymbolModel(detector, channel, other, accuracy);
  }

  CountRange totalRange() {
    return CountRange.ofTotal(channel, design, detector.relaying());
  }

  /** Returns an evaluator for the design's own fusion threshold, and a frame's first symbols. */
  SymbolErrors errors(int symbols) {
    return prepare(symbols).apply(new long[] {design.fusionThreshold()});
  }

  /**
   * Does the work that depends only on the link, for a frame's first symbols. Returns a source of
   * independent evaluators, each for some ascending fusion thresholds: just one unless the detector
   * uses them.
   */
  Function<long[], SymbolErrors> prepare(int symbols) {
    Function<long[], Region> regions = regions();
    if (detector.relaying() == Relaying.AMPLIFY) {
      AmplifyingLink link = new AmplifyingLink(channel, design, symbols);
      JumpRates rates = new JumpRates(link);
      return thresholds -> {
        Past past = new Past(symbols);
        Law law = amplified(link, rates, past);
        return new TotalCountErrors(past, law, regions.apply(thresholds), thresholds.length, this);
      };
    }
    DecodingLink link = new DecodingLink(channel, design);
    return thresholds -> {
      DecodedPast past = new DecodedPast(link, symbols);
      if (detector.moleculeTypes() == MoleculeTypes.ONE) {
        Law law = new DecodedSum(link, past.present())::masses;
        return new TotalCountErrors(past, law, regions.apply(thresholds), thresholds.length, this);
      }
      return detector.criterion() == Criterion.THRESHOLD
          ? new VoteErrors(past, channel.p1(), link.signals(), design.votes(), thresholds)
          : new RatioSumErrors(past, channel.p1(), link.signals(), logThreshold(), accuracy);
    };
  }

  private static Law amplified(AmplifyingLink link, JumpRates rates, Past past) {
    BitHistory bits = link.newHistory();
    AmplifiedSum sum = new AmplifiedSum(link, rates, bits);
    return (givenZero, givenOne, length, floor) -> {
      bits.reset();
      for (int position = 0; position < past.length(); position++) {
        bits.push(past.bit(position));
      }
      sum.masses(givenZero, givenOne, length, floor);
    };
  }

  private Function<long[], Region> regions() {
    return switch (detector.criterion()) {
      case LIKELIHOOD -> thresholds -> Regions.byLikelihood(logThreshold());
      case THRESHOLD -> Regions::from;
      case OTHER -> {
        Map<Long, Supplier<FusionRule>> prepared = new ConcurrentHashMap<>();
        yield thresholds ->
            Regions.byAsking(
                Arrays.stream(thresholds)
                    .mapToObj(at -> prepared.computeIfAbsent(at, this::rules).get())
                    .toArray(FusionRule[]::new));
      }
    };
  }

  private Supplier<FusionRule> rules(long fusionThreshold) {
    return detector.prepare(channel, design.withFusionThreshold(fusionThreshold));
  }

  private double logThreshold() {
    return design.rule().logThreshold(channel.p1());
  }
}
