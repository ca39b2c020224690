package org.coopmc.analysis.physical;

import java.util.Arrays;
import java.util.Optional;

/**
 * Finds the {@link JumpSeries} of a release, where it is safe to use.
 *
 * <p>Masses far in the upper tail are decided by the generating function at a large z. So a release
 * has a series only if that converges quickly at the z which decides the masses at the floor. The
 * negative terms of the recursion are then too small to cancel the positive ones.
 */
final class SeriesExpansion {
  /** The most that Σ p_n·zⁿ/p_0, over n ≥ 1, may be. The series converges as its powers do. */
  private static final double LARGEST_ODDS = 0.6;

  private static final int LONGEST = 4000;
  private static final int BISECTIONS = 6;

  private SeriesExpansion() {}

  /**
   * Returns the series of a release, for masses down to a floor; nothing if it could cancel there.
   *
   * @param sightings p_n, the chance that one molecule adds n
   */
  static Optional<JumpSeries> of(double[] sightings, double molecules, double floor) {
    int longest = sightings.length - 1;
    while (longest > 0 && molecules * sightings[longest] < floor / 10) {
      longest--;
    }
    if (longest == 0) {
      return Optional.of(new JumpSeries(new double[2], Double.POSITIVE_INFINITY));
    }
    double[] odds = new double[longest + 1];
    double depth = -Math.log(floor) / molecules;
    double low = 0;
    double high = Math.min(1, Math.sqrt(depth));
    while (isShortOf(depth, sightings, high, odds)) {
      low = high;
      high *= 2;
    }
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (isShortOf(depth, sightings, middle, odds)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return tiltedOdds(sightings, high, odds) <= LARGEST_ODDS
        ? logarithm(odds, molecules, high, floor)
        : Optional.empty();
  }

  /** Tells whether the series converges at a tilt that decides masses above e^−depth a molecule. */
  private static boolean isShortOf(double depth, double[] sightings, double tilt, double[] odds) {
    double sum = tiltedOdds(sightings, tilt, odds);
    double mean = 0;
    for (int n = 1; n < odds.length; n++) {
      mean += n * odds[n];
    }
    return sum <= LARGEST_ODDS
        && tilt * mean / (1 + sum) - Math.log(sightings[0]) - Math.log1p(sum) < depth;
  }

  /** Writes p_n·zⁿ/p_0 for z = e^tilt, and returns their sum. */
  private static double tiltedOdds(double[] sightings, double tilt, double[] odds) {
    double z = Math.exp(tilt);
    double power = 1 / sightings[0];
    double sum = 0;
    for (int n = 1; n < odds.length; n++) {
      power *= z;
      odds[n] = sightings[n] * power;
      sum += odds[n];
    }
    return sum;
  }

  /** Expands molecules × ln(1 + Σ odds_n·xⁿ), and undoes the tilt. */
  private static Optional<JumpSeries> logarithm(
      double[] odds, double molecules, double tilt, double floor) {
    int longest = odds.length - 1;
    double least = JumpSeries.NEGLIGIBLE * Math.min(1 / molecules, Arrays.stream(odds).sum());
    double[] terms = new double[4 * longest + 16];
    int last = 1;
    for (int n = 1; n <= last + longest; n++) {
      if (n > LONGEST) {
        return Optional.empty();
      }
      if (n == terms.length) {
        terms = Arrays.copyOf(terms, 2 * n);
      }
      double term = n <= longest ? n * odds[n] : 0;
      for (int i = Math.max(1, n - longest); i < n; i++) {
        term -= terms[i] * odds[n - i];
      }
      terms[n] = term;
      last = Math.abs(term) > n * least ? n : last;
    }
    double inverse = Math.exp(-tilt);
    double factor = molecules;
    int kept = 1;
    for (int n = 1; n <= last; n++) {
      factor *= inverse;
      terms[n] *= factor;
      kept = Math.abs(terms[n]) > floor / 10 ? n : kept;
    }
    return Optional.of(new JumpSeries(Arrays.copyOf(terms, kept + 1), tilt));
  }
}
