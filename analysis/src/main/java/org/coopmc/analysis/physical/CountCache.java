package org.coopmc.analysis.physical;

import java.util.List;

/**
 * Makes counts, and keeps them with what they have computed. Histories share their first symbols,
 * equal relays mostly decide alike, and a search meets the same histories for every threshold that
 * it tries, so the same count comes up again and again. Thread-safe.
 */
final class CountCache {
  /** A count of more releases than this hardly ever comes up twice. */
  private static final int MOST_RELEASES = 64;

  private record CountKey(double noise, List<ReleaseLaw> releases) {}

  private final BoundedCache<CountKey, PhysicalCount> counts = new BoundedCache<>();

  /** Returns the count of noise and some releases, the oldest first. The list must not change. */
  PhysicalCount of(double noise, List<ReleaseLaw> releases) {
    return releases.size() > MOST_RELEASES
        ? new PhysicalCount(noise, releases, doubles -> {})
        : counts.get(
            new CountKey(noise, releases), key -> new PhysicalCount(noise, releases, counts::grow));
  }
}
