package org.coopmc.analysis.smooth;

import java.util.Arrays;
import org.coopmc.analysis.counts.Floor;
import org.coopmc.numerics.PoissonBand;
import org.coopmc.numerics.PoissonLaw;

/**
 * Q♯ for many relays. Misses, false alarms and their gradients are exact at the four whole
 * thresholds around ξ, by 3K convolutions; a Catmull–Rom spline through their logarithms joins
 * them, with a continuous slope.
 */
final class SplineSum implements SmoothError.Sum {
  /** Each convolution takes up to the square of the threshold in steps. */
  static final double MAX_THRESHOLD = 1e5;

  private static final int NODES = 4;

  private final int relays;
  private final double[] taps;
  private final double p1;

  /** The first of the whole thresholds, and ξ less the second. */
  private final int first;

  private final double fraction;

  /** The last whole threshold. Only the masses of the counts below it are needed. */
  private final int length;

  private final PoissonBand[] kernels;

  /** By relay and n: the chance that its signal reaches length − n. */
  private final double[][] reaches;

  /** By relay: the law of the count from the background and the relays before it, and its own. */
  private final double[][] opened;

  private final double[] law;

  /** By bit and node: the chance of error, and its derivative by each allocation. */
  private final double[][] errors = new double[2][NODES];

  private final double[][][] slopes;

  SplineSum(double[] signals, double[] taps, double threshold, double p1) {
    this.taps = taps;
    this.p1 = p1;
    relays = signals.length;
    first = (int) threshold - 1;
    fraction = threshold - (first + 1);
    length = first + NODES - 1;
    kernels = new PoissonBand[relays];
    reaches = new double[relays][length];
    opened = new double[relays][length];
    law = new double[length];
    slopes = new double[2][NODES][relays];
    for (int k = 0; k < relays; k++) {
      kernels[k] = new PoissonBand();
      kernels[k].set(signals[k], length, Floor.LOWEST.value());
      PoissonLaw.masses(signals[k], law, length);
      reaches[k][0] = PoissonLaw.atLeast(length, signals[k]);
      for (int n = 1; n < length; n++) {
        reaches[k][n] = reaches[k][n - 1] + law[length - n];
      }
    }
  }

  @Override
  public void add(SmoothError.HistoryTerms history, double background) {
    for (int bit = 0; bit < 2; bit++) {
      double beyond = forwards(history.ones[bit], history.zeros[bit], background);
      for (int node = 0; node < NODES; node++) {
        int at = first + node;
        double wrong = bit == 1 ? sum(0, at) : beyond + sum(at, length);
        errors[bit][node] += history.weight * wrong;
        // A larger mean carries counts of exactly at − 1 over the threshold.
        double carried = at > 0 ? history.weight * law[at - 1] : 0;
        for (int k = 0; k < relays; k++) {
          slopes[bit][node][k] += carried * history.interference[k];
        }
      }
      backwards(history, bit);
    }
  }

  /** Builds the count's law, and returns its mass from {@code length} on, summed directly. */
  private double forwards(double[] ones, double[] zeros, double background) {
    PoissonLaw.masses(background, law, length);
    double beyond = PoissonLaw.atLeast(length, background);
    for (int k = 0; k < relays; k++) {
      System.arraycopy(law, 0, opened[k], 0, length);
      kernels[k].convolve(opened[k], 0, length, 0, 1);
      for (int n = 0; n < length; n++) {
        beyond += ones[k] * law[n] * reaches[k][n];
        law[n] = zeros[k] * law[n] + ones[k] * opened[k][n];
      }
    }
    return beyond;
  }

  /** Adds each signal's part of the slopes, from the law of the count of the relays after it. */
  private void backwards(SmoothError.HistoryTerms history, int bit) {
    Arrays.fill(law, 0);
    law[0] = 1;
    for (int k = relays - 1; k >= 0; k--) {
      double one = history.ones[bit][k];
      for (int node = 0; node < NODES; node++) {
        int count = first + node - 1;
        double mass = 0;
        for (int n = 0; n <= count; n++) {
          mass += opened[k][n] * law[count - n];
        }
        slopes[bit][node][k] += history.weight * one * mass * taps[k];
      }
      kernels[k].convolve(law, 0, length, history.zeros[bit][k], one);
    }
  }

  @Override
  public double finish(double[] gradient) {
    double t = fraction;
    double[] basis = {
      t * (t * (2 - t) - 1) / 2,
      (t * t * (3 * t - 5) + 2) / 2,
      t * (t * (4 - 3 * t) + 1) / 2,
      t * t * (t - 1) / 2
    };
    double[] basisSlopes = {
      (t * (4 - 3 * t) - 1) / 2,
      t * (9 * t - 10) / 2,
      (t * (8 - 9 * t) + 1) / 2,
      t * (3 * t - 2) / 2
    };
    if (first == 0) {
      extrapolateFirstNode(basis);
      extrapolateFirstNode(basisSlopes);
    }
    Arrays.fill(gradient, 0, relays + 1, 0);
    return interpolate(0, basis, basisSlopes, gradient)
        + interpolate(1, basis, basisSlopes, gradient);
  }

  /** A threshold of 0 never misses, which has no logarithm, so a parabola stands in for it. */
  private static void extrapolateFirstNode(double[] basis) {
    basis[1] += 3 * basis[0];
    basis[2] -= 3 * basis[0];
    basis[3] += basis[0];
    basis[0] = 0;
  }

  private double interpolate(int bit, double[] basis, double[] basisSlopes, double[] gradient) {
    int from = first == 0 ? 1 : 0;
    double log = 0;
    double logSlope = 0;
    for (int node = from; node < NODES; node++) {
      if (errors[bit][node] < Double.MIN_NORMAL) {
        return 0;
      }
      log += basis[node] * Math.log(errors[bit][node]);
      logSlope += basisSlopes[node] * Math.log(errors[bit][node]);
    }
    double value = (bit == 1 ? p1 : 1 - p1) * Math.exp(log);
    for (int node = from; node < NODES; node++) {
      double factor = (bit == 1 ? -value : value) * basis[node] / errors[bit][node];
      for (int k = 0; k < relays; k++) {
        gradient[k] += factor * slopes[bit][node][k];
      }
    }
    gradient[relays] += value * logSlope;
    return value;
  }

  private double sum(int from, int to) {
    double sum = 0;
    for (int n = from; n < to; n++) {
      sum += law[n];
    }
    return sum;
  }
}
