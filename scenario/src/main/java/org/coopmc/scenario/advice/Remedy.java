package org.coopmc.scenario.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coopmc.scenario.keys.Addresses;
import org.coopmc.scenario.keys.Key;
import org.coopmc.scenario.keys.KeyValues;
import org.coopmc.scenario.link.Setup;
import org.coopmc.scenario.units.Numerals;
import org.coopmc.scenario.yaml.Node;
import org.coopmc.scenario.yaml.Origin;
import org.coopmc.scenario.yaml.YamlReader;

/**
 * Changes to a scenario, with the reasons for them. Each is applied from the very text that the
 * user is shown, so what was tried is what is advised. Immutable.
 *
 * @param setup the scenario with the changes made
 * @param changes the new value of each key, as it is typed
 */
record Remedy(Setup setup, List<String> causes, Map<Key<?>, String> changes) {
  private static final Origin ADVICE = new Origin("advice", 0);

  Remedy(Setup setup) {
    this(setup, List.of(), Map.of());
  }

  KeyValues values() {
    return setup.settings();
  }

  Remedy because(String cause) {
    List<String> all = new ArrayList<>(causes);
    all.add(cause);
    return new Remedy(setup, all.stream().distinct().toList(), changes);
  }

  Remedy set(Key<?> key, String text) {
    Node value = YamlReader.read(text, ADVICE);
    KeyValues changed =
        values().with(List.of(Addresses.read(new Node.Field(key.path(), ADVICE, value))));
    if (changed.get(key).equals(values().get(key))) {
      return this;
    }
    Map<Key<?>, String> all = new LinkedHashMap<>(changes);
    all.put(key, text);
    return new Remedy(setup.with(changed), causes, all);
  }

  /**
   * Returns the causes, and then the changes, as in {@code set relays.step: 20 ms and
   * fusion.radius: 5 um}.
   */
  String advice() {
    return changes.entrySet().stream()
        .map(change -> change.getKey() + ": " + change.getValue())
        .collect(Collectors.joining(" and ", String.join("; ", causes) + "; set ", ""));
  }

  /** Prints a number with so many significant digits. */
  static String rounded(double value, int digits) {
    return Numerals.print(new BigDecimal(value, new MathContext(digits)));
  }

  /** Prints seconds with so many significant digits, in the unit that suits them. */
  static String time(double seconds, int digits) {
    if (seconds >= 1) {
      return rounded(seconds, digits) + " s";
    }
    return seconds >= 1e-3
        ? rounded(seconds * 1e3, digits) + " ms"
        : rounded(seconds * 1e6, digits) + " us";
  }

  /** Returns the least of 1, 2, 5, 10, 20 and so on, or of their tenths, that reaches a value. */
  static double roundedUp(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    double digit = value / power;
    return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  }
}
