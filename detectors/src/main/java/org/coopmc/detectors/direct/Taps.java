package org.coopmc.detectors.direct;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coopmc.channel.Channel;
import org.coopmc.channel.InvalidInputException;

/**
 * The mean of each of a symbol's samples: a background, plus a tap for each one sent. Immutable.
 */
public final class Taps {
  /** The most samples in a frame, over all receivers. A rule holds a mean for each. */
  public static final long MAX_FRAME_SAMPLES = 10_000_000;

  /** By sample, then lag. */
  private final double[][] taps;

  private final double[] background;

  private Taps(double[][] taps, double[] background) {
    this.taps = taps;
    this.background = background;
  }

  /** Returns the taps of a direct link, with each receiver's count as one sample. */
  public static Taps ofCounts(Channel channel) {
    return new Taps(
        IntStream.range(0, channel.relays()).mapToObj(channel::relayTaps).toArray(double[][]::new),
        IntStream.range(0, channel.relays()).mapToDouble(channel::relayNoise).toArray());
  }

  /**
   * Returns the taps of a direct link, with the first receiver's samples first.
   *
   * @param detector named in the error if a frame has more than {@link #MAX_FRAME_SAMPLES}
   */
  public static Taps ofSamples(Channel channel, String detector) {
    int each = channel.firstHop().samples();
    int samples = channel.relays() * each;
    long size = (long) samples * channel.symbols();
    if (size > MAX_FRAME_SAMPLES) {
      throw new InvalidInputException(
          "%s takes at most %s samples in a frame (receivers × samples × symbols), but this link has %s"
              .formatted(detector, MAX_FRAME_SAMPLES, size));
    }
    double[][] taps = new double[samples][];
    double[] background = new double[samples];
    for (int k = 0; k < channel.relays(); k++) {
      System.arraycopy(bySample(channel.sampleTaps(k), each), 0, taps, k * each, each);
      Arrays.fill(background, k * each, (k + 1) * each, channel.relayNoise(k) / each);
    }
    return new Taps(taps, background);
  }

  /** Returns the taps of a pulse, indexed by lag × samples + sample, on no background. */
  public static Taps ofPulse(double[] pulse, int samples) {
    return new Taps(bySample(pulse, samples), new double[samples]);
  }

  /** Returns the number of samples in a symbol. */
  public int samples() {
    return taps.length;
  }

  /** Returns what a one adds to a sample of its own symbol. */
  public double signal(int sample) {
    return taps[sample][0];
  }

  /** Returns a sample's taps by lag, uncopied. Later lags are zero. */
  double[] byLag(int sample) {
    return taps[sample];
  }

  double background(int sample) {
    return background[sample];
  }

  private static double[][] bySample(double[] flat, int samples) {
    double[][] rows = new double[samples][(flat.length + samples - 1) / samples];
    for (int i = 0; i < flat.length; i++) {
      rows[i % samples][i / samples] = flat[i];
    }
    return rows;
  }
}
