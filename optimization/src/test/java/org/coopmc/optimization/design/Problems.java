package org.coopmc.optimization.design;

import java.util.Arrays;
import org.coopmc.analysis.Bits;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.testing.TestScenario;

/** The links and problems that several tests share. */
final class Problems {
  static final Bits BITS = new Bits("101100101");
  static final long BUDGET = 2000;

  private Problems() {}

  static TestScenario unequalPair() {
    return TestScenario.relaysAt(new double[] {1.5, 0.45, 0}, new double[] {2, -0.6, 0});
  }

  static Design start(TestScenario scenario, long budget) {
    return Design.equalSplit(scenario.relays(), budget)
        .withRelayThresholds(scenario.relayThresholds())
        .withFusionThreshold(scenario.fusionThreshold());
  }

  static DesignProblem ofFrame(TestScenario scenario, Detector detector, long budget) {
    return DesignProblem.of(scenario.channel(), detector, start(scenario, budget), budget);
  }

  static DesignProblem afterBits(TestScenario scenario, Detector detector) {
    return ofFrame(scenario, detector, BUDGET).afterBits(BITS);
  }

  static long spent(DesignResult result) {
    return Arrays.stream(result.after().design().allocation()).sum();
  }

  static double error(DesignResult result) {
    return result.after().error().value();
  }
}
