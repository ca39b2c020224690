package org.coopmc.scenario.keys;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;

/** A key of a scenario file, with the type of its value and its default. */
public sealed class Key<T> permits RelayKey {
  private final String path;
  private final ValueType<T> type;
  private final T standard;

  public Key(String path, ValueType<T> type, T standard) {
    this.path = path;
    this.type = type;
    this.standard = standard;
  }

  /** Returns a key whose default, {@code auto}, follows from other keys. */
  static <T> Key<Optional<T>> automatic(String path, ValueType<T> type) {
    return new Key<>(path, type.or("auto"), Optional.empty());
  }

  /** Returns a key whose default is {@code none}. */
  static <T> Key<Optional<T>> optional(String path, ValueType<T> type) {
    return new Key<>(path, type.or("none"), Optional.empty());
  }

  /** Returns the full name, such as {@code fusion.radius}. */
  public final String path() {
    return path;
  }

  /** Returns the default. */
  final T standard() {
    return standard;
  }

  public final JsonNode write(T value) {
    return type.write(value);
  }

  /** Returns the place of the whole value. */
  public final Slot<T> slot() {
    return new Slot<>(
        this,
        path,
        type,
        (settings, change, origin) ->
            settings.with(this, change.apply(settings.get(this)), origin));
  }

  @Override
  public final String toString() {
    return path;
  }
}
