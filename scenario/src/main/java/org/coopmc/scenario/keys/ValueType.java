package org.coopmc.scenario.keys;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.channel.Vector3;
import org.coopmc.scenario.text.Spelling;
import org.coopmc.scenario.yaml.Node;
import org.jspecify.annotations.Nullable;

/**
 * How the value of a key is read, and written back in canonical notation.
 *
 * @param reader takes what the user wrote, and the key to name if it is wrong
 * @param writer gives what the reader turns into an equal value
 * @param whole whether its numbers are whole, so that a range of them must be rounded
 * @param coordinates how to change one coordinate; null unless the value is a vector
 */
public record ValueType<T>(
    BiFunction<Node, String, T> reader,
    Function<T, JsonNode> writer,
    boolean whole,
    @Nullable Coordinates<T> coordinates) {

  /**
   * The vector within a value.
   *
   * @param type the type of one coordinate
   * @param editor applies a change of the vector to the value that holds it
   */
  record Coordinates<T>(ValueType<Double> type, BiFunction<T, UnaryOperator<Vector3>, T> editor) {
    private Coordinates<Optional<T>> optional() {
      return new Coordinates<>(type, (value, change) -> value.map(v -> editor.apply(v, change)));
    }
  }

  public ValueType(BiFunction<Node, String, T> reader, Function<T, JsonNode> writer) {
    this(reader, writer, false, null);
  }

  /** Returns a type of single values. The parser's refusals get their key and line here. */
  public static <T> ValueType<T> scalar(Function<String, T> parser, Function<T, JsonNode> writer) {
    return new ValueType<>(
        (node, key) -> {
          if (!(node instanceof Node.Scalar scalar)) {
            String found = node instanceof Node.Sequence ? "a list" : "keys of its own";
            throw node.origin().refuse(key, "takes one value here, not " + found);
          }
          if (node.isNull()) {
            throw node.origin().refuse(key, "has no value; give one, or leave the key out");
          }
          try {
            return parser.apply(scalar.text());
          } catch (InvalidInputException e) {
            throw node.origin().refuse(key, String.valueOf(e.getMessage()));
          }
        },
        writer);
  }

  public T read(Node node, String key) {
    return reader.apply(node, key);
  }

  public JsonNode write(T value) {
    return writer.apply(value);
  }

  ArrayNode writeAll(List<T> values) {
    return JsonNodeFactory.instance.arrayNode().addAll(values.stream().map(writer).toList());
  }

  /** Returns this type with a word, such as {@code auto}, that stands for no value. */
  public ValueType<Optional<T>> or(String word) {
    return new ValueType<>(
        (node, key) -> {
          String text = node instanceof Node.Scalar scalar ? Spelling.plain(scalar.text()) : "";
          try {
            return (text.equals(word) || (text.equals("null") && node.isNull()))
                ? Optional.empty()
                : Optional.of(read(node, key));
          } catch (InvalidInputException e) {
            throw Spelling.nearest(text, List.of(word)).isEmpty()
                ? e
                : new InvalidInputException(e.getMessage() + "; did you mean " + word + "?", e);
          }
        },
        value -> value.map(writer).orElseGet(() -> TextNode.valueOf(word)),
        whole,
        coordinates == null ? null : coordinates.optional());
  }
}
