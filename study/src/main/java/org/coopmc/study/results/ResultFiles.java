package org.coopmc.study.results;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes results as JSON and as tidy CSV. */
public final class ResultFiles {
  private ResultFiles() {}

  /** Writes the results of one command. */
  public static void writeJson(Writer out, long seed, JsonNode scenario, List<Result> results)
      throws IOException {
    writeJson(out, seed, scenario, Map.of(), results, false);
  }

  /** Writes the results of a study: each has a {@code point}, and the document more fields. */
  public static void writeStudyJson(
      Writer out, long seed, JsonNode scenario, Map<String, JsonNode> more, List<Result> results)
      throws IOException {
    writeJson(out, seed, scenario, more, results, true);
  }

  private static void writeJson(
      Writer out,
      long seed,
      JsonNode scenario,
      Map<String, JsonNode> more,
      List<Result> results,
      boolean points)
      throws IOException {
    JsonGenerator json = JsonOutput.begin(out, seed, scenario);
    for (Map.Entry<String, JsonNode> field : more.entrySet()) {
      json.writeFieldName(field.getKey());
      JsonOutput.write(json, field.getValue());
    }
    json.writeArrayFieldStart("results");
    for (Result result : results) {
      ObjectNode fields = ResultFields.toJson(result);
      if (points) {
        fields.putObject("point").setAll(result.point());
      }
      JsonOutput.write(json, fields);
    }
    json.writeEndArray();
    JsonOutput.end(json);
  }

  /**
   * Writes a header and a row for each result: the swept keys, then the fields of the JSON, then
   * the seed and the version. A list is one cell, its entries apart by spaces.
   */
  public static void writeCsv(Writer out, long seed, List<Result> results) throws IOException {
    Set<String> keys = new LinkedHashSet<>();
    Set<String> fields = new LinkedHashSet<>();
    for (Result result : results) {
      keys.addAll(result.point().keySet());
      ResultFields.toJson(result).fieldNames().forEachRemaining(fields::add);
    }
    List<String> header = new ArrayList<>(keys);
    header.addAll(fields);
    header.addAll(List.of("seed", "version"));
    out.write(Csv.row(header));
    for (Result result : results) {
      ObjectNode json = ResultFields.toJson(result);
      json.setAll(result.point());
      json.put("seed", seed).put("version", Version.RELEASE);
      out.write(Csv.row(header.stream().map(name -> cell(json.get(name))).toList()));
    }
    out.flush();
  }

  private static String cell(@Nullable JsonNode value) {
    return value == null ? "" : JsonOutput.text(value);
  }
}
