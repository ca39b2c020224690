package org.coopmc.study.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.study.scenario.Scenario;

/** Reads the progress that release 0.1.0 stored, which is format 1. */
final class FirstFormat {
  private FirstFormat() {}

  static boolean isUsedBy(JsonNode json) {
    return json.path("format").asInt() == 1;
  }

  /**
   * Returns the manifest of such a folder. Its points were numbered in the order of their sweep, of
   * which only a fingerprint was kept. The sweep is found again among the scenarios at hand: those
   * now asked for, and those that a finished run wrote into its results.
   */
  static Manifest manifest(JsonNode saved, StudyFolder folder, Map<String, Scenario> asked) {
    Set<String> stored = Set.copyOf(List.of(saved.path("scenario").asText().split(" ", -1)));
    Set<String> missing = new HashSet<>(stored);
    Map<String, List<String>> points = new LinkedHashMap<>();
    for (Map<String, Scenario> candidates : List.of(asked, published(folder))) {
      candidates.forEach(
          (name, scenario) -> {
            if (stored.contains(scenario.fingerprint())) {
              missing.remove(scenario.fingerprint());
              points.computeIfAbsent(name, unused -> Manifest.fingerprints(scenario));
            }
          });
    }
    if (!missing.isEmpty()) {
      throw folder.holds(
          "a run of another scenario by coopmc 0.1.0, which can be extended only once it has been"
              + " resumed unchanged");
    }
    Map<String, String> options = new LinkedHashMap<>();
    for (String option : List.of("--seed", "--precision", "--engine", "--history")) {
      options.put(option, saved.path(option).asText());
    }
    options.put("--sampling", "plain");
    return new Manifest(options, points);
  }

  /**
   * Returns a point's file in today's format. Format 1 had one analysis, of Poisson counts, and one
   * list of tallies for all the detectors, with the history changing fastest.
   */
  static JsonNode point(JsonNode saved) {
    if (!isUsedBy(saved)) {
      return saved;
    }
    JsonNode point = saved.deepCopy();
    JsonNode detectors = point.required("detectors");
    JsonNode tallies = point.required("tallies");
    for (int index = 0; index < detectors.size(); index++) {
      if (detectors.get(index) instanceof ObjectNode detector) {
        ObjectNode analysis = detector.putObject("analyses").putObject("poisson");
        analysis.set("notes", detector.required("remarks"));
        if (detector.has("analysis")) {
          analysis.set("estimate", detector.get("analysis"));
        }
        int histories = tallies.size() / detectors.size();
        ArrayNode own = detector.putArray("tallies");
        for (int history = 0; history < histories; history++) {
          ObjectNode tally = own.addObject().put("stopped", "interrupted");
          tallies.required(index * histories + history).forEachEntry(tally::set);
        }
      }
    }
    return point;
  }

  private static Map<String, Scenario> published(StudyFolder folder) {
    JsonNode results = folder.publishedResults();
    Map<String, JsonNode> trees = new LinkedHashMap<>();
    results.path("scenarios").forEachEntry(trees::put);
    if (trees.isEmpty() && results.has("scenario")) {
      trees.put(RunTask.SWEEP, results.get("scenario"));
    }
    Map<String, Scenario> scenarios = new LinkedHashMap<>();
    try {
      trees.forEach(
          (name, tree) -> scenarios.put(name, Scenario.parse(tree.toString(), name, List.of())));
      return scenarios;
    } catch (InvalidInputException responsesHaveMoved) {
      return Map.of();
    }
  }
}
