package org.coopmc.analysis.physical;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.coopmc.analysis.counts.CountRange;
import org.coopmc.analysis.history.Past;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Limits;
import org.coopmc.detectors.likelihood.Alike;

/**
 * The counts of the first hop. Thread-safe.
 *
 * <p>They depend only on the bits, and a search meets the same bits again for every threshold that
 * it tries. So the counts after short histories are kept, within a limit on their memory.
 */
final class ReceiverCounts {
  /** A history of up to so many bits fits in a key, with the receiver and a leading 1. */
  private static final int LONGEST_KEPT = 56;

  /** About how many numbers the kept counts may hold, before all are dropped. */
  private static final double MOST_KEPT = 4e6;

  private final int[] leaders;
  private final double[] noise;
  private final Release[][] releases;
  private final Map<Long, PhysicalCount> kept = new ConcurrentHashMap<>();
  private final AtomicLong keptNumbers = new AtomicLong();

  ReceiverCounts(Channel channel) {
    int receivers = channel.relays();
    double[][][] sightings = Sightings.of(receivers, k -> channel.firstHop(), k -> k);
    noise = IntStream.range(0, receivers).mapToDouble(channel::relayNoise).toArray();
    leaders =
        Alike.leaders(receivers, (a, b) -> sightings[a] == sightings[b] && noise[a] == noise[b]);
    releases = new Release[receivers][];
    for (int k = 0; k < receivers; k++) {
      releases[k] =
          leaders[k] == k
              ? Release.byLag(sightings[k], (double) channel.molecules())
              : releases[leaders[k]];
    }
  }

  /** Returns the first receiver whose counts have the same law as this one's. */
  int leader(int receiver) {
    return leaders[receiver];
  }

  /** Returns the law of one molecule at a receiver, in the interval of its release. */
  double[] firstSightings(int receiver) {
    return releases[receiver][0].sightings();
  }

  /**
   * Returns a receiver's count at a position, given the past's bits before it and the bit there.
   */
  PhysicalCount at(int receiver, Past past, int position, boolean bit) {
    int[] alone = {leaders[receiver]};
    if (position >= LONGEST_KEPT) {
      return sum(alone, past, position, bit);
    }
    long key = 1;
    for (int i = 0; i <= position; i++) {
      key = 2 * key + ((i < position ? past.bit(i) : bit) ? 1 : 0);
    }
    key = key * Limits.RELAYS + alone[0];
    PhysicalCount count = kept.get(key);
    if (count == null) {
      count = sum(alone, past, position, bit);
      double numbers = 100 + 2 * Math.min(1000, CountRange.band(count.variance()));
      if ((double) keptNumbers.addAndGet((long) numbers) > MOST_KEPT) {
        keptNumbers.set(0);
        kept.clear();
      }
      kept.put(key, count);
    }
    return count;
  }

  /** Returns the sum of several receivers' counts, in the same way. */
  PhysicalCount sum(int[] receivers, Past past, int position, boolean bit) {
    List<Release> present = new ArrayList<>();
    for (int i = 0; i <= position; i++) {
      if (i < position ? past.bit(i) : bit) {
        for (int k : receivers) {
          present.add(releases[k][position - i]);
        }
      }
    }
    double totalNoise = 0;
    for (int k : receivers) {
      totalNoise += noise[k];
    }
    return new PhysicalCount(totalNoise, present);
  }
}
