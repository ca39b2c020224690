package org.coopmc.benchmarks;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coopmc.analysis.Analysis;
import org.coopmc.analysis.Threshold;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.Detectors;
import org.coopmc.detectors.History;
import org.coopmc.simulation.Engine;
import org.coopmc.simulation.Engines;
import org.coopmc.simulation.Experiment;
import org.coopmc.simulation.Trial;
import org.coopmc.study.scenario.Scenario;

/** The links that are measured. */
final class Links {
  private Links() {}

  /** Returns the paper's three-relay link, with some keys set. */
  static Scenario threeRelays(String... overrides) {
    return parse(
        "\"(2, 0.6, 0) um\", \"(2, -0.3, 0.5196) um\", \"(2, -0.3, -0.5196) um\"", overrides);
  }

  /**
   * Returns the paper's link with every sphere absorbing, and thresholds about halfway between the
   * bits.
   */
  static Scenario absorbing(String molecules) {
    return threeRelays(
        "relays.surface=absorbing",
        "fusion.surface=absorbing",
        "transmitter.molecules=" + molecules,
        "relays.threshold=" + Math.round(0.018 * Double.parseDouble(molecules)),
        "fusion.threshold=250");
  }

  /** Returns relays around the paper's ring; unequal ones spiral 0.6 µm towards the transmitter. */
  static Scenario ring(int relays, boolean equal, String... overrides) {
    return parse(
        IntStream.range(0, relays)
            .mapToObj(
                k -> {
                  double angle = 2 * Math.PI * k / relays;
                  double x = equal ? 2 : 2 - 0.6 * k / relays;
                  return String.format(
                      Locale.ROOT,
                      "\"(%.15f, %.15f, %.15f) um\"",
                      x,
                      0.6 * Math.cos(angle),
                      0.6 * Math.sin(angle));
                })
            .collect(Collectors.joining(", ")),
        overrides);
  }

  /**
   * Returns one detector with local history; automatic thresholds become the three-relay link's.
   */
  static Experiment experiment(Scenario scenario, Engine engine, Detector detector) {
    return Experiment.of(scenario.channel(), engine, List.of(trial(scenario, detector)), 1);
  }

  /** Returns the design with the detector's best thresholds. */
  static Design automatic(Scenario link, Detector detector) {
    return Analysis.defaults()
        .chooseThresholds(detector, link.channel(), link.design(), EnumSet.allOf(Threshold.class))
        .design();
  }

  private static Trial trial(Scenario scenario, Detector detector) {
    Scenario fixed =
        scenario.autoRelayThreshold()
            ? scenario.with(List.of("relays.threshold=7", "fusion.threshold=6"))
            : scenario;
    return new Trial(detector, fixed.design(), History.LOCAL);
  }

  static Detector detector(String name) {
    return Detectors.all().stream().filter(d -> d.name().equals(name)).findFirst().orElseThrow();
  }

  static Engine engine(String name) {
    return Engines.all().stream().filter(e -> e.name().equals(name)).findFirst().orElseThrow();
  }

  private static Scenario parse(String positions, String... overrides) {
    return Scenario.parse("relays: {positions: [" + positions + "]}", "link", List.of(overrides));
  }
}
