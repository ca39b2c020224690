package org.coopmc.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coopmc.detectors.Detectors.MAJORITY;
import static org.coopmc.detectors.Detectors.MD_ML;
import static org.coopmc.detectors.Detectors.SA_CONSTANT;
import static org.coopmc.detectors.Detectors.SA_ML;
import static org.coopmc.detectors.Detectors.SA_THRESHOLD;
import static org.coopmc.detectors.Detectors.SD_CONSTANT;
import static org.coopmc.detectors.Detectors.SD_ML;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.coopmc.channel.Channel;
import org.coopmc.channel.ChannelResponse;
import org.coopmc.detectors.DecisionRule;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.FusionRule;
import org.coopmc.numerics.PoissonLaw;
import org.coopmc.testing.TestScenario;

/** Identities and orderings, on frames short enough to be exact. */
class RandomLinkTest {
  private static final double ROUNDING = 1 + 1e-9;

  record LinkAndDesign(Channel channel, Design design) {
    double error(Detector detector) {
      return Analysis.defaults().frameError(detector, channel, design).average().value();
    }

    LinkAndDesign with(DecisionRule rule) {
      return new LinkAndDesign(channel, design.withRule(rule));
    }
  }

  @Provide
  Arbitrary<LinkAndDesign> clean() {
    return Arbitraries.longs().map(seed -> draw(seed, 1 + Math.floorMod(seed, 3), false));
  }

  @Provide
  Arbitrary<LinkAndDesign> noisy() {
    return Arbitraries.longs().map(seed -> draw(seed, 1 + Math.floorMod(seed, 3), true));
  }

  @Provide
  Arbitrary<LinkAndDesign> oneRelay() {
    return Arbitraries.longs().map(seed -> draw(seed, 1, true));
  }

  @Provide
  Arbitrary<LinkAndDesign> twoRelays() {
    return Arbitraries.longs().map(seed -> draw(seed, 2, true));
  }

  /** Noisy links also have unequal priors, the map rule half the time, and an echo at lag 2. */
  private static LinkAndDesign draw(long seed, int relays, boolean noisy) {
    SplittableRandom random = new SplittableRandom(seed);
    TestScenario scenario = TestLinks.scattered(relays, seed).with("transmitter.symbols", 3);
    Design design =
        Design.equalSplit(relays, 0)
            .withAllocation(random.longs(relays, 0, 1200).toArray())
            .withRelayThresholds(random.longs(relays, 1, 15).toArray())
            .withFusionThreshold(random.nextInt(1, 15))
            .withVotes(1 + random.nextInt(relays));
    if (!noisy) {
      return new LinkAndDesign(scenario.channel(), design);
    }
    Channel channel =
        scenario
            .with("transmitter.p1", random.nextDouble(0.05, 0.95))
            .with("relays.noise", random.nextDouble(2))
            .with("fusion.noise", random.nextDouble(2))
            .channel();
    ChannelResponse echoing = (relay, lag) -> channel.fusionTaps(relay)[lag] * (lag == 2 ? 20 : 1);
    return new LinkAndDesign(
        channel.withSecondHop(echoing),
        design.withRule(random.nextBoolean() ? DecisionRule.MAP : DecisionRule.ML));
  }

  @Property(tries = 40, seed = "1")
  void moreInformationAndBetterRulesNeverHurt(@ForAll("clean") LinkAndDesign link) {
    assertThat(link.error(MD_ML))
        .isLessThanOrEqualTo(link.error(SD_ML) * ROUNDING)
        .isLessThanOrEqualTo(link.error(MAJORITY) * ROUNDING);
    assertThat(link.error(SD_ML)).isLessThanOrEqualTo(link.error(SD_CONSTANT) * ROUNDING);
    assertThat(link.error(SA_ML))
        .isLessThanOrEqualTo(link.error(SA_THRESHOLD) * ROUNDING)
        .isLessThanOrEqualTo(link.error(SA_CONSTANT) * ROUNDING);
  }

  @Property(tries = 30, seed = "2")
  void oneRelayNeedsNoTypeOfItsOwn(@ForAll("oneRelay") LinkAndDesign link) {
    assertThat(link.error(MD_ML)).isCloseTo(link.error(SD_ML), withinPercentage(1e-7));
    assertThat(link.error(MAJORITY)).isCloseTo(link.error(SD_CONSTANT), withinPercentage(1e-7));
  }

  @Property(tries = 20, seed = "3")
  void theMapRuleIsNeverWorse(@ForAll("noisy") LinkAndDesign link) {
    for (Detector detector : List.of(MD_ML, SD_ML, SA_ML)) {
      assertThat(link.with(DecisionRule.MAP).error(detector))
          .isLessThanOrEqualTo(link.with(DecisionRule.ML).error(detector) * ROUNDING);
    }
  }

  @Property(tries = 12, seed = "4")
  void askingTheRuleGivesTheSameError(@ForAll("noisy") LinkAndDesign link) {
    for (Detector detector : List.of(SD_ML, SA_ML, SD_CONSTANT, SA_CONSTANT)) {
      ErrorProbability known = after("10", detector, link);
      ErrorProbability asked = after("10", TestLinks.opaque(detector), link);
      assertThat(asked.miss()).isCloseTo(known.miss(), withinPercentage(1e-7));
      assertThat(asked.falseAlarm()).isCloseTo(known.falseAlarm(), withinPercentage(1e-7));
    }
  }

  @Property(tries = 20, seed = "5")
  void thePartsAddUp(@ForAll("noisy") LinkAndDesign link) {
    FrameError frame = Analysis.defaults().frameError(SD_ML, link.channel, link.design);
    ErrorProbability average = frame.average();
    double p1 = link.channel.p1();
    assertThat(p1 * average.miss() + (1 - p1) * average.falseAlarm())
        .isCloseTo(average.value(), withinPercentage(1e-9));
    assertThat(frame.byPosition().stream().mapToDouble(ErrorProbability::value).sum() / 3)
        .isCloseTo(average.value(), withinPercentage(1e-9));
    assertThat(frame.byPosition().get(0).value())
        .isCloseTo(after("", SD_ML, link).value(), withinPercentage(1e-9));
  }

  /** Puts every pair of counts to the detector's own rule, after the bits 10. */
  @Property(tries = 15, seed = "6")
  void separateTypesMatchASumOverAllCounts(@ForAll("twoRelays") LinkAndDesign link) {
    for (Detector detector : List.of(MD_ML, MAJORITY)) {
      FusionRule rule = detector.prepare(link.channel, link.design).get();
      rule.reveal(true, 0b11);
      rule.reveal(false, 0);
      double[][] first = reportLaws(link, 0);
      double[][] second = reportLaws(link, 1);
      double miss = 0;
      double falseAlarm = 0;
      for (int a = 0; a < first[0].length; a++) {
        for (int b = 0; b < second[0].length; b++) {
          boolean one = rule.decide(a, b);
          miss += one ? 0 : first[1][a] * second[1][b];
          falseAlarm += one ? first[0][a] * second[0][b] : 0;
        }
      }
      ErrorProbability error = after("10", detector, link);
      assertThat(error.miss()).isCloseTo(miss, within(1e-8 * miss + 1e-14));
      assertThat(error.falseAlarm()).isCloseTo(falseAlarm, within(1e-8 * falseAlarm + 1e-14));
    }
  }

  private static double[][] reportLaws(LinkAndDesign link, int relay) {
    double[] g = link.channel.relayTaps(relay);
    double[] h = link.channel.fusionTaps(relay);
    double molecules = (double) link.design.allocation()[relay];
    double quiet = link.channel.fusionNoise() + molecules * h[2];
    long threshold = link.design.relayThresholds()[relay];
    double[][] laws = new double[2][120];
    for (int bit = 0; bit < 2; bit++) {
      double heard = link.channel.relayNoise(relay) + g[2] + bit * g[0];
      for (int count = 0; count < laws[bit].length; count++) {
        laws[bit][count] =
            PoissonLaw.atLeast(threshold, heard) * PoissonLaw.mass(count, quiet + molecules * h[0])
                + PoissonLaw.below(threshold, heard) * PoissonLaw.mass(count, quiet);
      }
    }
    return laws;
  }

  private static ErrorProbability after(String bits, Detector detector, LinkAndDesign link) {
    return Analysis.defaults().errorAfter(detector, link.channel, link.design, new Bits(bits));
  }
}
