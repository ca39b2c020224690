package org.coopmc.analysis.physical;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.coopmc.analysis.counts.Floor;
import org.coopmc.analysis.counts.MassBand;
import org.coopmc.numerics.Interrupts;

/**
 * What the fusion centre counts, some intervals later, of the molecules that one amplifying relay
 * releases for its count. The law for each count and lag is kept, within a limit. Thread-safe.
 */
final class AmplifiedCounts {
  /** Laws are kept in pages of so many counts, since a relay's counts lie in a narrow range. */
  private static final int PAGE = 64;

  private record Page(int lag, Floor floor, long number) {}

  private final double[][] sightings;
  private final double gain;
  private final boolean rounded;
  private final Map<Page, AtomicReferenceArray<MassBand>> pages = new ConcurrentHashMap<>();
  private final AtomicLong room;

  /**
   * Creates the laws of one relay.
   *
   * @param sightings by lag, the law of one molecule at the fusion centre
   * @param rounded whether it releases whole molecules, to the nearest
   * @param room how many more masses may be kept; other relays draw on it too
   */
  AmplifiedCounts(double[][] sightings, double gain, boolean rounded, AtomicLong room) {
    this.sightings = sightings;
    this.gain = gain;
    this.rounded = rounded;
    this.room = room;
  }

  /** Returns the mixture over the relay's count, whose law is given. */
  MassBand after(MassBand counted, int lag, Floor floor) {
    List<MassBand> bands = new ArrayList<>(counted.size());
    double[] weights = new double[counted.size()];
    AtomicReferenceArray<MassBand> page = null;
    for (long count = counted.first(); count < counted.end(); count++) {
      if (page == null || count % PAGE == 0) {
        Interrupts.check();
        page =
            pages.computeIfAbsent(
                new Page(lag, floor, count / PAGE), key -> new AtomicReferenceArray<>(PAGE));
      }
      weights[bands.size()] += counted.mass(count);
      // With a gain below 1, neighbouring counts release the same molecules.
      if (count + 1 == counted.end() || molecules(count + 1) != molecules(count)) {
        bands.add(law(count, lag, floor, page));
      }
    }
    return MassBand.mixture(bands, weights, floor.value());
  }

  private MassBand law(long count, int lag, Floor floor, AtomicReferenceArray<MassBand> page) {
    MassBand law = page.get((int) (count % PAGE));
    if (law == null) {
      law = new Release(sightings[lag], molecules(count)).masses(floor);
      if (room.addAndGet(-8 - law.size()) > 0) {
        page.lazySet((int) (count % PAGE), law);
      }
    }
    return law;
  }

  private double molecules(long count) {
    double exact = gain * (double) count;
    return rounded ? Math.floor(exact + 0.5) : exact;
  }
}
