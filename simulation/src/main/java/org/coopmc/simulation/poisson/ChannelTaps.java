package org.coopmc.simulation.poisson;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coopmc.channel.Channel;

/** One copy of a channel's taps for all threads, indexed by relay first. None may be changed. */
final class ChannelTaps {
  private final Channel channel;
  private final double[][] relay;
  private final double[][] fusion;
  private double[][] samples = {};

  ChannelTaps(Channel channel) {
    this.channel = channel;
    relay = byRelay(channel::relayTaps);
    fusion = channel.isDirect() ? new double[0][] : byRelay(channel::fusionTaps);
  }

  double[][] relay() {
    return relay;
  }

  double[][] fusion() {
    return fusion;
  }

  /** Computes these on first use, since they can be many and most detectors want only sums. */
  synchronized double[][] samples() {
    if (samples.length == 0) {
      samples = byRelay(channel::sampleTaps);
    }
    return samples;
  }

  private double[][] byRelay(IntFunction<double[]> taps) {
    return IntStream.range(0, channel.relays()).mapToObj(taps).toArray(double[][]::new);
  }
}
