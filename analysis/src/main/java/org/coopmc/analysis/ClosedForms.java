package org.coopmc.analysis;

import java.util.OptionalLong;
import org.coopmc.analysis.symbol.NextSymbol;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Checks;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.detectors.DecisionRule;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detectors;
import org.coopmc.detectors.likelihood.AmplifyingLink;
import org.coopmc.detectors.likelihood.DecodingHistory;
import org.coopmc.detectors.likelihood.DecodingLink;
import org.coopmc.detectors.likelihood.LogRatios;
import org.coopmc.numerics.PoissonTails;

/**
 * The named results of Fang, Noel, Yang, Eckford and Kennedy, "Symbol-by-Symbol Maximum Likelihood
 * Detection for Cooperative Molecular Communication", IEEE Trans. Commun., 2019.
 *
 * <p>Each is for the symbol after given bits, the relays having decided each of them correctly. A
 * threshold is the least count that decides "one", so a crossing of likelihoods rounds up, where
 * the paper rounds to the nearest. They are results of the Poisson model, whatever {@link
 * Channel#counts} is.
 *
 * @see <a href="https://arxiv.org/abs/1801.02890">the paper</a>
 * @since 0.1.0
 */
public final class ClosedForms {
  private ClosedForms() {}

  /**
   * Returns the real count at which Pois(s; background + signal) = Pois(s; background), which is
   * signal / ln(1 + signal/background); 0 without a background.
   */
  public static double crossing(double background, double signal) {
    Checks.nonNegative("background", background);
    return LogRatios.crossing(background, Checks.positive("signal", signal), 0);
  }

  /**
   * Returns the adaptive threshold of sd-ml (Theorem 1), or nothing where the theorem fails and the
   * {@link DecisionRegion} is not one threshold.
   */
  public static OptionalLong decodeThreshold(Channel channel, Design design, Bits bits) {
    return DecisionRegion.after(Detectors.SD_ML, channel, design, bits).threshold();
  }

  /**
   * Returns the adaptive threshold of sa-threshold (Theorem 2): ⌈(m1 − m0)/ln(m1/m0)⌉, for the mean
   * count m_b given the bits and a present bit b, and 1 if m0 = 0. The MAP rule adds ln((1 −
   * P1)/P1) to the numerator. {@link Long#MAX_VALUE} means that no count decides "one".
   */
  public static long amplifyThreshold(Channel channel, Design design, Bits bits) {
    AmplifyingLink link = new AmplifyingLink(channel, design);
    double background = new NextSymbol(channel, design, bits.toArray()).amplifiedBackground(link);
    return NextSymbol.threshold(
        background, link.signal(), design.rule().logThreshold(channel.p1()));
  }

  /**
   * Returns sd-ml's threshold with one relay that can hear, and the ML rule: ⌈ν/ln(1 + ν/I)⌉, for
   * the relay's signal ν and the interference and noise I. It is 1 if I = 0.
   */
  public static long oneRelayThreshold(Channel channel, Design design, Bits bits) {
    require(channel.relays() == 1, "one relay");
    require(design.rule() == DecisionRule.ML, "the ml rule");
    DecodingHistory history = new NextSymbol(channel, design, bits.toArray()).decoding();
    return NextSymbol.threshold(
        history.totalBackground(), new DecodingLink(channel, design).signal(0), 0);
  }

  /**
   * Returns the error at {@link #oneRelayThreshold} ξ. Given bit b, the count reaches it with
   * chance p(b)·P(ξ, I + ν) + (1 − p(b))·P(ξ, I), where p(b) is the relay's chance of deciding
   * "one" and P the regularised incomplete gamma function.
   */
  public static ErrorProbability oneRelayError(Channel channel, Design design, Bits bits) {
    long threshold = oneRelayThreshold(channel, design, bits);
    DecodingHistory history = new NextSymbol(channel, design, bits.toArray()).decoding();
    PoissonTails silent = new PoissonTails();
    PoissonTails sent = new PoissonTails();
    silent.set(threshold, history.totalBackground());
    sent.set(threshold, history.totalBackground() + new DecodingLink(channel, design).signal(0));
    PoissonTails onZero = history.relayOdds(false)[0];
    PoissonTails onOne = history.relayOdds(true)[0];
    return ErrorProbability.exact(
        channel.p1(),
        onOne.atLeast() * sent.below() + onOne.below() * silent.below(),
        onZero.atLeast() * sent.atLeast() + onZero.below() * silent.atLeast());
  }

  /**
   * Returns the error of deciding "one" on any count above 0, when nothing interferes at the fusion
   * centre: the second case of Theorem 1, as after zeros alone. Given bit b, the count is 0 with
   * chance Π_k [1 − p_k(b) + p_k(b)·e^(−ν_k)].
   *
   * <p>This is sd-ml's error unless noise makes the relays unlike in their false alarms.
   *
   * @throws InvalidInputException if there is interference or noise at the fusion centre
   */
  public static ErrorProbability errorWithoutInterference(
      Channel channel, Design design, Bits bits) {
    DecodingHistory history = new NextSymbol(channel, design, bits.toArray()).decoding();
    require(history.totalBackground() == 0, "no interference or noise at the fusion centre");
    double[] signals = new DecodingLink(channel, design).signals();
    double miss = 1;
    double falseAlarm = 0;
    for (int k = 0; k < signals.length; k++) {
      PoissonTails onOne = history.relayOdds(true)[k];
      miss *= onOne.below() + onOne.atLeast() * Math.exp(-signals[k]);
      double seen = history.relayOdds(false)[k].atLeast() * -Math.expm1(-signals[k]);
      falseAlarm += (1 - falseAlarm) * seen;
    }
    return ErrorProbability.exact(channel.p1(), miss, falseAlarm);
  }

  private static void require(boolean holds, String what) {
    if (!holds) {
      throw new InvalidInputException("this closed form needs " + what);
    }
  }
}
