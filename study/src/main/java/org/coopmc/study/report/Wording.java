package org.coopmc.study.report;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.coopmc.charts.Typeset;
import org.coopmc.study.results.Result;

/** Values as the report words them. */
public final class Wording {
  private Wording() {}

  /** Returns a value of the scenario without its quotes, and with µ for its prefix u. */
  public static String value(JsonNode value) {
    if (value.isArray()) {
      return value.valueStream().map(Wording::value).collect(joining(", ", "[", "]"));
    }
    return value.isValueNode() ? unit(value.asText()) : value.toString();
  }

  /** Returns the keys and values of a point. */
  public static String point(Map<String, JsonNode> point) {
    return point.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + value(entry.getValue()))
        .collect(joining(", "));
  }

  /** Returns a probability to three digits. */
  public static String probability(double value) {
    return Typeset.scientific(value, 3);
  }

  /** Returns a result's probability, or its bound if no errors were seen. */
  public static String estimate(Result result) {
    return result.isUpperBound()
        ? "< " + probability(result.estimate().high())
        : probability(result.estimate().value());
  }

  /** Returns a whole number with its thousands marked. */
  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Returns a number with its noun, in the plural unless it is 1. */
  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns the items between commas. */
  public static String list(List<?> items) {
    return items.stream().map(Object::toString).collect(joining(", "));
  }

  /** Returns the title of a figure's panel after its letter; panels are numbered from 0. */
  public static String panel(int number, String title) {
    return "(" + (char) ('a' + number) + ") " + title;
  }

  /** Typesets the unit that ends a quantity. */
  static String unit(String quantity) {
    return quantity
        .replaceFirst("(?<=^| )u(?=(m|s|m/s|m\\^2/s)$)", "µ")
        .replaceFirst("m\\^2/s$", "m²/s");
  }
}
