package org.coopmc.study.scenario;

import com.fasterxml.jackson.databind.JsonNode;

/** A key of a scenario file, with the type of its value and its default. */
sealed class Key<T> permits RelayKey {
  private final String path;
  private final ValueType<T> type;
  private final T standard;

  Key(String path, ValueType<T> type, T standard) {
    this.path = path;
    this.type = type;
    this.standard = standard;
  }

  /** Returns the full name, such as {@code fusion.radius}. */
  final String path() {
    return path;
  }

  /** Returns the default. */
  final T standard() {
    return standard;
  }

  final JsonNode write(T value) {
    return type.write(value);
  }

  /** Reads a value for this key. */
  final Assignment assign(Node node, Origin origin) {
    T value = type.read(node, path);
    return new Assignment(
        this, path, origin, write(value), settings -> settings.with(this, value, origin));
  }

  @Override
  public final String toString() {
    return path;
  }
}
