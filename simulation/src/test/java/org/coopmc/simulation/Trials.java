package org.coopmc.simulation;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.Detectors;
import org.coopmc.detectors.DirectDetectors;
import org.coopmc.detectors.History;
import org.coopmc.testing.TestScenario;

/** Trials for test scenarios. */
final class Trials {
  private Trials() {}

  /** Returns a short, noisy direct link. */
  static TestScenario direct(String... positions) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    Stream.of(positions).forEach(root.putObject("receivers").putArray("positions")::add);
    return new TestScenario(root)
        .with("transmitter.symbols", 6)
        .with("timing.interval", "0.5 ms")
        .with("receivers.threshold", 4)
        .with("receivers.noise", 1);
  }

  static Detector detector(String name) {
    return Stream.concat(Detectors.all().stream(), DirectDetectors.all().stream())
        .filter(detector -> detector.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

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
