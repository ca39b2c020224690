package org.coopmc.analysis.physical;

import java.util.function.Function;
import org.coopmc.analysis.counts.Floor;
import org.jspecify.annotations.Nullable;

/**
 * A value for each floor, computed when it is first needed. Threads may share it without a lock,
 * since the values are thread-safe and two that race compute the same one.
 */
final class PerFloor<T> {
  /** Most counts meet one floor, and a list of one gives the garbage collector least to copy. */
  private record Known<T>(int level, T value, @Nullable Known<T> next) {}

  private volatile @Nullable Known<T> latest;

  T at(Floor floor, Function<Floor, T> compute) {
    for (Known<T> known = latest; known != null; known = known.next) {
      if (known.level == floor.level()) {
        return known.value;
      }
    }
    T value = compute.apply(floor);
    latest = new Known<>(floor.level(), value, latest);
    return value;
  }
}
