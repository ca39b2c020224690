package org.coopmc.analysis.physical;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.coopmc.analysis.counts.Floor;
import org.coopmc.analysis.counts.MassBand;
import org.coopmc.analysis.counts.MassesByBit;
import org.coopmc.analysis.counts.TotalLaw;
import org.coopmc.analysis.history.Past;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.likelihood.Alike;

/**
 * The physical law of the total count from amplifying relays. Thread-safe.
 *
 * <p>Rounding to whole molecules makes a release no linear function of the bits. So the total is a
 * convolution with one term for each relay and interval, each a mixture over that relay's count.
 */
final class PhysicalAmplifying {
  /** How many masses all relays' {@link AmplifiedCounts} may keep: about 100 MB. */
  private static final long MOST_KEPT = 12_000_000;

  /** Some equal relays, of which {@code relay} is the first. */
  private record Kind(int relay, int size, AmplifiedCounts released) {}

  private final ReceiverCounts receivers;
  private final PhysicalCount noise;
  private final int symbols;
  private final List<Kind> kinds = new ArrayList<>();

  PhysicalAmplifying(ChannelTables tables, double[] gains, boolean rounded, Channel channel) {
    receivers = tables.receivers();
    noise = new PhysicalCount(channel.fusionNoise(), List.of());
    symbols = channel.symbols();
    int[] sizes = Alike.sizes(tables.leaders((a, b) -> Alike.close(gains[a], gains[b])));
    AtomicLong room = new AtomicLong(MOST_KEPT);
    for (int k = 0; k < sizes.length; k++) {
      if (sizes[k] > 0 && gains[k] > 0) {
        AmplifiedCounts released =
            new AmplifiedCounts(tables.reportSightings(k), gains[k], rounded, room);
        kinds.add(new Kind(k, sizes[k], released));
      }
    }
  }

  /** Returns the law of the total, which follows the past. */
  TotalLaw total(Past past) {
    return new Total(past);
  }

  private final class Total implements TotalLaw {
    private final Past past;

    /** The last history's bits, and by kind its counts. In a long frame the next shares most. */
    private final boolean[] bits = new boolean[symbols];

    private final PhysicalCount[][] counts = new PhysicalCount[kinds.size()][symbols];
    private int known;

    Total(Past past) {
      this.past = past;
    }

    @Override
    public void tabulate(Floor floor, MassesByBit into) {
      followPast();
      int now = past.length();
      double least = floor.value();
      MassBand earlier = noise.masses(floor);
      MassBand[] present = {MassBand.ZERO, MassBand.ZERO};
      for (int i = 0; i < kinds.size(); i++) {
        Kind kind = kinds.get(i);
        MassBand ofOneRelay = MassBand.ZERO;
        for (int position = 0; position < now; position++) {
          MassBand counted = counts[i][position].masses(floor);
          ofOneRelay = ofOneRelay.plus(kind.released.after(counted, now - position, floor), least);
        }
        earlier = earlier.plus(ofOneRelay.times(kind.size, least), least);
        for (int bit = 0; bit < 2; bit++) {
          MassBand counted = receivers.at(kind.relay, past, now, bit == 1).masses(floor);
          MassBand released = kind.released.after(counted, 0, floor);
          present[bit] = present[bit].plus(released.times(kind.size, least), least);
        }
      }
      into.set(present[0].plus(earlier, least), present[1].plus(earlier, least));
    }

    private void followPast() {
      int shared = 0;
      while (shared < Math.min(known, past.length()) && bits[shared] == past.bit(shared)) {
        shared++;
      }
      for (known = shared; known < past.length(); known++) {
        bits[known] = past.bit(known);
        for (int i = 0; i < counts.length; i++) {
          counts[i][known] = receivers.at(kinds.get(i).relay, past, known, bits[known]);
        }
      }
    }
  }
}
