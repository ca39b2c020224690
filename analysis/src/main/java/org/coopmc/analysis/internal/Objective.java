package org.coopmc.analysis.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Checks;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.Relaying;

/**
 * A detector's error on a fixed set of histories, for an optimiser. Immutable, and so thread-safe.
 *
 * <p>Every call sees the same bits and the same random numbers for the relays' decisions, whatever
 * the channel and design. So the error is continuous in the allocation, except where the detector's
 * own error jumps. In relay thresholds and positions a sampled objective takes small steps, as
 * single decisions flip. Channels must keep the first one's symbols and P1.
 */
public final class Objective {
  private final Detector detector;
  private final Histories histories;
  private final double count;

  private Objective(Detector detector, Histories histories, double count) {
    this.detector = detector;
    this.histories = histories;
    this.count = count;
  }

  /** Returns the error of the symbol after given bits, which every relay decided correctly. */
  public static Objective afterBits(Detector detector, Channel channel, boolean[] bits) {
    return new Objective(detector, new GivenBits(bits).within(channel), 1);
  }

  /** Returns the frame average on so many sampled histories, or on all if there are no more. */
  public static Objective ofFrame(Detector detector, Channel channel, int histories, long seed) {
    Checks.between("histories", histories, 1, 1_000_000);
    double all = AllHistories.count(channel, detector.relaying());
    return all <= histories
        ? new Objective(detector, new AllHistories(channel), all)
        : new Objective(
            detector,
            new SampledHistories(new Proposal(channel), channel.symbols(), 1, histories, seed),
            histories);
  }

  /** Tells whether the histories are a sample, so that the best design on them is flattered. */
  public boolean isSampled() {
    return histories instanceof SampledHistories;
  }

  /** Returns about how many nanoseconds one call takes; the same on every machine. */
  public double steps(Channel channel, Design design) {
    SymbolModel model = model(channel, design);
    return Workload.stepsToPrepare(model, histories.symbols())
        + count * (Workload.steps(model) + Workload.stepsToDraw(model));
  }

  /** Returns the error, to about 1e-9 relative unless md-ml needs its lattice; 0 on underflow. */
  public double error(Channel channel, Design design) {
    SymbolModel model = model(channel, design);
    Workload.check(model, count);
    return histories.average(model.errors(histories.symbols()))[0][0];
  }

  /** Returns the error with a real-valued allocation in place of the design's. */
  public double error(Channel channel, Design design, double[] allocation) {
    Checks.onePerRelay("allocation", allocation.length, channel.relays());
    long[] whole =
        Arrays.stream(allocation)
            .mapToLong(molecules -> (long) Math.ceil(Checks.nonNegative("allocation", molecules)))
            .toArray();
    // Releasing a part of the molecules is the same as taps that much smaller.
    double[] part = new double[whole.length];
    for (int k = 0; k < part.length; k++) {
      boolean unused = detector.relaying() == Relaying.AMPLIFY && design.hasFixedGain(k);
      part[k] = unused || whole[k] == 0 ? 1 : allocation[k] / (double) whole[k];
    }
    double[][] taps =
        IntStream.range(0, part.length).mapToObj(channel::fusionTaps).toArray(double[][]::new);
    return error(
        channel.withSecondHop((relay, lag) -> part[relay] * taps[relay][lag]),
        design.withAllocation(whole));
  }

  /**
   * Returns Q♯ on these histories, for decoding relays with the design's thresholds. The design's
   * allocation only tells how large the counts will be.
   */
  public SmoothError smoothError(Channel channel, Design design) {
    return new SmoothError(histories, channel, design);
  }

  private SymbolModel model(Channel channel, Design design) {
    return new SymbolModel(detector, channel, design, Accuracy.SMOOTH);
  }
}
