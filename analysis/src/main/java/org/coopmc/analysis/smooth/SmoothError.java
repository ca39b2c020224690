package org.coopmc.analysis.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coopmc.analysis.history.DecodedPast;
import org.coopmc.analysis.history.Histories;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Checks;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.likelihood.DecodingLink;
import org.coopmc.numerics.Interrupts;
import org.coopmc.numerics.Tails;

/**
 * Q♯: the error of a constant threshold ξ on the total count from decoding relays, as a smooth
 * function of a real allocation and a real ξ. Immutable, and so thread-safe.
 *
 * <p>At whole ξ it is exact. In between, it follows the regularised incomplete gamma function while
 * the relays' decisions can be listed; with more relays it is a spline through the whole ξ.
 */
public final class SmoothError {
  /** So many relays' decisions are always listed. */
  private static final int FEW_RELAYS = 4;

  /** Up to so many are listed if the counts make a convolution slower still. */
  private static final int MANY_RELAYS = 12;

  private static final double STEPS_PER_GAMMA_TERM = 600;

  /** What one history leaves of the problem, for any allocation. */
  static final class HistoryTerms {
    final double weight;

    /** By relay: the interference of each molecule that it is allocated. */
    final double[] interference;

    /** By bit and relay: the chance that it decides "one", and "zero". */
    final double[][] ones;

    final double[][] zeros;

    private HistoryTerms(DecodedPast past, double weight) {
      int relays = past.relayOdds(true).length;
      this.weight = weight;
      interference = new double[relays];
      Arrays.setAll(interference, past.present()::interference);
      ones = new double[2][relays];
      zeros = new double[2][relays];
      for (int bit = 0; bit < 2; bit++) {
        Tails[] odds = past.relayOdds(bit == 1);
        Arrays.setAll(ones[bit], k -> odds[k].atLeast());
        Arrays.setAll(zeros[bit], k -> odds[k].below());
      }
    }
  }

  /** Sums Q♯ and its gradient over the cases, for one allocation and threshold. */
  interface Sum {
    /** Adds a case, whose mean count is {@code background} if all relays are silent now. */
    void add(HistoryTerms history, double background);

    /** Returns Q♯, and writes its derivatives by each allocation and then by the threshold. */
    double finish(double[] gradient);
  }

  private final List<HistoryTerms> cases = new ArrayList<>();
  private final double totalWeight;
  private final double[] taps;
  private final double noise;
  private final double p1;
  private final boolean listed;

  public SmoothError(Histories histories, Channel channel, Design design) {
    long[] oneEach = new long[design.relays()];
    Arrays.fill(oneEach, 1);
    DecodingLink link = new DecodingLink(channel, design.withAllocation(oneEach));
    DecodedPast past = new DecodedPast(link, channel.symbols());
    histories.forEach(past, (group, weight) -> cases.add(new HistoryTerms(past, weight)));
    totalWeight = cases.stream().mapToDouble(history -> history.weight).sum();
    taps = link.signals();
    noise = channel.fusionNoise();
    p1 = channel.p1();
    int relays = taps.length;
    double counts = noise + Arrays.stream(new DecodingLink(channel, design).signals()).sum();
    listed =
        relays <= FEW_RELAYS
            || (relays <= MANY_RELAYS
                && Math.scalb(STEPS_PER_GAMMA_TERM, relays) <= relays * counts * counts / 2);
  }

  /**
   * Returns Q♯.
   *
   * @param allocation each relay's molecules, not negative
   * @param threshold ξ, at least 1
   * @param gradient receives the K derivatives by the allocation, and then the one by ξ
   */
  public double value(double[] allocation, double threshold, double[] gradient) {
    Checks.onePerRelay("allocation", allocation.length, taps.length);
    double limit = listed ? Double.MAX_VALUE : SplineSum.MAX_THRESHOLD;
    if (!(threshold >= 1 && threshold <= limit)) {
      throw new InvalidInputException(
          "the constant threshold must be from 1 to " + limit + ", but is " + threshold);
    }
    double[] signals = new double[taps.length];
    Arrays.setAll(signals, k -> Checks.nonNegative("allocation", allocation[k]) * taps[k]);
    Sum sum =
        listed
            ? new GammaSum(signals, taps, threshold, p1)
            : new SplineSum(signals, taps, threshold, p1);
    for (HistoryTerms history : cases) {
      Interrupts.check();
      double background = noise;
      for (int k = 0; k < taps.length; k++) {
        background += allocation[k] * history.interference[k];
      }
      sum.add(history, background);
    }
    double value = sum.finish(gradient);
    for (int i = 0; i <= taps.length; i++) {
      gradient[i] /= totalWeight;
    }
    return value / totalWeight;
  }
}
