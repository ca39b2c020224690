package org.coopmc.detectors;

import org.coopmc.testing.TestScenario;

/** Rules for test scenarios. */
final class TestRules {
  private TestRules() {}

  static Design design(TestScenario scenario) {
    return Design.equalSplit(scenario.relays(), 0)
        .withAllocation(scenario.allocation())
        .withRelayThresholds(scenario.relayThresholds())
        .withFusionThreshold(scenario.fusionThreshold());
  }

  static FusionRule rule(Detector detector, TestScenario scenario) {
    return detector.prepare(scenario.channel(), design(scenario)).get();
  }
}
