package org.coopmc.analysis.physical;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.likelihood.Alike;

/**
 * All that the physical law needs of a channel, whatever the design. Thread-safe.
 *
 * <p>Each detector, search and evaluation on a channel needs the same tables, so those of the last
 * few channels are kept while memory allows. No result depends on whether they were.
 */
final class ChannelTables {
  private static final int KEPT_CHANNELS = 3;
  private static final int KEPT_REPORTS = 256;

  private static final Deque<SoftReference<ChannelTables>> RECENT = new ArrayDeque<>();

  private record Report(int relay, double molecules) {}

  private final Channel channel;
  private final ReceiverCounts receivers;

  /** By relay and lag; none on a direct link. */
  private final double[][][] reportSightings;

  private final Map<Report, Release[]> reports = new ConcurrentHashMap<>();

  private ChannelTables(Channel channel) {
    this.channel = channel;
    reportSightings =
        Sightings.of(channel.isDirect() ? 0 : channel.relays(), channel::secondHop, k -> 0);
    receivers = new ReceiverCounts(channel);
  }

  @SuppressWarnings("ReferenceEquality") // A channel has no other equality.
  static ChannelTables of(Channel channel) {
    synchronized (RECENT) {
      for (SoftReference<ChannelTables> reference : RECENT) {
        ChannelTables tables = reference.get();
        if (tables != null && tables.channel == channel) {
          return tables;
        }
      }
    }
    ChannelTables tables = new ChannelTables(channel);
    synchronized (RECENT) {
      RECENT.addFirst(new SoftReference<>(tables));
      if (RECENT.size() > KEPT_CHANNELS) {
        RECENT.removeLast();
      }
    }
    return tables;
  }

  ReceiverCounts receivers() {
    return receivers;
  }

  /** Returns, by lag, the law at the fusion centre of one of a relay's molecules. */
  double[][] reportSightings(int relay) {
    return reportSightings[relay];
  }

  /** Returns, by lag, a relay's release at the fusion centre. */
  Release[] report(int relay, double molecules) {
    if (reports.size() * (long) channel.symbols() > KEPT_REPORTS * 100L) {
      reports.clear();
    }
    return reports.computeIfAbsent(
        new Report(relay, molecules), key -> Release.byLag(reportSightings[relay], molecules));
  }

  /** Returns, for each relay, the first that counts, releases and is counted like it. */
  int[] leaders(BiPredicate<Integer, Integer> releaseAlike) {
    return Alike.leaders(
        reportSightings.length,
        (a, b) ->
            receivers.leader(a) == receivers.leader(b)
                && reportSightings[a] == reportSightings[b]
                && releaseAlike.test(a, b));
  }
}
