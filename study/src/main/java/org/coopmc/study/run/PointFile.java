package org.coopmc.study.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;

/** The progress of one point. It keeps every detector that was ever asked for there. */
final class PointFile {
  private static final Duration BETWEEN_SAVES = Duration.ofSeconds(1);

  private final StudyFolder folder;
  private final String name;
  private final Map<String, DetectorState> states;
  private ObjectNode saved;
  private long lastSave = System.nanoTime();

  /** Loads what is stored under a name, if anything, for a point with the given design. */
  PointFile(StudyFolder folder, String name, Design base) throws IOException {
    this.folder = folder;
    this.name = name;
    states = folder.load(name, json -> fromJson(json, base)).orElseGet(LinkedHashMap::new);
    saved = toJson();
  }

  Optional<DetectorState> find(Detector detector) {
    return Optional.ofNullable(states.get(detector.name()));
  }

  DetectorState get(Detector detector) {
    return find(detector).orElseThrow();
  }

  void add(Detector detector, DetectorState state) {
    states.put(detector.name(), state);
  }

  /** Saves whatever has changed. */
  void save() throws IOException {
    ObjectNode json = toJson();
    if (!json.equals(saved)) {
      folder.save(name, json);
      saved = json;
    }
    lastSave = System.nanoTime();
  }

  /** Saves, but not more than once a second. */
  void saveIfDue() {
    if (System.nanoTime() - lastSave >= BETWEEN_SAVES.toNanos()) {
      try {
        save();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private ObjectNode toJson() {
    ObjectNode json = StoredValues.object();
    ArrayNode detectors = json.putArray("detectors");
    states.forEach((who, state) -> detectors.addObject().put("name", who).setAll(state.toJson()));
    return json;
  }

  private static Map<String, DetectorState> fromJson(JsonNode json, Design base) {
    Map<String, DetectorState> states = new LinkedHashMap<>();
    for (JsonNode one : FirstFormat.point(json).required("detectors")) {
      states.put(one.required("name").asText(), DetectorState.fromJson(one, base));
    }
    return states;
  }
}
