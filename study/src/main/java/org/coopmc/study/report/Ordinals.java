package org.coopmc.study.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Distinct values, numbered from 0 in the order met. */
final class Ordinals<T> {
  private final Map<T, Integer> numbers = new LinkedHashMap<>();

  Ordinals(Stream<T> values) {
    values.forEachOrdered(value -> numbers.putIfAbsent(value, numbers.size()));
  }

  int of(T value) {
    return Objects.requireNonNull(numbers.get(value));
  }

  List<T> values() {
    return List.copyOf(numbers.keySet());
  }

  int size() {
    return numbers.size();
  }
}
