package org.coopmc.detectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.testing.ReferenceCase;
import org.coopmc.testing.TestScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The seven cooperative detectors, against outside decisions and at their limits. */
class DetectorsTest {
  private static final String ALL = "org.coopmc.detectors.Detectors#all";

  static List<ReferenceCase> decisions() {
    return ReferenceCase.load("decisions.json");
  }

  private static long[] counts(Detector detector, long... perRelay) {
    return detector.moleculeTypes() == MoleculeTypes.ONE
        ? new long[] {Arrays.stream(perRelay).sum()}
        : perRelay;
  }

  @ParameterizedTest
  @MethodSource
  void decisions(ReferenceCase reference) {
    Detector detector =
        Detectors.all().stream()
            .filter(d -> d.name().equals(reference.text("detector")))
            .findFirst()
            .orElseThrow();
    FusionRule rule = TestRules.rule(detector, reference.scenario());
    for (JsonNode frame : reference.json().get("frames")) {
      rule.reset();
      StringBuilder decided = new StringBuilder();
      for (JsonNode symbol : frame.get("counts")) {
        long[] perRelay = symbol.valueStream().mapToLong(JsonNode::asLong).toArray();
        decided.append(rule.next(counts(detector, perRelay)) ? 1 : 0);
      }
      assertThat(decided).hasToString(frame.get("decisions").asText());
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void hugeCountsAndEmptyMediaAreSafe(Detector detector) {
    TestScenario loud =
        TestScenario.threeRelays()
            .with("transmitter.molecules", 1e8)
            .with("relays.threshold", 55_000)
            .with("relays.budget", 3e6)
            .with("fusion.threshold", 10_000);
    FusionRule rule = TestRules.rule(detector, loud);
    for (long each : new long[] {0, 0, 17_000, 600, 17_500, 19_000, 1500}) {
      long[] counts = counts(detector, each, each, each);
      assertThat(rule.logLikelihoodRatio(counts).orElse(0)).isNotNaN();
      assertThat(rule.next(counts)).as("count %d", each).isEqualTo(each > 10_000);
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void countsThatNothingExplainsAreNotNaN(Detector detector) {
    FusionRule rule = TestRules.rule(detector, TestScenario.ring(9).with("relays.budget", 0));
    for (long each : new long[] {0, 1, 100, 1_000_000_000}) {
      long[] perRelay = new long[9];
      Arrays.fill(perRelay, each);
      double limit = each == 0 ? -1e-200 : Double.POSITIVE_INFINITY;
      assertThat(rule.logLikelihoodRatio(counts(detector, perRelay)).orElse(0))
          .isEqualTo(detector.equals(Detectors.SA_THRESHOLD) ? limit : 0);
    }
  }

  @Test
  void withoutASignalTheLikelihoodsTieExactly() {
    for (int threshold = 1; threshold <= 40; threshold++) {
      TestScenario silent =
          TestScenario.threeRelays()
              .with("relays.budget", 0)
              .with("relays.threshold", threshold)
              .with("fusion.noise", 2.5);
      for (Detector detector : List.of(Detectors.MD_ML, Detectors.SD_ML, Detectors.SA_ML)) {
        FusionRule rule = TestRules.rule(detector, silent);
        rule.reveal(true, 0b101);
        assertThat(rule.logLikelihoodRatio(counts(detector, 1, 0, 2))).hasValue(0);
      }
    }
  }

  @Test
  void saThresholdWithoutASignalIsItsLimit() {
    TestScenario silent = TestScenario.ring(2).with("relays.budget", 0);
    FusionRule quiet = TestRules.rule(Detectors.SA_THRESHOLD, silent);
    assertThat(quiet.decide(0)).isFalse();
    assertThat(quiet.decide(1)).isTrue();
    FusionRule noisy = TestRules.rule(Detectors.SA_THRESHOLD, silent.with("fusion.noise", 2.5));
    assertThat(noisy.decide(2)).isFalse();
    assertThat(noisy.decide(3)).isTrue();
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void refusesNegativeAndMisshapenCounts(Detector detector) {
    FusionRule rule = TestRules.rule(detector, TestScenario.threeRelays());
    assertThatExceptionOfType(InvalidInputException.class).isThrownBy(() -> rule.next(1, 2));
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> rule.next(counts(detector, -1, 0, 0)));
  }

  @Test
  void aFrameEndsAfterItsSymbols() {
    FusionRule rule =
        TestRules.rule(Detectors.SD_ML, TestScenario.ring(2).with("transmitter.symbols", 1));
    rule.next(20);
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> rule.next(20))
        .withMessageContaining("reset");
  }

  @Test
  void mapShiftsTheThresholdByThePriors() {
    TestScenario scenario = TestScenario.threeRelays().with("transmitter.p1", 0.02);
    Design map = TestRules.design(scenario).withRule(DecisionRule.MAP);
    for (Detector detector : List.of(Detectors.SD_ML, Detectors.SA_ML, Detectors.SA_THRESHOLD)) {
      FusionRule rule = detector.prepare(scenario.channel(), map).get();
      rule.reveal(true, 0b111);
      for (long count = 0; count < 60; count++) {
        double odds = Math.exp(rule.logLikelihoodRatio(count).orElseThrow());
        assertThat(rule.decide(count)).isEqualTo(0.02 * odds >= 0.98);
      }
    }
  }

  @Test
  void oneVoteIsOrAndAllVotesIsAnd() {
    TestScenario scenario = TestScenario.threeRelays();
    for (int votes = 1; votes <= 3; votes++) {
      Design design = TestRules.design(scenario).withVotes(votes);
      FusionRule rule = Detectors.MAJORITY.prepare(scenario.channel(), design).get();
      assertThat(rule.decide(10, 9, 0)).isEqualTo(votes == 1);
      assertThat(rule.decide(10, 9, 10)).isEqualTo(votes <= 2);
    }
  }

  @Test
  void anEqualSplitRoundsHalvesUp() {
    assertThat(Design.equalSplit(3, 2000).allocation()).containsExactly(667, 667, 667);
    assertThat(Design.equalSplit(2, 5).allocation()).containsExactly(3, 3);
    assertThat(Design.equalSplit(6, 2000).allocation()).containsOnly(333);
  }
}
