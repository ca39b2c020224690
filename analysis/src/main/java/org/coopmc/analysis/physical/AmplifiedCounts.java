package org.coopmc.analysis.physical;

import java.util.ArrayList;
import java.util.List;
import org.coopmc.analysis.counts.Floor;
import org.coopmc.analysis.counts.MassBand;
import org.coopmc.numerics.Interrupts;

/**
 * What the fusion centre counts, some intervals later, of the molecules that an amplifying relay
 * releases for its count. The laws for each count and lag are kept. Thread-safe.
 */
final class AmplifiedCounts {
  /** Laws are made for so many neighbouring counts at a time, which share most of the work. */
  private static final int PAGE = 16;

  /** The laws that belong to some counts of one relay. */
  record PageKey(AmplifiedCounts relay, int lag, Floor floor, long number) {}

  private final double[][] sightings;
  private final double gain;
  private final boolean rounded;
  private final BoundedCache<PageKey, MassBand[]> pages;

  /**
   * Creates the laws of one relay.
   *
   * @param sightings by lag, the law of one molecule at the fusion centre
   * @param rounded whether it releases whole molecules, to the nearest
   * @param pages where to keep the laws; other relays use it too
   */
  AmplifiedCounts(
      double[][] sightings, double gain, boolean rounded, BoundedCache<PageKey, MassBand[]> pages) {
    this.sightings = sightings;
    this.gain = gain;
    this.rounded = rounded;
    this.pages = pages;
  }

  /** Returns the mixture over the relay's count, whose law is given. */
  MassBand after(MassBand counted, int lag, Floor floor) {
    List<MassBand> laws = new ArrayList<>(counted.size());
    double[] weights = new double[counted.size()];
    MassBand[] page = null;
    for (long count = counted.first(); count < counted.end(); count++) {
      if (page == null || count % PAGE == 0) {
        page = pages.get(new PageKey(this, lag, floor, count / PAGE), this::fill);
      }
      weights[laws.size()] += counted.mass(count);
      // With a gain below 1, neighbouring counts release the same molecules.
      if (count + 1 == counted.end() || molecules(count + 1) != molecules(count)) {
        laws.add(page[(int) (count % PAGE)]);
      }
    }
    return MassBand.mixture(laws, weights, floor.value());
  }

  private MassBand[] fill(PageKey page) {
    Interrupts.check();
    MassBand[] laws = new MassBand[PAGE];
    ReleaseLaw release = null;
    for (int i = 0; i < PAGE; i++) {
      double molecules = molecules(page.number * PAGE + i);
      if (release == null || molecules != release.molecules()) {
        release =
            release == null
                ? new ReleaseLaw(sightings[page.lag], molecules)
                : release.increasedTo(molecules);
        pages.grow(8 + release.masses(page.floor).size());
      }
      laws[i] = release.masses(page.floor);
    }
    return laws;
  }

  private double molecules(long count) {
    double exact = gain * (double) count;
    return rounded ? Math.floor(exact + 0.5) : exact;
  }
}
