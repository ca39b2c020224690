package org.coopmc.study.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coopmc.study.scenario.Node.Field;

/**
 * One axis of a sweep: keys that move together.
 *
 * @param columns for each key, its value at each step; all are equally long, and none is empty
 */
record Axis(List<List<Assignment>> columns) {
  /** Reads the value of {@code study.sweep}. */
  static List<Axis> readAll(Node sweep) {
    if (sweep.isNull()) {
      return List.of();
    }
    List<Axis> axes = new ArrayList<>();
    Map<String, Origin> seen = new HashMap<>();
    long points = 1;
    for (Node item : sweep.items()) {
      if (!(item instanceof Node.Mapping mapping) || mapping.fields().isEmpty()) {
        throw item.origin().refuse(Keys.SWEEP, "write each axis as in '- relays.count: [1, 2]'");
      }
      List<Field> fields = Assignments.flatten(mapping.fields());
      if (fields.isEmpty() || (fields.size() > 1 && sweep instanceof Node.Mapping)) {
        throw item.origin()
            .refuse(
                Keys.SWEEP,
                "needs a list of axes: start each with '- '; keys within one move together");
      }
      points *= fields.get(0).value().items().size();
      if (points > Sweep.MAX_POINTS) {
        throw item.origin()
            .refuse(
                Keys.SWEEP,
                "with this axis there are %s points, and the limit is %s"
                    .formatted(points, Sweep.MAX_POINTS));
      }
      Axis axis = new Axis(fields.stream().map(f -> column(f, fields.get(0))).toList());
      for (Assignment head : axis.step(0)) {
        Origin earlier = seen.put(head.address(), head.origin());
        if (earlier != null) {
          throw Assignments.duplicate(head.address(), earlier, head.origin());
        }
      }
      axes.add(axis);
    }
    return List.copyOf(axes);
  }

  /** Returns one assignment for each swept key. */
  static List<Assignment> heads(List<Axis> axes) {
    return axes.stream().flatMap(axis -> axis.step(0).stream()).toList();
  }

  int size() {
    return columns.get(0).size();
  }

  List<Assignment> step(int index) {
    return columns.stream().map(column -> column.get(index)).toList();
  }

  private static List<Assignment> column(Field field, Field first) {
    if (field.name().equals(Keys.FORMAT) || field.name().equals(Keys.SWEEP)) {
      throw field.origin().refuse(field.name(), "cannot be swept");
    }
    List<Node> values = field.value().items();
    List<Assignment> column =
        values.stream()
            .map(value -> Assignments.read(new Field(field.name(), value.origin(), value)))
            .toList();
    if (values.isEmpty()) {
      throw field.origin().refuse(field.name(), "the list of values to sweep is empty");
    }
    int steps = first.value().items().size();
    if (values.size() != steps) {
      throw field
          .origin()
          .refuse(
              field.name(),
              "has %s values, but moves together with %s, which has %s"
                  .formatted(values.size(), first.name(), steps));
    }
    return column;
  }
}
