package org.coopmc.scenario.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coopmc.scenario.keys.Addresses;
import org.coopmc.scenario.keys.Assignment;
import org.coopmc.scenario.keys.Keys;
import org.coopmc.scenario.keys.ValueTypes;
import org.coopmc.scenario.link.Responses;
import org.coopmc.scenario.sweep.SweepAxis;
import org.coopmc.scenario.text.Spelling;
import org.coopmc.scenario.yaml.Node;
import org.coopmc.scenario.yaml.Node.Field;
import org.coopmc.scenario.yaml.Origin;
import org.coopmc.scenario.yaml.YamlReader;

/**
 * What a file, or a list of overrides, says. Each value is checked on its own.
 *
 * @param values the assignments outside the sweep, in order
 * @param sweep the sweep, if it gives one
 * @param notes what the user should know about how they were read
 */
public record Edits(List<Assignment> values, Optional<List<SweepAxis>> sweep, List<String> notes) {
  /** Reads the fields at the top of a file. */
  public static Edits of(List<Field> fields) {
    // A newer format may have any keys, so it is checked before them.
    checkFormat(fields);
    return read(Addresses.flatten(fields));
  }

  /** Reads overrides, each as {@code KEY=VALUE}. A later one replaces an earlier. */
  public static Edits ofOverrides(List<String> overrides, Responses responses) {
    List<Field> fields = new ArrayList<>();
    overrides.forEach(text -> fields.addAll(Addresses.flatten(List.of(override(text, responses)))));
    checkFormat(fields);
    return read(fields);
  }

  /** Returns the assignments, and then one for each swept key. */
  public List<Assignment> all() {
    return Stream.concat(values.stream(), SweepAxis.heads(sweep.orElse(List.of())).stream())
        .toList();
  }

  private static Edits read(List<Field> fields) {
    List<Assignment> values = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    Optional<List<SweepAxis>> sweep = Optional.empty();
    for (Field field : fields) {
      if (field.name().equals(Keys.SWEEP)) {
        sweep = Optional.of(SweepAxis.readAll(field.value(), notes::add));
      } else if (!field.name().equals(Keys.FORMAT)) {
        values.add(Addresses.read(field));
      }
    }
    return new Edits(values, sweep, notes);
  }

  private static Field override(String text, Responses responses) {
    Origin origin = new Origin("--set " + Spelling.quote(text), 0);
    int equals = text.indexOf('=');
    if (equals < 0) {
      throw origin.refuse("expected KEY=VALUE, as in --set 'fusion.radius=250 nm'");
    }
    String name = Spelling.plain(text.substring(0, equals));
    String value = text.substring(equals + 1).strip();
    // A shell completes names from the working folder, so an override may mean that one.
    if (name.endsWith(".response") && responses.isOnlyInWorkingFolder(value)) {
      value = Path.of(value).toAbsolutePath().toString();
    }
    boolean freeText = name.equals(Keys.TITLE.path()) || name.endsWith(".label");
    // Semicolons divide only a vector's coordinates, of which YAML knows nothing.
    boolean structured =
        value.matches(freeText ? "'[^']*'|\"[^\"\\\\]*\"" : "(?s)\\[[^;]*|\\[.*]|[{\"'].*|- .*");
    Node node =
        structured ? YamlReader.read(value, origin) : new Node.Scalar(value, origin, freeText);
    return new Field(name, origin, node);
  }

  private static void checkFormat(List<Field> fields) {
    for (Field field : fields) {
      if (!field.name().equals(Keys.FORMAT)) {
        continue;
      }
      long format = ValueTypes.whole(1, Long.MAX_VALUE, "").read(field.value(), Keys.FORMAT);
      if (format > Keys.NEWEST_FORMAT) {
        throw field
            .origin()
            .refuse(
                Keys.FORMAT,
                "format %s was written by a newer version of coopmc; this one reads format %s"
                    .formatted(format, Keys.NEWEST_FORMAT));
      }
    }
  }
}
