package org.coopmc.study.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coopmc.study.report.Agreement;
import org.coopmc.study.report.DetectorResults;
import org.coopmc.study.results.Result;

/**
 * The results of the experiments that were run.
 *
 * @param rows each experiment's results, in the order of its sweep
 */
record Findings(Map<PaperScenario, List<Result>> rows) {
  /** The outcomes of all detectors at one point. */
  record Site(String name, Map<String, DetectorResults> byDetector) {}

  List<Result> rows(PaperScenario experiment) {
    return rows.getOrDefault(experiment, List.of());
  }

  List<Result> allRows() {
    return Arrays.stream(PaperScenario.values()).flatMap(e -> rows(e).stream()).toList();
  }

  /** Returns the claims that these results bear on, judged. */
  List<Claim> claims() {
    return Stream.of(
            new DetectorClaims(this).all(),
            new SimulationClaims(this).all(),
            AllocationClaims.all(this))
        .flatMap(List::stream)
        .toList();
  }

  List<DetectorResults> outcomes(PaperScenario experiment) {
    return DetectorResults.of(rows(experiment));
  }

  /** Returns the points of all simulated experiments. */
  List<Site> sites() {
    return Arrays.stream(PaperScenario.values())
        .filter(PaperScenario::isSimulated)
        .flatMap(experiment -> sites(experiment).stream())
        .toList();
  }

  List<Site> sites(PaperScenario one, PaperScenario other) {
    return Stream.concat(sites(one).stream(), sites(other).stream()).toList();
  }

  List<Site> sites(PaperScenario experiment) {
    Map<String, Map<String, DetectorResults>> points = new LinkedHashMap<>();
    for (DetectorResults outcome : outcomes(experiment)) {
      points
          .computeIfAbsent(experiment.describe(outcome.point()), name -> new LinkedHashMap<>())
          .put(outcome.detector(), outcome);
    }
    List<Site> sites = new ArrayList<>();
    points.forEach((name, outcomes) -> sites.add(new Site(name, outcomes)));
    return sites;
  }

  /** Names the point of a simulated experiment that an outcome belongs to. */
  String nameOf(DetectorResults outcome) {
    return sites().stream()
        .filter(site -> site.byDetector().containsValue(outcome))
        .findFirst()
        .orElseThrow()
        .name();
  }

  /** Returns the outcomes of all simulated experiments. */
  List<DetectorResults> outcomes() {
    return sites().stream().flatMap(site -> site.byDetector().values().stream()).toList();
  }

  /** Tests every simulation against the paper's Poisson analysis, as one family of comparisons. */
  Agreement agreement() {
    return Agreement.withPoisson(outcomes());
  }
}
