package org.coopmc.study.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.simulation.ErrorTally;
import org.coopmc.study.results.Result;
import org.coopmc.study.tasks.Plan;
import org.jspecify.annotations.Nullable;

/**
 * All that has been computed at one point, and its stored form. Whether the point is finished is
 * not stored: the stop rule tells from the tallies.
 *
 * @param entries one for each detector
 * @param tallies one for each detector and history, the history changing fastest
 */
record PointState(List<Entry> entries, List<ErrorTally> tallies) {
  /**
   * One detector's thresholds and analysis.
   *
   * @param plan the thresholds
   * @param analysis its error probability; null if it cannot be analysed
   * @param remarks the notes of that analysis
   */
  record Entry(Plan plan, Result.@Nullable Estimate analysis, List<String> remarks) {}

  ObjectNode toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    ArrayNode detectors = json.putArray("detectors");
    for (Entry entry : entries) {
      Design design = entry.plan().design();
      ObjectNode one = detectors.addObject().put("name", entry.plan().detector().name());
      Arrays.stream(design.relayThresholds()).forEach(one.putArray("relay_thresholds")::add);
      one.put("fusion_threshold", design.fusionThreshold());
      entry.plan().notes().forEach(one.putArray("notes")::add);
      Result.Estimate estimate = entry.analysis();
      if (estimate != null) {
        one.putObject("analysis")
            .put("value", estimate.value())
            .put("standard_error", estimate.standardError())
            .put("low", estimate.low())
            .put("high", estimate.high());
      }
      entry.remarks().forEach(one.putArray("remarks")::add);
    }
    ArrayNode counted = json.putArray("tallies");
    for (ErrorTally tally : tallies) {
      counted
          .addObject()
          .put("frames", tally.frames())
          .put("symbols", tally.symbols())
          .put("errors", tally.errors())
          .put("error_squares", tally.errorSquares())
          .put("cross_products", tally.crossProducts())
          .put("symbol_squares", tally.symbolSquares());
    }
    return json;
  }

  /**
   * Reads the stored form.
   *
   * @param base the scenario's design, which gets the stored thresholds
   * @throws IllegalArgumentException if a field is missing or does not fit
   */
  static PointState fromJson(JsonNode json, List<Detector> detectors, Design base) {
    List<Entry> entries = new ArrayList<>();
    for (Detector detector : detectors) {
      JsonNode one = json.required("detectors").required(entries.size());
      if (!one.required("name").asText().equals(detector.name())) {
        throw new IllegalArgumentException("expected " + detector.name());
      }
      long[] thresholds =
          one.required("relay_thresholds").valueStream().mapToLong(JsonNode::asLong).toArray();
      Design design =
          base.withRelayThresholds(thresholds)
              .withFusionThreshold(one.required("fusion_threshold").asLong());
      entries.add(
          new Entry(
              new Plan(detector, design, texts(one.required("notes"))),
              one.has("analysis") ? estimate(one.get("analysis")) : null,
              texts(one.required("remarks"))));
    }
    return new PointState(
        entries, json.required("tallies").valueStream().map(PointState::tally).toList());
  }

  private static Result.Estimate estimate(JsonNode json) {
    return new Result.Estimate(
        json.required("value").asDouble(),
        json.required("standard_error").asDouble(),
        json.required("low").asDouble(),
        json.required("high").asDouble());
  }

  private static ErrorTally tally(JsonNode json) {
    return new ErrorTally(
        json.required("frames").asLong(),
        json.required("symbols").asLong(),
        json.required("errors").asLong(),
        json.required("error_squares").asLong(),
        json.required("cross_products").asLong(),
        json.required("symbol_squares").asLong());
  }

  private static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }
}
