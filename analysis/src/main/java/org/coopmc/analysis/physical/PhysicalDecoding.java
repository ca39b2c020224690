package org.coopmc.analysis.physical;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.coopmc.analysis.counts.Count;
import org.coopmc.analysis.counts.CountLaws;
import org.coopmc.analysis.counts.Floor;
import org.coopmc.analysis.counts.MassBand;
import org.coopmc.analysis.counts.MassesByBit;
import org.coopmc.analysis.counts.TotalLaw;
import org.coopmc.analysis.history.DecodedPast;
import org.coopmc.analysis.history.Past;
import org.coopmc.detectors.likelihood.DecodingLink;
import org.coopmc.numerics.EqualGroups;
import org.coopmc.numerics.Tails;

/** The physical laws of a link with decoding relays. Immutable. */
final class PhysicalDecoding implements CountLaws.Decoding {
  /** Nearly every history starts with bits that an earlier one had, up to about so many. */
  private static final int FIRST_BITS = 10;

  private final ReceiverCounts receivers;
  private final CountCache counts;
  private final DecodingLink link;
  private final long[] thresholds;
  private final double noise;

  /** By relay and lag. */
  private final ReleaseLaw[][] reports;

  /** For each relay, the first that is equal to it; and how many each of those stands for. */
  private final int[] leaders;

  private final int[] sizes;

  /** The relays' odds after a frame's first bits, indexed by those bits behind a leading 1. */
  private final AtomicReferenceArray<Tails[]> firstOdds =
      new AtomicReferenceArray<>(2 << FIRST_BITS);

  PhysicalDecoding(
      ChannelTables tables,
      DecodingLink link,
      long[] thresholds,
      double[] molecules,
      double noise) {
    this.link = link;
    this.thresholds = thresholds;
    this.noise = noise;
    receivers = tables.receivers();
    counts = tables.counts();
    leaders =
        tables.leaders((a, b) -> thresholds[a] == thresholds[b] && molecules[a] == molecules[b]);
    sizes = EqualGroups.sizes(leaders);
    reports = new ReleaseLaw[leaders.length][];
    for (int k = 0; k < reports.length; k++) {
      reports[k] = leaders[k] == k ? tables.report(k, molecules[k]) : reports[leaders[k]];
    }
  }

  @Override
  public DecodedPast newPast(int symbols) {
    return new PastWithTrueOdds(symbols);
  }

  @Override
  public Count report(DecodedPast past, int relay, boolean sent) {
    List<ReleaseLaw> releases = earlierReleases(past, relay, relay + 1);
    if (sent) {
      releases.add(reports[relay][0]);
    }
    return counts.of(noise, releases);
  }

  @Override
  public TotalLaw total(DecodedPast past) {
    return (floor, into) -> {
      List<ReleaseLaw> earlier = earlierReleases(past, 0, reports.length);
      PhysicalCount background = counts.of(noise, earlier);
      if (listingIsQuicker(background, floor)) {
        new Listing(past, earlier, floor).tabulate(into);
      } else {
        into.set(
            convolved(background, past.relayOdds(false), floor),
            convolved(background, past.relayOdds(true), floor));
      }
    };
  }

  private List<ReleaseLaw> earlierReleases(Past past, int fromRelay, int toRelay) {
    List<ReleaseLaw> releases = new ArrayList<>();
    for (int position = 0; position < past.length(); position++) {
      for (int k = fromRelay; k < toRelay; k++) {
        if ((past.decisions(position) >>> k & 1) != 0) {
          releases.add(reports[k][past.length() - position]);
        }
      }
    }
    return releases;
  }

  /** Compares the steps for each mass: a series for each combination, or 2K convolutions. */
  private boolean listingIsQuicker(PhysicalCount background, Floor floor) {
    double longestSeries = 0;
    double convolving = 0;
    for (ReleaseLaw[] report : reports) {
      Optional<JumpSeries> series = report[0].series(floor);
      if (series.isEmpty()) {
        return false;
      }
      longestSeries = Math.max(longestSeries, series.get().length());
      convolving += 2 * report[0].masses(floor).size();
    }
    return EqualGroups.combinations(leaders) * longestSeries <= convolving
        && background.parts(floor).others().isEmpty();
  }

  /** Adds one relay at a time, whose release is there with its chance of deciding "one". */
  private MassBand convolved(PhysicalCount background, Tails[] odds, Floor floor) {
    MassBand sum = background.masses(floor);
    for (int k = 0; k < reports.length; k++) {
      if (odds[k].atLeast() >= floor.value()) {
        MassBand sent =
            sum.plus(
                reports[k][0].masses(floor), Math.min(1e-3, floor.value() / odds[k].atLeast()));
        double[] chances = {odds[k].below(), odds[k].atLeast()};
        sum = MassBand.mixture(List.of(sum, sent), chances, floor.value());
      }
    }
    return sum;
  }

  /** The mixture over how many relays of each kind decide "one". */
  private final class Listing {
    private final DecodedPast past;
    private final Floor floor;
    private final List<MassBand> bands = new ArrayList<>();
    private final double[][] weights = new double[2][(int) EqualGroups.combinations(leaders)];

    Listing(DecodedPast past, List<ReleaseLaw> earlier, Floor floor) {
      this.past = past;
      this.floor = floor;
      list(0, earlier, 1, 1);
    }

    void tabulate(MassesByBit into) {
      into.set(
          MassBand.mixture(bands, weights[0], floor.value()),
          MassBand.mixture(bands, weights[1], floor.value()));
    }

    private void list(int relay, List<ReleaseLaw> releases, double onZero, double onOne) {
      if (Math.max(onZero, onOne) < floor.value()) {
        return;
      }
      if (relay == sizes.length) {
        weights[0][bands.size()] = onZero;
        weights[1][bands.size()] = onOne;
        bands.add(counts.of(noise, List.copyOf(releases)).masses(floor));
        return;
      }
      int size = sizes[relay];
      List<ReleaseLaw> more = new ArrayList<>(releases);
      double ways = 1;
      for (int ones = 0; ones <= size; ones++) {
        list(
            relay + 1,
            more,
            onZero * ways * chance(past.relayOdds(false)[relay], ones, size),
            onOne * ways * chance(past.relayOdds(true)[relay], ones, size));
        more.add(reports[relay][0]);
        ways *= (size - ones) / (ones + 1.0);
      }
    }

    private static double chance(Tails relay, int ones, int size) {
      double product = 1;
      for (int i = 0; i < size; i++) {
        product *= i < ones ? relay.atLeast() : relay.below();
      }
      return product;
    }
  }

  /** A past whose relays decide by their physical counts. Their odds are found on demand. */
  private final class PastWithTrueOdds extends DecodedPast {
    private final Tails[][] odds = new Tails[2][];
    private final long[] foundAt = {-1, -1};

    PastWithTrueOdds(int symbols) {
      super(link, symbols);
    }

    @Override
    public Tails[] relayOdds(boolean bit) {
      int row = bit ? 1 : 0;
      if (foundAt[row] != changes()) {
        foundAt[row] = changes();
        odds[row] = length() < FIRST_BITS ? afterFirstBits(bit) : find(bit);
      }
      return odds[row];
    }

    private Tails[] afterFirstBits(boolean bit) {
      int index = bit ? 3 : 2;
      for (int position = 0; position < length(); position++) {
        index = 2 * index + (bit(position) ? 1 : 0);
      }
      if (firstOdds.get(index) == null) {
        firstOdds.set(index, find(bit));
      }
      return firstOdds.get(index);
    }

    private Tails[] find(boolean bit) {
      Tails[] found = new Tails[thresholds.length];
      for (int k = 0; k < found.length; k++) {
        int like = receivers.leader(k);
        found[k] =
            like < k && thresholds[like] == thresholds[k]
                ? found[like]
                : receivers.tails(k, this, bit, thresholds[k]);
      }
      return found;
    }
  }
}
