package org.coopmc.study.scenario;

import java.util.List;

/** What the user wrote, as a tree of text. Only a key's type gives the text a meaning. */
sealed interface Node {
  Origin origin();

  /** Returns the items of a list; anything else counts as a list of one. */
  default List<Node> items() {
    return List.of(this);
  }

  /** Tells whether nothing was written here, or null. */
  default boolean isNull() {
    return false;
  }

  record Scalar(String text, Origin origin) implements Node {
    @Override
    public boolean isNull() {
      return text.isBlank() || text.equals("~") || text.equalsIgnoreCase("null");
    }
  }

  record Sequence(List<Node> items, Origin origin) implements Node {}

  record Mapping(List<Field> fields, Origin origin) implements Node {}

  /** A key, in plain spelling, with its value. */
  record Field(String name, Origin origin, Node value) {}
}
