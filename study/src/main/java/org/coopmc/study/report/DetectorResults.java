package org.coopmc.study.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.coopmc.detectors.History;
import org.coopmc.simulation.Engines;
import org.coopmc.study.results.Result;

/**
 * All that a study found for one detector at one point: its outcome there.
 *
 * @param rows at least one result, all of the same detector and point
 */
public record DetectorResults(List<Result> rows) {
  /** Groups results by point and detector, keeping their order. */
  public static List<DetectorResults> of(List<Result> results) {
    Map<List<Object>, List<Result>> groups = new LinkedHashMap<>();
    for (Result row : results) {
      groups.computeIfAbsent(List.of(row.point(), row.detector()), k -> new ArrayList<>()).add(row);
    }
    return groups.values().stream().map(DetectorResults::new).toList();
  }

  /** Returns the swept keys and their values. */
  public Map<String, JsonNode> point() {
    return rows.get(0).point();
  }

  /** Returns the value of a swept key. */
  public JsonNode value(String key) {
    return Objects.requireNonNull(point().get(key), key);
  }

  /** Returns the detector's name. */
  public String detector() {
    return rows.get(0).detector();
  }

  /** Returns the analysis in the scenario's count model, if the detector has one. */
  public Optional<Result> analysis() {
    return first(DetectorResults::isAnalysis);
  }

  /** Returns the analysis of physical counts, if it was added to one of Poisson counts. */
  public Optional<Result> physicalBesidePoisson() {
    return poisson().flatMap(row -> physical());
  }

  /** Returns the analysis of physical counts, if there is one. */
  public Optional<Result> physical() {
    return first(Result::hasPhysicalCounts);
  }

  /** Returns the analysis of Poisson counts, if there is one. */
  public Optional<Result> poisson() {
    return first(row -> isAnalysis(row) && !row.hasPhysicalCounts());
  }

  /**
   * Returns the analysis that a simulation should agree with. The {@code poisson} engine draws
   * Poisson counts. The others follow molecules, so the physical analysis serves if there is one.
   */
  public Optional<Result> analysisFor(Result simulation) {
    return drawsPoissonCounts(simulation) ? poisson() : physical().or(this::poisson);
  }

  /** Returns the simulation with a given history, if there was one. */
  public Optional<Result> simulation(History history) {
    return first(row -> !isAnalysis(row) && row.history() == history);
  }

  /** Names the detector and the point, for a sentence. */
  public String describe() {
    return point().isEmpty() ? detector() : detector() + " at " + Wording.point(point());
  }

  private Optional<Result> first(Predicate<Result> wanted) {
    return rows.stream().filter(wanted).findFirst();
  }

  static boolean drawsPoissonCounts(Result simulation) {
    return simulation.method().equals(Engines.POISSON.name());
  }

  static boolean isAnalysis(Result row) {
    return row.method().equals(Result.ANALYSIS);
  }
}
