package org.coopmc.numerics;

/**
 * The masses of a Poisson law that reach a floor: a band about its mode, whose width grows only as
 * the root of the mean. Mutable, so that hot loops can reuse it.
 *
 * @see PoissonLaw
 * @since 0.2.0
 */
public final class PoissonBand {
  /** Short requests all get this length, so that their rounding does not depend on their order. */
  private static final int LEAST_COVER = 256;

  private double[] masses = {};
  private double mean;
  private double floor;
  private int length;

  /** The band is from {@code first} up to, but without, {@code end}. */
  private int first;

  private int end;

  /** Creates an empty band. */
  public PoissonBand() {}

  /** Moves to the band of another law, among the counts below {@code newLength}. */
  public void set(double newMean, int newLength, double newFloor) {
    mean = newMean;
    length = newLength;
    floor = newFloor;
    if (masses.length < length) {
      masses = new double[length];
    }
    int mode = (int) Math.min(mean, length - 1);
    double peak = PoissonLaw.mass(mode, mean);
    end = mode;
    for (double mass = peak; end < length && mass >= floor; mass *= mean / end) {
      masses[end++] = mass;
    }
    first = mode;
    double inverse = 1 / mean;
    for (double mass = peak * mode * inverse; first > 0 && mass >= floor; mass *= first * inverse) {
      masses[--first] = mass;
    }
  }

  /** Does as {@link #set}, unless this band already serves. */
  public void cover(double newMean, int newLength, double newFloor) {
    if (newMean != mean || newFloor != floor || newLength > length) {
      set(newMean, Math.max(newLength, LEAST_COVER), newFloor);
    }
  }

  /** Adds the masses, times a weight, to an array. A weight below {@code least} adds nothing. */
  public void addTo(double[] sums, double weight, double least) {
    if (weight >= least) {
      for (int n = first; n < end; n++) {
        sums[n] += weight * masses[n];
      }
    }
  }

  /** Returns the largest count in the band. */
  public int last() {
    return end - 1;
  }

  /**
   * Turns the masses of a count into those of the count plus, with chance {@code open}, an
   * independent count of this law. The masses must be 0 below {@code from}, and only those below
   * {@code to} are changed.
   */
  public void convolve(double[] law, int from, int to, double closed, double open) {
    for (int n = to - 1; n >= from; n--) {
      int last = Math.min(n - from, end - 1);
      double even = 0;
      double odd = 0;
      int i = first;
      for (; i < last; i += 2) {
        even += masses[i] * law[n - i];
        odd += masses[i + 1] * law[n - i - 1];
      }
      if (i == last) {
        even += masses[i] * law[n - i];
      }
      law[n] = closed * law[n] + open * (even + odd);
    }
  }
}
