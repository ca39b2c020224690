package org.coopmc.scenario.advice;

import java.util.Arrays;

/**
 * What a sphere counts of a release, and how well that tells a one from a zero.
 *
 * <p>The measure is the Bhattacharyya distance B between the two counts. The best test errs about
 * 38% of the time at B = 0.05, 16% at 0.5 and 1% at 3, or somewhat more where counts are tiny.
 */
final class Signal {
  /** A tap this many times the first one means that the pulse belongs to a later interval. */
  private static final double LATE = 4;

  private final double[] taps;
  private final double molecules;
  private final double noise;
  private final double p1;

  /** Takes the taps for one molecule, and the molecules released for a one. */
  Signal(double[] taps, double molecules, double noise, double p1) {
    this.taps = taps;
    this.molecules = molecules;
    this.noise = noise;
    this.p1 = p1;
  }

  Signal withMolecules(double others) {
    return new Signal(taps, others, noise, p1);
  }

  Signal withoutNoise() {
    return new Signal(taps, molecules, 0, p1);
  }

  double molecules() {
    return molecules;
  }

  double noise() {
    return noise;
  }

  /** Returns the chance, summed over samples, that a molecule is counted in its own interval. */
  double firstTap() {
    return taps[0];
  }

  /** Returns the mean count that a one adds in its own interval. */
  double own() {
    return molecules * taps[0];
  }

  /** Returns the largest mean count that a one adds in any interval. */
  double peak() {
    return molecules * Arrays.stream(taps).max().orElseThrow();
  }

  /** Returns the mean count, noise included, after a whole frame of ones. */
  double highest() {
    return molecules * Arrays.stream(taps).sum() + noise;
  }

  boolean isLate() {
    return peak() > LATE * own();
  }

  /** Returns B for a detector that knows the earlier bits. A late pulse counts for nothing. */
  double distance() {
    double zero = p1 * molecules * Arrays.stream(taps).skip(1).sum() + noise;
    double gap = Math.sqrt(zero + own()) - Math.sqrt(zero);
    return isLate() ? 0 : gap * gap / 2;
  }

  /** Returns the B that unknown earlier bits leave a fixed threshold, however many molecules. */
  double interferenceLimit() {
    if (taps[0] == 0) {
      return 0;
    }
    double squares = Arrays.stream(taps).skip(1).map(tap -> Math.pow(tap / taps[0], 2)).sum();
    // The variance of a bit is at most 1/4.
    return 1 / (2 * squares);
  }
}
