package org.coopmc.scenario.yaml;

import java.util.List;

/** What the user wrote, as a tree of text. Only a key's type gives the text a meaning. */
public sealed interface Node {
  Origin origin();

  /** Returns the items of a list; anything else counts as a list of one. */
  default List<Node> items() {
    return List.of(this);
  }

  /** Tells whether nothing was written here, or null. */
  default boolean isNull() {
    return false;
  }

  /**
   * A single value.
   *
   * @param quoted whether it was in quotes, within which {@code null} is just a word
   */
  record Scalar(String text, Origin origin, boolean quoted) implements Node {
    public Scalar(String text, Origin origin) {
      this(text, origin, false);
    }

    @Override
    public boolean isNull() {
      return text.isBlank() || (!quoted && (text.equals("~") || text.equalsIgnoreCase("null")));
    }
  }

  record Sequence(List<Node> items, Origin origin) implements Node {}

  record Mapping(List<Field> fields, Origin origin) implements Node {}

  /** A key, in plain spelling, with its value. */
  record Field(String name, Origin origin, Node value) {}
}
