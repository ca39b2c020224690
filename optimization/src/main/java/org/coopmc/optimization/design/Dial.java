package org.coopmc.optimization.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Relaying;

/** A threshold that a search may turn, from 1 up. */
interface Dial {
  long get(Design design);

  Design set(Design design, long value);

  /** Returns a threshold that counts hardly ever reach, so that no higher one is worth trying. */
  long top(Channel channel, Design design);

  /** Returns the highest {@link #top} over the allocations that a problem allows. */
  default long top(DesignProblem problem) {
    Design start = problem.feasibleStart();
    long budget = problem.sharedBudget();
    int relays = start.relays();
    return IntStream.range(0, relays)
        .mapToObj(k -> IntStream.range(0, relays).mapToLong(j -> j == k ? budget : 0).toArray())
        .mapToLong(
            allToOne -> top(problem.channel(), budget > 0 ? start.withAllocation(allToOne) : start))
        .max()
        .orElseThrow();
  }

  /** Tells whether turning it can change the error. */
  default boolean matters(Design design) {
    return true;
  }

  private static long beyond(double mean) {
    return (long) Math.ceil(mean + 6 * Math.sqrt(mean) + 6);
  }

  /** Returns a relay's mean count after a frame of ones. */
  private static double mostAt(Channel channel, int relay) {
    return Arrays.stream(channel.relayTaps(relay)).sum() + channel.relayNoise(relay);
  }

  /** One relay's threshold. */
  record OfRelay(int relay) implements Dial {
    @Override
    public long get(Design design) {
      return design.relayThresholds()[relay];
    }

    @Override
    public Design set(Design design, long value) {
      long[] thresholds = design.relayThresholds();
      thresholds[relay] = Math.max(1, value);
      return design.withRelayThresholds(thresholds);
    }

    @Override
    public long top(Channel channel, Design design) {
      return beyond(mostAt(channel, relay));
    }

    @Override
    public boolean matters(Design design) {
      return design.allocation()[relay] > 0;
    }
  }

  /** All relays' thresholds at once, which keep their differences. It reads the first relay's. */
  record OfAllRelays() implements Dial {
    @Override
    public long get(Design design) {
      return design.relayThresholds()[0];
    }

    @Override
    public Design set(Design design, long value) {
      long shift = value - get(design);
      return design.withRelayThresholds(
          Arrays.stream(design.relayThresholds()).map(t -> Math.max(1, t + shift)).toArray());
    }

    @Override
    public long top(Channel channel, Design design) {
      return beyond(
          IntStream.range(0, channel.relays())
              .mapToDouble(k -> mostAt(channel, k))
              .max()
              .orElse(0));
    }
  }

  /** The fusion centre's threshold, for relays that relay in a given way. */
  record OfFusion(Relaying relaying) implements Dial {
    @Override
    public long get(Design design) {
      return design.fusionThreshold();
    }

    @Override
    public Design set(Design design, long value) {
      return design.withFusionThreshold(Math.max(1, value));
    }

    @Override
    public long top(Channel channel, Design design) {
      double[] gains = design.gains(channel);
      long[] allocation = design.allocation();
      double mean = channel.fusionNoise();
      for (int k = 0; k < gains.length; k++) {
        double release =
            relaying == Relaying.DECODE ? (double) allocation[k] : gains[k] * mostAt(channel, k);
        mean += release * Arrays.stream(channel.fusionTaps(k)).sum();
      }
      return beyond(mean);
    }
  }
}
