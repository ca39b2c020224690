package org.coopmc.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/**
 * One entry of a file of outside values. This module's README gives their sources.
 *
 * @param json the whole entry
 */
public record ReferenceCase(JsonNode json) {
  /** Reads a file such as {@code exact.json}. */
  public static List<ReferenceCase> load(String file) {
    try (InputStream in = ReferenceCase.class.getResourceAsStream(file)) {
      JsonNode entries = new ObjectMapper().readTree(Objects.requireNonNull(in, file));
      return entries.valueStream().map(ReferenceCase::new).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the entry's scenario. */
  public TestScenario scenario() {
    return new TestScenario(json.required("scenario"));
  }

  /** Returns a field that must be there, as text. */
  public String text(String field) {
    return json.required(field).asText();
  }

  /** Returns a field that must be there, as a number. */
  public double number(String field) {
    return json.required(field).asDouble();
  }

  @Override
  public String toString() {
    return String.join(
            " ",
            json.path("name").asText(),
            json.path("detector").asText(),
            json.path("history").asText(),
            json.path("after_bits").asText())
        .strip();
  }
}
