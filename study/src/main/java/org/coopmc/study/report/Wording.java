package org.coopmc.study.report;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.coopmc.channel.Channel;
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

  /** Returns the items as a sentence lists them: "a", "a and b", or "a, b and c". */
  public static String series(List<?> items) {
    int last = items.size() - 1;
    return last < 1 ? list(items) : list(items.subList(0, last)) + " and " + items.get(last);
  }

  /** Words a part, at least one, of a whole: "the one test", "both tests", "2 of the 5 tests". */
  public static String share(long part, long whole, String noun) {
    if (part < whole) {
      return count(part) + " of the " + count(whole, noun);
    }
    if (whole <= 2) {
      return whole == 1 ? "the one " + noun : "both " + noun + "s";
    }
    return "all " + count(whole, noun);
  }

  /** Returns words with a capital at their start. */
  public static String capitalised(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** Returns what a link calls the spheres of its first hop, in the singular. */
  static String receiver(Channel channel) {
    return channel.isDirect() ? "receiver" : "relay";
  }

  /** Typesets the unit that ends a quantity. */
  static String unit(String quantity) {
    return quantity
        .replaceFirst("(?<=^| )u(?=(m|s|m/s|m\\^2/s)$)", "µ")
        .replaceFirst("m\\^2/s$", "m²/s");
  }
}
