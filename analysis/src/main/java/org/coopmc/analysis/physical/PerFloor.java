package org.coopmc.analysis.physical;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.coopmc.analysis.counts.Floor;

/**
 * A value for each floor, computed when it is first needed. Threads may share it without a lock,
 * since the values are immutable and two that race compute the same one.
 */
final class PerFloor<T> {
  private final Function<Floor, T> compute;
  private final AtomicReferenceArray<T> values = new AtomicReferenceArray<>(Floor.LEVELS);

  PerFloor(Function<Floor, T> compute) {
    this.compute = compute;
  }

  T at(Floor floor) {
    T value = values.get(floor.level());
    if (value == null) {
      value = compute.apply(floor);
      values.lazySet(floor.level(), value);
    }
    return value;
  }
}
