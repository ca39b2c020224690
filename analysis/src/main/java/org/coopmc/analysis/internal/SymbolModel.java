package org.coopmc.analysis.internal;

import java.util.Arrays;
import java.util.function.Function;
import org.coopmc.analysis.internal.TotalCountErrors.Law;
import org.coopmc.analysis.internal.TotalCountErrors.Region;
import org.coopmc.channel.Channel;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.channel.internal.Checks;
import org.coopmc.detectors.Criterion;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.FusionRule;
import org.coopmc.detectors.MoleculeTypes;
import org.coopmc.detectors.Relaying;
import org.coopmc.detectors.internal.AmplifiedSum;
import org.coopmc.detectors.internal.AmplifyingLink;
import org.coopmc.detectors.internal.BitHistory;
import org.coopmc.detectors.internal.DecodedSum;
import org.coopmc.detectors.internal.DecodingLink;
import org.coopmc.detectors.internal.JumpRates;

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

  /** Returns an evaluator for the design's own fusion threshold. */
  SymbolErrors errors() {
    return prepare().apply(new long[] {design.fusionThreshold()});
  }

  /**
   * Does the work that depends only on the link, and returns a source of independent evaluators,
   * each for some ascending fusion thresholds: just one unless the detector uses them.
   */
  Function<long[], SymbolErrors> prepare() {
    if (detector.relaying() == Relaying.AMPLIFY) {
      AmplifyingLink link = new AmplifyingLink(channel, design);
      JumpRates rates = new JumpRates(link);
      return thresholds -> amplified(link, rates, thresholds);
    }
    DecodingLink link = new DecodingLink(channel, design);
    return thresholds -> decoded(link, thresholds);
  }

  private SymbolErrors amplified(AmplifyingLink link, JumpRates rates, long[] thresholds) {
    Past past = new Past(channel.symbols());
    BitHistory bits = link.newHistory();
    AmplifiedSum sum = new AmplifiedSum(link, rates, bits);
    Law law =
        (givenZero, givenOne, length, floor) -> {
          bits.reset();
          for (int position = 0; position < past.length(); position++) {
            bits.push(past.bit(position));
          }
          sum.masses(givenZero, givenOne, length, floor);
        };
    return new TotalCountErrors(past, law, region(thresholds), thresholds.length, this);
  }

  private SymbolErrors decoded(DecodingLink link, long[] thresholds) {
    DecodedPast past = new DecodedPast(link, channel.symbols());
    if (detector.moleculeTypes() == MoleculeTypes.ONE) {
      Law law = new DecodedSum(link, past.present())::masses;
      return new TotalCountErrors(past, law, region(thresholds), thresholds.length, this);
    }
    return detector.criterion() == Criterion.THRESHOLD
        ? new VoteErrors(past, channel.p1(), link.signals(), design.votes(), thresholds)
        : new RatioSumErrors(past, channel.p1(), link.signals(), logThreshold(), accuracy);
  }

  private Region region(long[] thresholds) {
    return switch (detector.criterion()) {
      case LIKELIHOOD -> Regions.byLikelihood(logThreshold());
      case THRESHOLD -> Regions.from(thresholds);
      case OTHER ->
          Regions.byAsking(
              Arrays.stream(thresholds)
                  .mapToObj(at -> detector.prepare(channel, design.withFusionThreshold(at)).get())
                  .toArray(FusionRule[]::new));
    };
  }

  private double logThreshold() {
    return design.rule().logThreshold(channel.p1());
  }
}
