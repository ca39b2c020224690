package org.coopmc.study.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.scenario.text.Spelling;
import org.coopmc.study.scenario.Node.Field;

/** Matches what the user wrote with the keys that exist. */
final class Assignments {
  private static final List<String> SECTIONS =
      List.of("medium", "timing", "transmitter", "relays", "fusion", "study");

  private Assignments() {}

  /** Replaces each section by its fields, named by their full paths. No path may come twice. */
  static List<Field> flatten(List<Field> fields) {
    Map<String, Field> flat = new LinkedHashMap<>();
    for (Field outer : fields) {
      for (Field field : SECTIONS.contains(outer.name()) ? section(outer) : List.of(outer)) {
        Field earlier = flat.put(field.name(), field);
        if (earlier != null) {
          throw duplicate(field.name(), earlier.origin(), field.origin());
        }
      }
    }
    return List.copyOf(flat.values());
  }

  /** Reads the value of a field whose name is a full path, perhaps with an entry's number. */
  static Assignment read(Field field) {
    String name = field.name();
    for (Key<?> key : Keys.ALL) {
      if (name.equals(key.path())) {
        return key.assign(field.value(), field.origin());
      }
      if (name.startsWith(key.path())) {
        String suffix = name.substring(key.path().length());
        if (key instanceof RelayKey<?> list && suffix.matches("\\.\\d{1,9}")) {
          int relay = Integer.parseInt(suffix.substring(1));
          return list.assignEntry(relay, field.value(), field.origin());
        }
      }
    }
    throw field.origin().refuse("unknown key " + Spelling.quote(name) + "; " + advice(name));
  }

  static InvalidInputException duplicate(String key, Origin first, Origin second) {
    String where = first.line() > 0 ? ", first on line " + first.line() : "";
    return second.refuse(Spelling.excerpt(key), "duplicate key: it is given twice" + where);
  }

  private static List<Field> section(Field section) {
    if (section.value() instanceof Node.Mapping mapping) {
      return mapping.fields().stream()
          .map(f -> new Field(section.name() + "." + f.name(), f.origin(), f.value()))
          .toList();
    }
    if (section.value().isNull()) {
      return List.of();
    }
    throw section
        .origin()
        .refuse(
            section.name(),
            "expected keys under it, each as 'key: value' with a space after the colon: "
                + String.join(", ", namesUnder(section.name() + ".")));
  }

  private static String advice(String name) {
    String prefix = name.substring(0, name.indexOf('.') + 1);
    String leaf = name.substring(prefix.length());
    List<String> siblings = namesUnder(prefix);
    if (name.matches(".*\\[\\d+]")) {
      return "address one entry as in relays.positions.3, counting from 1";
    }
    List<String> elsewhere = paths().filter(path -> path.endsWith("." + leaf)).toList();
    Optional<String> sibling = Spelling.nearest(leaf, siblings).map(near -> prefix + near);
    if (!elsewhere.isEmpty() && (prefix.isEmpty() || (sibling.isEmpty() && !siblings.isEmpty()))) {
      return "did you mean " + String.join(" or ", elsewhere) + "?";
    }
    if (siblings.isEmpty()) {
      return Spelling.suggest(name, paths().toList());
    }
    return sibling
        .map(near -> "did you mean " + near + "?")
        .orElseGet(() -> "the keys here are " + String.join(", ", siblings));
  }

  /** Returns the names one level below a prefix such as {@code fusion.}, or at the top. */
  private static List<String> namesUnder(String prefix) {
    return paths()
        .filter(path -> path.startsWith(prefix))
        .map(path -> path.substring(prefix.length()).replaceFirst("\\..*", ""))
        .distinct()
        .toList();
  }

  private static Stream<String> paths() {
    List<String> paths = new ArrayList<>(List.of(Keys.FORMAT));
    Keys.ALL.forEach(key -> paths.add(key.path()));
    paths.add(Keys.SWEEP);
    return paths.stream();
  }
}
