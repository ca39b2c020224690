package org.coopmc.analysis.physical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.coopmc.analysis.counts.Floor;
import org.coopmc.analysis.counts.MassBand;
import org.coopmc.analysis.counts.MassesByBit;
import org.coopmc.analysis.counts.PoissonCount;
import org.coopmc.analysis.counts.TotalLaw;
import org.coopmc.analysis.history.Past;
import org.coopmc.numerics.EqualGroups;

/**
 * The physical law of the total count from amplifying relays. Thread-safe.
 *
 * <p>Rounding to whole molecules makes a release no linear function of the bits. So the total is a
 * convolution with one term for each relay and interval, each a mixture over that relay's count.
 */
final class PhysicalAmplifying {

  /** Longer histories hardly ever have a term in common. */
  private static final int LONGEST_SHARED = 64;

  /** Some equal relays, of which {@code relay} is the first. */
  private record Kind(int relay, int size, AmplifiedCounts released) {}

  /** What one kind of relay adds for its count, so many intervals later. */
  private record Term(Kind kind, PhysicalCount counted, int lag, Floor floor) {}

  /** The past bits, which are the same for many histories and for all detectors. */
  private record HistoryKey(BitSet bits, int length, double noise, Floor floor) {}

  private final BoundedCache<Term, MassBand> terms = new BoundedCache<>();
  private final BoundedCache<HistoryKey, MassBand[]> totals = new BoundedCache<>();
  private final ReceiverCounts receivers;
  private final double[] gains;
  private final boolean rounded;
  private final int symbols;
  private final List<Kind> kinds = new ArrayList<>();

  PhysicalAmplifying(ChannelTables tables, double[] gains, boolean rounded) {
    receivers = tables.receivers();
    this.gains = gains;
    this.rounded = rounded;
    symbols = tables.reportSightings(0).length;
    int[] sizes =
        EqualGroups.sizes(tables.leaders((a, b) -> EqualGroups.close(gains[a], gains[b])));
    BoundedCache<AmplifiedCounts.PageKey, MassBand[]> pages = new BoundedCache<>();
    for (int k = 0; k < sizes.length; k++) {
      if (sizes[k] > 0 && gains[k] > 0) {
        AmplifiedCounts released =
            new AmplifiedCounts(tables.reportSightings(k), gains[k], rounded, pages);
        kinds.add(new Kind(k, sizes[k], released));
      }
    }
  }

  boolean has(double[] otherGains, boolean otherRounded) {
    return Arrays.equals(gains, otherGains) && rounded == otherRounded;
  }

  /** Returns the law of the total, with the given mean noise, which follows the past. */
  TotalLaw total(Past past, double noise) {
    return new Total(past, noise);
  }

  private MassBand masses(Term term) {
    MassBand masses =
        term.kind.released.after(term.counted.masses(term.floor), term.lag, term.floor);
    // The key keeps its count alive, with that count's masses.
    terms.grow(masses.size() + term.counted.masses(term.floor).size());
    return masses;
  }

  private final class Total implements TotalLaw {
    private final Past past;
    private final double noise;

    /** The last history's bits, and by kind its counts. In a long frame the next shares most. */
    private final BitSet bits = new BitSet();

    private final PhysicalCount[][] counts = new PhysicalCount[kinds.size()][symbols];
    private int known;

    Total(Past past, double noise) {
      this.past = past;
      this.noise = noise;
    }

    @Override
    public void tabulate(Floor floor, MassesByBit into) {
      followPast();
      MassBand[] byBit =
          totals.get(
              new HistoryKey(bits.get(0, known), known, noise, floor), key -> convolve(floor));
      into.set(byBit[0], byBit[1]);
    }

    private MassBand[] convolve(Floor floor) {
      double least = floor.value();
      MassBand earlier = new PoissonCount(noise).masses(floor);
      MassBand[] byBit = {MassBand.ZERO, MassBand.ZERO};
      for (int i = 0; i < kinds.size(); i++) {
        Kind kind = kinds.get(i);
        MassBand ofOneRelay = MassBand.ZERO;
        for (int position = 0; position < known; position++) {
          ofOneRelay =
              ofOneRelay.plus(term(kind, counts[i][position], known - position, floor), least);
        }
        earlier = ofOneRelay.times(kind.size, least).plus(earlier, least);
        for (int bit = 0; bit < 2; bit++) {
          MassBand present = term(kind, receivers.at(kind.relay, past, known, bit == 1), 0, floor);
          byBit[bit] = byBit[bit].plus(present.times(kind.size, least), least);
        }
      }
      for (int bit = 0; bit < 2; bit++) {
        byBit[bit] = byBit[bit].plus(earlier, least);
        totals.grow(byBit[bit].size() + known / 64);
      }
      return byBit;
    }

    private MassBand term(Kind kind, PhysicalCount counted, int lag, Floor floor) {
      return known > LONGEST_SHARED
          ? kind.released.after(counted.masses(floor), lag, floor)
          : terms.get(new Term(kind, counted, lag, floor), PhysicalAmplifying.this::masses);
    }

    private void followPast() {
      int shared = 0;
      while (shared < Math.min(known, past.length()) && bits.get(shared) == past.bit(shared)) {
        shared++;
      }
      for (known = shared; known < past.length(); known++) {
        bits.set(known, past.bit(known));
        for (int i = 0; i < counts.length; i++) {
          counts[i][known] = receivers.at(kinds.get(i).relay, past, known, past.bit(known));
        }
      }
    }
  }
}
