package org.coopmc.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.coopmc.analysis.symbol.NextSymbol;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;

/**
 * The counts for which a detector with one molecule type decides "one".
 *
 * <p>Theorem 1 of the paper has sd-ml's region as a single threshold. That holds for equal relays,
 * but with unequal ones the region can have gaps: a count may be best explained by a strong but
 * unreliable relay having erred alone.
 *
 * @param intervals in ascending order, with gaps between them
 * @see ClosedForms#decodeThreshold
 * @since 0.1.0
 */
public record DecisionRegion(List<Interval> intervals) {
  /**
   * A run of counts.
   *
   * @param first the least
   * @param last the greatest; {@link Long#MAX_VALUE} if the run has no end
   */
  public record Interval(long first, long last) {}

  /** Copies the list. */
  public DecisionRegion {
    intervals = List.copyOf(intervals);
  }

  /**
   * Returns the region for the symbol after given bits, the relays having decided each of them
   * correctly. The rule is asked about every count whose chance may pass 1e-305, of which there
   * must be at most 200,000, and its last answer is taken to hold from there on.
   */
  public static DecisionRegion after(Detector detector, Channel channel, Design design, Bits bits) {
    boolean[] decisions = new NextSymbol(channel, design, bits.toArray()).decisions(detector);
    List<Interval> intervals = new ArrayList<>();
    int first = 0;
    for (int count = 0; count < decisions.length; count++) {
      if (!decisions[count]) {
        first = count + 1;
      } else if (count + 1 == decisions.length) {
        intervals.add(new Interval(first, Long.MAX_VALUE));
      } else if (!decisions[count + 1]) {
        intervals.add(new Interval(first, count));
      }
    }
    return new DecisionRegion(intervals);
  }

  /** Returns the threshold that is the whole region, if there is one. */
  public OptionalLong threshold() {
    return intervals.size() == 1 && intervals.get(0).last == Long.MAX_VALUE
        ? OptionalLong.of(intervals.get(0).first)
        : OptionalLong.empty();
  }
}
