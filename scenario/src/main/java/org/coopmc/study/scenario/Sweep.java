package org.coopmc.study.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.numerics.Interrupts;
import org.coopmc.scenario.document.Draft;
import org.coopmc.scenario.keys.Assignment;
import org.coopmc.scenario.sweep.SweepAxis;
import org.coopmc.scenario.units.Amount;
import org.coopmc.scenario.units.Notation;
import org.coopmc.scenario.units.Numerals;
import org.coopmc.scenario.yaml.YamlWriter;

/**
 * The points of a study. Axes multiply, the first changing slowest; the keys within an axis move
 * together. A scenario without a sweep has no axes and one point. Immutable.
 *
 * @see Scenario#sweep
 * @since 0.1.0
 */
public final class Sweep {
  /** The most points in a sweep. */
  public static final int MAX_POINTS = SweepAxis.MAX_POINTS;

  private final Draft draft;
  private final Optional<Path> file;
  private final int size;

  Sweep(Draft draft, Optional<Path> file) {
    this.file = file;
    this.draft = draft;
    this.size = draft.axes().stream().mapToInt(SweepAxis::size).reduce(1, Math::multiplyExact);
  }

  /**
   * One point of a sweep.
   *
   * @param values the swept keys in order, with their values here in canonical notation
   * @param scenario the scenario with those values, and without a sweep
   */
  public record Point(Map<String, JsonNode> values, Scenario scenario) {
    /**
     * Returns each swept number or quantity in SI units, in order. Keys whose value here is a
     * vector, a list or a word are left out.
     *
     * @since 0.2.0
     */
    public Map<String, Double> si() {
      Map<String, Double> numbers = new LinkedHashMap<>();
      values.forEach((key, value) -> Amount.of(value).ifPresent(a -> numbers.put(key, a.si())));
      return Collections.unmodifiableMap(numbers);
    }
  }

  /**
   * A swept value as a place on a chart's axis. All the values of one key have the same unit.
   *
   * @param number the value, in that unit
   * @param unit the unit as typeset, such as µm; empty for a plain number
   */
  public record Magnitude(double number, String unit) {
    /** Reads a value in canonical notation. A vector, a list or a word has no magnitude. */
    public static Optional<Magnitude> of(JsonNode value) {
      return Amount.of(value)
          .map(
              amount -> {
                Notation notation = amount.notation();
                return notation == null
                    ? new Magnitude(amount.si(), "")
                    : new Magnitude(notation.fromSi(amount.si()).doubleValue(), notation.typeset());
              });
    }

    /**
     * Returns the value in SI units.
     *
     * @since 0.2.0
     */
    public double si() {
      return Arrays.stream(Notation.values())
          .filter(notation -> notation.typeset().equals(unit))
          .findFirst()
          .map(notation -> notation.toSi(Numerals.shortest(number)))
          .orElse(number);
    }
  }

  /** Returns each axis as its keys in order, with their values in canonical notation. */
  public List<Map<String, List<JsonNode>>> axes() {
    List<Map<String, List<JsonNode>>> axes = new ArrayList<>();
    for (SweepAxis axis : draft.axes()) {
      Map<String, List<JsonNode>> keys = new LinkedHashMap<>();
      for (SweepAxis.SweptKey column : axis.columns()) {
        keys.put(
            column.head().address(),
            column.values().stream().<JsonNode>map(value -> value.notation().deepCopy()).toList());
      }
      axes.add(Collections.unmodifiableMap(keys));
    }
    return List.copyOf(axes);
  }

  /**
   * Returns the points in order. The list holds none of them: each {@code get} builds a new one, so
   * a point's taps take memory only while the caller keeps it.
   */
  public List<Point> points() {
    return new AbstractList<>() {
      @Override
      public Point get(int index) {
        List<Assignment> assignments = assignments(Objects.checkIndex(index, size));
        Map<String, JsonNode> values = new LinkedHashMap<>();
        assignments.forEach(value -> values.put(value.address(), value.notation().deepCopy()));
        return new Point(Collections.unmodifiableMap(values), scenario(assignments));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /**
   * Returns the warnings for running the whole sweep, in place of {@link Scenario#warnings}: those
   * of the first point that has any, and how many more points have some.
   */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(draft.notes());
    int affected = 0;
    for (int index = 0; index < size; index++) {
      List<Assignment> assignments = assignments(index);
      List<String> found = scenario(assignments).warnings();
      if (!found.isEmpty() && affected++ == 0) {
        found.forEach(warning -> warnings.add(warning + where(assignments)));
      }
    }
    if (affected > 1) {
      warnings.add((affected - 1) + " more of the sweep's " + size + " points have such warnings");
    }
    return List.copyOf(warnings);
  }

  /** Refuses the sweep unless every point is a valid scenario. */
  void check() {
    for (int index = 0; index < size && !draft.axes().isEmpty(); index++) {
      scenario(assignments(index));
    }
  }

  private Scenario scenario(List<Assignment> assignments) {
    Interrupts.check();
    try {
      return new Scenario(draft.at(draft.settings().with(assignments)), file);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(e.getMessage() + where(assignments), e);
    }
  }

  private List<Assignment> assignments(int index) {
    List<Assignment> assignments = new ArrayList<>();
    int stride = size;
    for (SweepAxis axis : draft.axes()) {
      stride /= axis.size();
      assignments.addAll(axis.step(index / stride % axis.size()));
    }
    return assignments;
  }

  private static String where(List<Assignment> assignments) {
    return assignments.isEmpty()
        ? ""
        : assignments.stream()
            .map(value -> value.address() + " = " + YamlWriter.inline(value.notation()))
            .collect(Collectors.joining(", ", " (where the sweep has ", ")"));
  }
}
