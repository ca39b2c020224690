package org.coopmc.analysis.physical;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/**
 * Values that are costly to compute again, kept until they fill a share of the heap and then all
 * dropped. No result depends on what it holds. Thread-safe.
 */
final class BoundedCache<K, V> {
  /** How many doubles may be kept: a twentieth of the heap, and at most 120 MB. */
  private static final long CAPACITY = Math.min(Runtime.getRuntime().maxMemory() / 160, 15_000_000);

  /** About what an entry takes beside its arrays, in doubles. */
  private static final int ENTRY = 48;

  private final Map<K, V> values = new ConcurrentHashMap<>();
  private final AtomicLong size = new AtomicLong();

  V get(K key, Function<K, V> compute) {
    V value = values.get(key);
    if (value == null) {
      value = compute.apply(key);
      grow(ENTRY);
      values.put(key, value);
    }
    return value;
  }

  /** Records that the values have taken room for so many more doubles. */
  void grow(long doubles) {
    if (size.addAndGet(doubles) > CAPACITY) {
      size.set(0);
      values.clear();
    }
  }
}
