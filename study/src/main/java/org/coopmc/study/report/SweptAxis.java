package org.coopmc.study.report;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coopmc.study.scenario.Sweep.Magnitude;

/** One axis of a sweep: keys whose values move together, in steps. */
final class SweptAxis {
  /** A longer name does not fit under a figure, so steps are numbered instead. */
  private static final int LONGEST_NAME = 22;

  private static final Pattern ENTRY = Pattern.compile("(.*)\\.(\\d+)");
  private static final Map<String, String> TITLES =
      Map.ofEntries(
          Map.entry("medium.diffusion", "Diffusion coefficient"),
          Map.entry("medium.flow", "Flow velocity"),
          Map.entry("medium.degradation", "Degradation rate"),
          Map.entry("timing.transmit", "Transmit phase"),
          Map.entry("timing.report", "Report phase"),
          Map.entry("transmitter.position", "Position of the transmitter"),
          Map.entry("transmitter.molecules", "Molecules released by the transmitter"),
          Map.entry("transmitter.p1", "Probability of a one"),
          Map.entry("transmitter.symbols", "Symbols in a frame"),
          Map.entry("relays.positions", "Position"),
          Map.entry("relays.count", "Number of relays"),
          Map.entry("relays.radius", "Relay radius"),
          Map.entry("relays.samples", "Samples at a relay"),
          Map.entry("relays.step", "Time between samples at a relay"),
          Map.entry("relays.threshold", "Relay threshold"),
          Map.entry("relays.budget", "Molecules shared by the relays"),
          Map.entry("relays.allocation", "Allocation of molecules"),
          Map.entry("relays.gain", "Relay gain"),
          Map.entry("relays.diffusion", "Diffusion coefficient of the relays’ molecules"),
          Map.entry("relays.noise", "Background count at a relay"),
          Map.entry("fusion.position", "Position of the fusion centre"),
          Map.entry("fusion.radius", "Radius of the fusion centre"),
          Map.entry("fusion.samples", "Samples at the fusion centre"),
          Map.entry("fusion.step", "Time between samples at the fusion centre"),
          Map.entry("fusion.threshold", "Fusion threshold"),
          Map.entry("fusion.votes", "Votes needed"),
          Map.entry("fusion.rule", "Decision rule"),
          Map.entry("fusion.noise", "Background count at the fusion centre"));

  private final Map<String, List<JsonNode>> columns;
  private final List<String> keys;
  private final Ordinals<List<JsonNode>> steps;

  /** Takes each key of the axis with its values. */
  SweptAxis(Map<String, List<JsonNode>> columns) {
    this.columns = columns;
    keys = List.copyOf(columns.keySet());
    steps =
        new Ordinals<>(
            IntStream.range(0, column(keys.get(0)).size())
                .mapToObj(i -> keys.stream().map(key -> column(key).get(i)).toList()));
  }

  List<String> keys() {
    return keys;
  }

  /** Returns the number of distinct steps. */
  int size() {
    return steps.size();
  }

  boolean isNumeric() {
    return numericKey().isPresent();
  }

  /** Returns the keys with their values at an outcome. */
  String describe(Outcome outcome) {
    return keys.stream()
        .map(key -> key + " = " + Wording.value(outcome.value(key)))
        .collect(joining(", "));
  }

  /** Returns a short name for an outcome's step: its values, or else its number. */
  String name(Outcome outcome) {
    String words = describe(outcome);
    return words.length() <= 2 * LONGEST_NAME ? words : keys.get(0) + " #" + number(outcome);
  }

  /** Lays the axis out under a figure: by a key that is a number at every step, or else by name. */
  Abscissa abscissa(List<Outcome> outcomes) {
    Optional<String> numeric = numericKey();
    if (numeric.isPresent()) {
      String key = numeric.get();
      String unit = magnitude(column(key).get(0)).unit();
      String title = title(key) + (unit.isEmpty() ? "" : " (" + unit + ")");
      return Abscissa.numeric(title, outcomes, o -> magnitude(o.value(key)).number());
    }
    String title = keys.size() == 1 ? title(keys.get(0)) : String.join(", ", keys);
    if (steps.values().stream().allMatch(step -> words(step).length() <= LONGEST_NAME)) {
      return Abscissa.named(title, outcomes, outcome -> words(step(outcome)));
    }
    return Abscissa.named(title + ", in the sweep’s order", outcomes, o -> "#" + number(o));
  }

  /** Returns a key in words, as a journal's axis would have it, or else as it is. */
  private static String title(String key) {
    Matcher entry = ENTRY.matcher(key);
    return entry.matches()
        ? title(entry.group(1)) + ", relay " + entry.group(2)
        : TITLES.getOrDefault(key, key);
  }

  private Optional<String> numericKey() {
    return keys.stream()
        .filter(key -> column(key).stream().allMatch(value -> Magnitude.of(value).isPresent()))
        .filter(key -> column(key).stream().distinct().count() == size())
        .findFirst();
  }

  private int number(Outcome outcome) {
    return steps.of(step(outcome)) + 1;
  }

  private List<JsonNode> step(Outcome outcome) {
    return keys.stream().map(outcome::value).toList();
  }

  private List<JsonNode> column(String key) {
    return Objects.requireNonNull(columns.get(key));
  }

  private static String words(List<JsonNode> step) {
    return step.stream().map(Wording::value).collect(joining(", "));
  }

  private static Magnitude magnitude(JsonNode value) {
    return Magnitude.of(value).orElseThrow();
  }
}
