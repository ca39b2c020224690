package org.coopmc.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.coopmc.channel.Channel;
import org.coopmc.channel.CountModel;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.detectors.DecisionRule;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.Detectors;
import org.coopmc.testing.TestScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PhysicalModelTest {
  private static final Analysis ANALYSIS = Analysis.defaults();

  private static TestScenario dense(TestScenario scenario) {
    return scenario
        .with("counts", "physical")
        .with("transmitter.symbols", 3)
        .with("transmitter.molecules", 2500)
        .with("relays.samples", 20)
        .with("relays.step", "20 us")
        .with("relays.budget", 400)
        .with("fusion.samples", 30);
  }

  private static double error(Detector detector, Channel channel, Design design) {
    return ANALYSIS.frameError(detector, channel, design).average().value();
  }

  /** With one sample and molecules that are hardly ever seen, the two models are the same. */
  @Test
  void rareSightingsArePoisson() {
    TestScenario scenario =
        TestLinks.scattered(3, 4)
            .with("transmitter.symbols", 3)
            .with("transmitter.molecules", 1e9)
            .with("relays.radius", "0.008 um")
            .with("relays.samples", 1)
            .with("relays.threshold", 12)
            .with("relays.budget", 3e8)
            .with("fusion.radius", "0.008 um")
            .with("fusion.samples", 1)
            .with("fusion.noise", 0.4);
    Design design = TestLinks.design(scenario);
    for (Detector detector : Detectors.all()) {
      assertThat(error(detector, scenario.channel().withCounts(CountModel.PHYSICAL), design))
          .as(detector.name())
          .isCloseTo(error(detector, scenario.channel(), design), withinPercentage(1e-3));
    }
  }

  /**
   * The likelihoods' regions, and the terms of md-ml, must be those of the detectors' own rules.
   */
  @Property(tries = 6, seed = "1")
  void everyMethodDecidesAsTheRuleDoes(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    TestScenario scenario =
        dense(TestLinks.scattered(1, seed))
            .with("transmitter.p1", random.nextDouble(0.1, 0.9))
            .with("fusion.noise", random.nextInt(2));
    Channel channel = scenario.channel();
    Design design =
        TestLinks.design(scenario)
            .withRule(random.nextBoolean() ? DecisionRule.ML : DecisionRule.MAP);
    Map<Detector, Detector> sameRule =
        Map.of(
            Detectors.SD_ML, Detectors.SD_ML,
            Detectors.MD_ML, Detectors.SD_ML,
            Detectors.SA_ML, Detectors.SA_ML,
            Detectors.MAJORITY, Detectors.SD_CONSTANT);
    sameRule.forEach(
        (detector, asked) ->
            assertThat(error(detector, channel, design))
                .as(detector.name())
                .isCloseTo(
                    error(TestLinks.opaque(asked), channel, design), withinPercentage(1e-6)));
  }

  /** Equal relays are taken together, which a nudge of a picometre prevents. */
  @Test
  void equalRelaysAgreeWithNearlyEqualOnes() {
    TestScenario equal =
        dense(TestScenario.relaysAt(new double[] {2, 0.6, 0}, new double[] {2, -0.6, 0}));
    TestScenario nudged =
        dense(TestScenario.relaysAt(new double[] {2, 0.6, 0}, new double[] {2, -0.600001, 0}));
    Design design = TestLinks.design(equal);
    for (Detector detector : Detectors.all()) {
      assertThat(error(detector, equal.channel(), design))
          .as(detector.name())
          .isCloseTo(error(detector, nudged.channel(), design), withinPercentage(1e-2));
    }
  }

  @Test
  void aTinyErrorKeepsItsDigits() {
    TestScenario scenario =
        TestScenario.ring(1)
            .with("relays.surface", "absorbing")
            .with("fusion.surface", "absorbing");
    Channel channel = scenario.channel();
    Design design = Design.equalSplit(1, 2000).withRelayThreshold(190).withFusionThreshold(260);
    double heard = RegularizedBeta.complement(channel.firstHop().taps(0)[0], 190, 10_000 - 189);
    double reported = RegularizedBeta.complement(channel.fusionTaps(0)[0], 260, 2000 - 259);
    assertThat(List.of(heard, reported)).allMatch(miss -> miss < 1e-20 && miss > 1e-60);
    for (Detector detector : List.of(Detectors.MAJORITY, Detectors.SD_CONSTANT)) {
      assertThat(ANALYSIS.errorAfter(detector, channel, design, new Bits("")).miss())
          .isCloseTo(heard + reported, withinPercentage(1e-4));
    }
  }

  @Test
  void thresholdsAndObjectivesFollowTheModel() {
    TestScenario scenario =
        dense(TestScenario.ring(2))
            .with("relays.budget", 1000)
            .with("transmitter.molecules", 10_000);
    Channel channel = scenario.channel();
    Detector detector = Detectors.SD_CONSTANT;
    Set<Threshold> all = EnumSet.allOf(Threshold.class);
    Design start = TestLinks.design(scenario);
    Design best = ANALYSIS.chooseThresholds(detector, channel, start, all).design();
    Design poisson =
        ANALYSIS
            .chooseThresholds(detector, channel.withCounts(CountModel.POISSON), start, all)
            .design();
    double error = error(detector, channel, best);
    assertThat(error).isLessThan(error(detector, channel, poisson));

    Objective objective = Objective.ofFrame(detector, channel, 1000, 1);
    double above = error(detector, channel, best.withAllocation(501, 500));
    assertThat(objective.error(channel, best)).isCloseTo(error, withinPercentage(1e-6));
    assertThat(
            (objective.error(channel, best, new double[] {500.25, 500}) - error) / (above - error))
        .isCloseTo(0.25, withinPercentage(2));
  }

  @Test
  void aMeasuredHopHasNoPhysicalLaw() {
    Channel channel = dense(TestScenario.ring(1)).channel().withSecondHop((relay, lag) -> 0.01);
    assertThatThrownBy(() -> error(Detectors.SD_ML, channel, Design.equalSplit(1, 100)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("counts: poisson");
  }

  static Stream<TestScenario> dispersed() {
    TestScenario paper = TestScenario.threeRelays();
    return Stream.of(
        paper,
        paper.with("fusion.samples", 50),
        paper.with("fusion.samples", 30).with("medium.flow", "(4000, -2000, 0) um/s"),
        paper
            .with("relays.samples", 20)
            .with("relays.step", "10 us")
            .with("relays.radius", "0.5 um"),
        paper.with("fusion.surface", "absorbing"));
  }

  @ParameterizedTest
  @MethodSource("dispersed")
  void theQuickDispersionIsNearThatOfTheLaw(TestScenario scenario) {
    Channel channel = scenario.channel();
    CountDispersion worst = CountDispersion.worst(channel).orElseThrow();
    double[] law =
        worst.isFirstHop()
            ? channel.firstHop().sightings(worst.relay(), 0)
            : channel.secondHop(worst.relay()).sightings(0, 0);
    double mean = IntStream.range(0, law.length).mapToDouble(n -> n * law[n]).sum();
    double square = IntStream.range(0, law.length).mapToDouble(n -> n * n * law[n]).sum();
    assertThat(worst.ratio()).isCloseTo(square / mean - mean, withinPercentage(3));
  }
}
