package org.coopmc.analysis.physical;

import java.util.Arrays;
import java.util.Optional;
import org.coopmc.analysis.counts.FixedTails;
import org.coopmc.analysis.counts.MassBand;
import org.coopmc.numerics.Tails;

/**
 * The tails of a {@link JumpSeries}, by running its recursion from 0 only as far as they need. The
 * masses are kept, so a search pays once for all the thresholds that it tries. Thread-safe.
 */
final class SeriesTails {
  /** Up to this total rate, Pr(0) does not underflow. */
  private static final double LARGEST_RATE = 600;

  /** An upper tail above this keeps six digits when it is taken from 1. */
  private static final double SUBTRACTED = 1e-7;

  /** About the doubles that it comes to hold. */
  static final int USUAL_SIZE = 300;

  private final JumpSeries series;
  private final double floor;
  private double[] masses;
  private int known = 1;

  private SeriesTails(JumpSeries series, double floor, double rate) {
    this.series = series;
    this.floor = floor;
    masses = new double[] {Math.exp(-rate)};
  }

  /** Returns nothing if the count is too large to start from 0, or has several modes. */
  static Optional<SeriesTails> of(JumpSeries series, double floor) {
    double rate = 0;
    for (int n = 1; n <= series.length(); n++) {
      rate += series.weight(n) / n;
    }
    return rate <= LARGEST_RATE && series.singlesPrevail()
        ? Optional.of(new SeriesTails(series, floor, rate))
        : Optional.empty();
  }

  /** Tells whether a threshold is positive, and low enough for the recursion to be quick. */
  static boolean reaches(long threshold) {
    return threshold > 0 && threshold <= LARGEST_RATE;
  }

  /**
   * Returns the tails of the sum with an independent count, at a threshold that it reaches. The
   * upper lacks what is below the floor.
   */
  synchronized Tails plus(MassBand other, int threshold) {
    extendTo(threshold);
    // One pass serves all the other's values: each moves the threshold down by one.
    int last = (int) Math.min(threshold, other.end() - 1);
    double ownBelow = 0;
    for (int i = 0; i < threshold - last; i++) {
      ownBelow += masses[i];
    }
    double below = other.mass(last) * ownBelow;
    for (int value = last - 1; value >= 0; value--) {
      ownBelow += masses[threshold - value - 1];
      below += other.mass(value) * ownBelow;
    }
    if (below < 1 - SUBTRACTED) {
      return FixedTails.ofLower(below);
    }
    double ownAtLeast = 0;
    for (int i = threshold; masses[i - 1] > floor + 1e-9 * ownAtLeast; i++) {
      extendTo(i + 1);
      ownAtLeast += masses[i];
    }
    double atLeast = 0;
    for (int value = 0; value < other.end(); value++) {
      atLeast += other.mass(value) * ownAtLeast;
      ownAtLeast += value < threshold ? masses[threshold - value - 1] : 0;
    }
    return FixedTails.ofUpper(Math.max(0, atLeast));
  }

  private void extendTo(int end) {
    if (end > masses.length) {
      masses = Arrays.copyOf(masses, JumpSeries.lengthFor(end + end / 2));
    }
    for (; known < end; known += JumpSeries.BLOCK) {
      series.advance(masses, known, 0, series.length());
    }
  }
}
