package org.coopmc.study.scenario;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.channel.Limits;
import org.coopmc.channel.Vector3;
import org.coopmc.detectors.Design;
import org.coopmc.scenario.text.Numerals;

/** The value of every key, with the defaults that follow from other keys. Immutable. */
final class Settings {
  private static final long STANDARD_BUDGET = 2000;

  private record Given(Object value, Origin origin) {}

  private final Origin source;

  /** The latest assignment comes last. */
  private final Map<Key<?>, Given> given;

  /** Creates the defaults of a scenario. */
  Settings(String name) {
    this(new Origin(name, 0), Map.of());
  }

  private Settings(Origin source, Map<Key<?>, Given> given) {
    this.source = source;
    this.given = given;
  }

  String name() {
    return source.source();
  }

  @SuppressWarnings("unchecked") // Only with() stores values, each under a key of its type.
  <T> T get(Key<T> key) {
    Given entry = given.get(key);
    return entry == null ? key.standard() : (T) entry.value();
  }

  <T> Settings with(Key<T> key, T value) {
    return with(key, value, source);
  }

  <T> Settings with(Key<T> key, T value, Origin origin) {
    Map<Key<?>, Given> changed = new LinkedHashMap<>(given);
    changed.remove(key);
    changed.put(key, new Given(value, origin));
    return new Settings(source, changed);
  }

  /** Applies whole keys first, since they decide which entries there are. */
  Settings with(List<Assignment> assignments) {
    Settings result = this;
    for (boolean entries : new boolean[] {false, true}) {
      for (Assignment assignment : assignments) {
        result = assignment.isEntry() == entries ? assignment.change().apply(result) : result;
      }
    }
    return result;
  }

  /** Returns the refusal of keys that do not fit together, at the one that was assigned last. */
  InvalidInputException refuse(String cause, Key<?>... keys) {
    Key<?> blamed = keys[0];
    Origin origin = source;
    for (Map.Entry<Key<?>, Given> entry : given.entrySet()) {
      if (Arrays.asList(keys).contains(entry.getKey())) {
        blamed = entry.getKey();
        origin = entry.getValue().origin();
      }
    }
    return origin.refuse(blamed.path(), cause);
  }

  /** Returns all the positions, including those past {@code relays.count}. */
  List<Vector3> positions() {
    List<Vector3> positions = get(Keys.POSITIONS).list();
    if (positions.isEmpty()) {
      throw refuse(
          "this key is required: a list with a position, such as (2, 0.6, 0) um, for each relay",
          Keys.POSITIONS);
    }
    return positions;
  }

  /** Returns the number of relays in use. */
  int relays() {
    int listed = positions().size();
    long count = get(Keys.COUNT).orElse((long) listed);
    if (count > listed) {
      throw refuse(
          "relays.count is " + count + ", but relays.positions lists only " + listed,
          Keys.COUNT,
          Keys.POSITIONS);
    }
    return (int) count;
  }

  /** Returns a key's value for each relay in use. */
  <E> List<E> perRelay(RelayKey<E> key) {
    RelayKey.Values<E> values = get(key);
    int relays = relays();
    if (values.shared()) {
      return Collections.nCopies(relays, values.of(0));
    }
    int size = values.list().size();
    int listed = positions().size();
    if (size != relays && size != listed) {
      String wanted = relays == listed ? "" + relays : relays + " in use, or " + listed + " listed";
      String cause = "needs one entry for each relay (" + wanted + "), but has " + size;
      throw refuse(cause, key);
    }
    return values.list().subList(0, relays);
  }

  boolean hasAllocation() {
    return !get(Keys.ALLOCATION).list().isEmpty();
  }

  /** Returns each relay's molecules: as given, or else an equal split of the budget. */
  List<Long> allocation() {
    if (hasAllocation()) {
      return perRelay(Keys.ALLOCATION);
    }
    return Arrays.stream(Design.equalSplit(relays(), budget()).allocation()).boxed().toList();
  }

  long budget() {
    if (get(Keys.BUDGET).isEmpty()) {
      return hasAllocation() ? allocation().stream().mapToLong(n -> n).sum() : STANDARD_BUDGET;
    }
    long budget = get(Keys.BUDGET).orElseThrow();
    if (budget > relays() * Limits.MOLECULES) {
      throw refuse(
          "%s molecules are more than %s for each of %s relays"
              .formatted(budget, Limits.MOLECULES, relays()),
          Keys.BUDGET);
    }
    return budget;
  }

  /** Divides in decimal, so that the default of 0.3 ms / 10 is the same double as 30 us. */
  double fusionStep() {
    return get(Keys.FUSION_STEP)
        .orElseGet(
            () ->
                Numerals.shortest(get(Keys.REPORT))
                    .divide(BigDecimal.valueOf(get(Keys.FUSION_SAMPLES)), MathContext.DECIMAL128)
                    .doubleValue());
  }
}
