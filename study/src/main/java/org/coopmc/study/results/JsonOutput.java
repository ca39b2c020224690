package org.coopmc.study.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;

/** The envelope of every JSON output. It streams, and spares start-up an object mapper. */
public final class JsonOutput {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private JsonOutput() {}

  /** Opens the document and writes its format, version, seed and scenario. */
  public static JsonGenerator begin(Writer out, long seed, JsonNode scenario) throws IOException {
    JsonGenerator json = FACTORY.createGenerator(out);
    json.setPrettyPrinter(
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEmptySeparator("")
                    .withArrayEmptySeparator(""))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"))
            .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance));
    json.writeStartObject();
    json.writeNumberField("format", Version.FORMAT);
    json.writeStringField("version", Version.RELEASE);
    json.writeNumberField("seed", seed);
    json.writeFieldName("scenario");
    write(json, scenario);
    return json;
  }

  /** Closes the document, and flushes the writer but leaves it open. */
  public static void end(JsonGenerator json) throws IOException {
    json.writeEndObject();
    json.writeRaw('\n');
    json.close();
  }

  /** Writes a tree. */
  public static void write(JsonGenerator json, JsonNode node) throws IOException {
    switch (node.getNodeType()) {
      case OBJECT -> {
        json.writeStartObject();
        for (Map.Entry<String, JsonNode> field : node.properties()) {
          json.writeFieldName(field.getKey());
          write(json, field.getValue());
        }
        json.writeEndObject();
      }
      case ARRAY -> {
        json.writeStartArray();
        for (JsonNode element : node) {
          write(json, element);
        }
        json.writeEndArray();
      }
      case NUMBER -> json.writeNumber(text(node));
      case BOOLEAN -> json.writeBoolean(node.booleanValue());
      case NULL, MISSING -> json.writeNull();
      default -> json.writeString(node.asText());
    }
  }

  /** Returns a value as one cell of a table: lists are joined by spaces, and null is empty. */
  public static String text(JsonNode node) {
    if (node.isContainerNode()) {
      return String.join(" ", node.valueStream().map(JsonOutput::text).toList());
    }
    if (node.isFloatingPointNumber()) {
      return Numbers.exact(node.doubleValue());
    }
    return node.isNull() ? "" : node.asText();
  }
}
