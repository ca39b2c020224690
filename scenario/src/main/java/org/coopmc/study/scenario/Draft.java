package org.coopmc.study.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coopmc.scenario.text.Spelling;
import org.coopmc.study.scenario.Node.Field;

/**
 * A scenario as read: each value is good on its own, but they may not yet fit together.
 *
 * @param settings the values outside the sweep
 * @param axes the sweep
 * @param responses the files that either names
 * @param notes what the user should know about how the input was taken
 */
record Draft(Settings settings, List<Axis> axes, Responses responses, List<String> notes) {
  /** Reads the text of a file, and then overrides. */
  static Draft parse(String text, String name, Path folder, List<String> overrides) {
    Node root = YamlReader.read(text, new Origin(name, 1));
    if (!(root instanceof Node.Mapping) && !root.isNull()) {
      throw root.origin()
          .refuse("this is not a scenario: expected keys such as 'relays:', with 'positions:'");
    }
    List<Field> fields = root instanceof Node.Mapping mapping ? mapping.fields() : List.of();
    // A newer format may have any keys, so it is checked before them.
    fields.stream().filter(f -> f.name().equals(Keys.FORMAT)).forEach(Draft::checkFormat);
    List<Field> flat = Assignments.flatten(fields);
    Settings settings = new Settings(name).with(assignments(flat));
    return new Draft(settings, sweep(flat).orElse(List.of()), new Responses(folder), List.of())
        .with(overrides);
  }

  /** Returns this draft with other settings, and without its sweep. */
  Draft at(Settings point) {
    return new Draft(point, List.of(), responses, List.of());
  }

  Draft noting(String note) {
    return new Draft(
        settings, axes, responses, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  /** Applies {@code KEY=VALUE} overrides, so that each takes effect whatever the file says. */
  Draft with(List<String> overrides) {
    List<Field> fields = new ArrayList<>();
    overrides.forEach(text -> fields.addAll(Assignments.flatten(List.of(override(text)))));
    fields.stream().filter(f -> f.name().equals(Keys.FORMAT)).forEach(Draft::checkFormat);
    List<Assignment> set = assignments(fields);
    List<String> remarks = new ArrayList<>(notes);
    List<Axis> swept = sweep(fields).orElseGet(() -> axesWithout(set, remarks));
    Settings base = settings;
    if (assigns(set, Keys.BUDGET)
        && base.hasAllocation()
        && set.stream().noneMatch(a -> a.key().equals(Keys.ALLOCATION))) {
      base = base.with(Keys.ALLOCATION, Keys.ALLOCATION.standard());
      remarks.add("--set relays.budget replaces the file's relays.allocation by an equal split");
    }
    if (assigns(set, Keys.BUDGET) && assigns(Axis.heads(swept), Keys.ALLOCATION)) {
      remarks.add("--set relays.budget changes nothing where the sweep gives relays.allocation");
    }
    List<Assignment> all = new ArrayList<>(set);
    if (base.get(Keys.POSITIONS).list().isEmpty() && !assigns(set, Keys.POSITIONS)) {
      // The sweep may be all that places the relays.
      Axis.heads(swept).stream()
          .filter(head -> head.address().equals(Keys.POSITIONS.path()))
          .forEach(all::add);
    }
    Settings changed = base.with(all);
    checkBudgetSweep(changed, swept);
    Warnings.ignoredKeys(changed, set, swept).ifPresent(remarks::add);
    return new Draft(changed, swept, responses, remarks.stream().distinct().toList());
  }

  private Field override(String text) {
    Origin origin = new Origin("--set " + Spelling.quote(text), 0);
    int equals = text.indexOf('=');
    if (equals < 0) {
      throw origin.refuse("expected KEY=VALUE, as in --set 'fusion.radius=250 nm'");
    }
    String name = Spelling.plain(text.substring(0, equals));
    String value = text.substring(equals + 1).strip();
    if (name.endsWith(".response") && isOnlyInWorkingFolder(value)) {
      value = Path.of(value).toAbsolutePath().toString();
    }
    boolean structured =
        !name.equals(Keys.TITLE.path()) && value.matches("(?s)\\[.*]|[{\"'].*|- .*|\\[[^\\]]*");
    Node node = structured ? YamlReader.read(value, origin) : new Node.Scalar(value, origin);
    return new Field(name, origin, node);
  }

  /** A shell completes names from the working folder, so an override may mean that one. */
  private boolean isOnlyInWorkingFolder(String name) {
    return !Files.exists(responses.path(name)) && Files.isRegularFile(Path.of(name));
  }

  /** Takes the keys that were set out of the sweep, which would otherwise undo them. */
  private List<Axis> axesWithout(List<Assignment> set, List<String> remarks) {
    List<Axis> kept = new ArrayList<>();
    for (Axis axis : axes) {
      List<List<Assignment>> columns = new ArrayList<>();
      for (List<Assignment> column : axis.columns()) {
        Assignment head = column.get(0);
        if (set.stream().anyMatch(a -> a.address().equals(head.address()))) {
          remarks.add("--set fixes " + head.address() + ", so it is no longer swept");
          continue;
        }
        if (!head.isEntry() && set.stream().anyMatch(a -> a.key().equals(head.key()))) {
          remarks.add("the sweep replaces all of " + head.address() + ", the --set entry included");
        }
        columns.add(column);
      }
      if (!columns.isEmpty()) {
        kept.add(new Axis(columns));
      }
    }
    return kept;
  }

  private static void checkBudgetSweep(Settings settings, List<Axis> axes) {
    boolean allocated = settings.hasAllocation() || assigns(Axis.heads(axes), Keys.ALLOCATION);
    for (Axis axis : axes) {
      for (Assignment head : axis.step(0)) {
        if (head.key().equals(Keys.BUDGET)
            && allocated
            && axis.step(0).stream().noneMatch(a -> a.key().equals(Keys.ALLOCATION))) {
          throw head.origin()
              .refuse(
                  head.address(),
                  "sweeping it changes nothing while relays.allocation is given;"
                      + " remove the allocation, or sweep that");
        }
      }
    }
  }

  private static boolean assigns(List<Assignment> assignments, Key<?> key) {
    return assignments.stream().anyMatch(a -> a.address().equals(key.path()));
  }

  private static List<Assignment> assignments(List<Field> fields) {
    return fields.stream()
        .filter(f -> !f.name().equals(Keys.FORMAT) && !f.name().equals(Keys.SWEEP))
        .map(Assignments::read)
        .toList();
  }

  private static Optional<List<Axis>> sweep(List<Field> fields) {
    return fields.stream()
        .filter(f -> f.name().equals(Keys.SWEEP))
        .map(f -> Axis.readAll(f.value()))
        .reduce((earlier, later) -> later);
  }

  private static void checkFormat(Field field) {
    long format = ValueTypes.whole(1, Long.MAX_VALUE).read(field.value(), Keys.FORMAT);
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
