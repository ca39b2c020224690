package org.coopmc.simulation;

import java.util.List;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.Detectors;
import org.coopmc.detectors.History;
import org.coopmc.testing.TestScenario;

/** Trials for test scenarios. */
final class Trials {
  private Trials() {}

  static Trial trial(TestScenario scenario, Detector detector, History history) {
    Design design =
        Design.equalSplit(scenario.relays(), 0)
            .withAllocation(scenario.allocation())
            .withRelayThresholds(scenario.relayThresholds())
            .withFusionThreshold(scenario.fusionThreshold());
    return new Trial(detector, design, history);
  }

  static List<Trial> allTrials(TestScenario scenario) {
    return Detectors.all().stream().map(d -> trial(scenario, d, History.LOCAL)).toList();
  }

  static List<Outcome> run(Experiment experiment, StopRule rule, int threads) {
    try (BatchExecutor executor = BatchExecutor.threads(threads)) {
      return new Simulation(executor).run(experiment, rule);
    }
  }
}
