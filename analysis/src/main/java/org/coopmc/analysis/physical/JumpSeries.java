package org.coopmc.analysis.physical;

import java.util.Arrays;
import java.util.List;
import org.coopmc.analysis.counts.MassBand;

/**
 * A count's generating function as a series, ln G(z) = Σ c_n·(zⁿ − 1). Immutable.
 *
 * <p>A Poisson count has c_1 alone, and a compound Poisson count has jumps of size n at rate c_n.
 * Released molecules have such a series too, in which some c_n are negative. The series of
 * independent counts add, and Panjer's recursion turns the sum into masses, so any number of
 * releases costs little more than one.
 *
 * <p>{@link SeriesExpansion} makes sure that the negative terms cannot cancel the others.
 */
final class JumpSeries {

  /** The relative change in a mass for which a term is dropped. */
  static final double NEGLIGIBLE = 1e-11;

  /** The recursion gives so many masses at a time. */
  static final int BLOCK = 4;

  private static final double RESCALE_ABOVE = 1e200;

  /** n·c_n at index n ≥ 1. */
  private final double[] weights;

  private final double maxTilt;

  JumpSeries(double[] weights, double maxTilt) {
    this.weights = weights;
    this.maxTilt = maxTilt;
  }

  /** Returns the series of Poisson noise plus some independent counts. */
  static JumpSeries sum(double noise, List<JumpSeries> parts) {
    int length = 2;
    double maxTilt = Double.POSITIVE_INFINITY;
    for (JumpSeries part : parts) {
      length = Math.max(length, part.weights.length);
      maxTilt = Math.min(maxTilt, part.maxTilt);
    }
    double[] weights = new double[length];
    weights[1] = noise;
    for (JumpSeries part : parts) {
      for (int n = 1; n < part.weights.length; n++) {
        weights[n] += part.weights[n];
      }
    }
    return new JumpSeries(weights, maxTilt);
  }

  /** Returns the series of so many times the molecules, at least once as many. */
  JumpSeries times(double factor) {
    double[] scaled = new double[weights.length];
    Arrays.setAll(scaled, n -> factor * weights[n]);
    return new JumpSeries(scaled, maxTilt);
  }

  /** Returns the largest n in the series. */
  int length() {
    return weights.length - 1;
  }

  /** Returns n·c_n. */
  double weight(int n) {
    return weights[n];
  }

  /** Returns the ln z up to which the series holds. Only masses below the floor lie beyond. */
  double maxTilt() {
    return maxTilt;
  }

  /** Returns the masses, in about {@link #length} steps each. */
  MassBand masses(double floor) {
    double mean = 0;
    double variance = 0;

    for (int n = 1; n < weights.length; n++) {
      mean += weights[n];
      variance += n * weights[n];
    }
    if (mean < floor) {
      return MassBand.ZERO;
    }
    double depth = -Math.log(floor);
    // Chernoff's bound gives the end. Above a normal count's best tilt it only gets worse.
    double end = Double.POSITIVE_INFINITY;
    double tilt = Math.min(Math.min(8, maxTilt), Math.sqrt(2 * depth / variance));
    for (; ; tilt *= 0.8) {
      double bound = (logGenerating(Math.exp(tilt)) + depth) / tilt;
      if (bound >= end && end < Double.POSITIVE_INFINITY) {
        break;
      }
      end = bound < end ? bound : end;
    }
    // The recursion soon forgets how it began, so it may start with any value at a count whose
    // mass is far below the floor.
    long first =
        singlesPrevail() ? (long) Math.max(0, mean - Math.sqrt(2.4 * depth * variance)) : 0;
    double[] masses = new double[lengthFor((int) (end - (double) first) + 1)];
    recur(first, lastThatMatters(Math.exp(tilt / 0.8)), masses);
    return MassBand.of(first, masses, floor);
  }

  /** Returns the least length for so many masses: the first, and then whole blocks. */
  static int lengthFor(int masses) {
    return 1 + (masses + BLOCK - 2) / BLOCK * BLOCK;
  }

  /** Fills in the masses, scaled to a sum of 1. */
  private void recur(long first, int jumps, double[] masses) {
    masses[0] = 1;
    int underflowed = 0;
    for (int i = 1; i < masses.length; i += BLOCK) {
      advance(masses, i, first, jumps);
      if (masses[i + BLOCK - 1] > RESCALE_ABOVE) {
        for (int j = underflowed; j < i + BLOCK; j++) {
          masses[j] /= RESCALE_ABOVE;
        }
        while (masses[underflowed] == 0) {
          underflowed++;
        }
      }
    }
    double sum = 0;
    for (double mass : masses) {
      sum += mass;
    }
    double scale = 1 / sum;
    for (int i = 0; i < masses.length; i++) {
      masses[i] = masses[i] > 0 ? masses[i] * scale : 0;
    }
  }

  /**
   * Writes a {@link #BLOCK} of masses from those before it, by Pr(s) = 1/s·Σ n·c_n·Pr(s − n). One
   * pass over the earlier masses serves all four, whose additions the processor can overlap.
   *
   * @param first the count whose mass is at index 0
   * @param jumps the largest n to take in
   */
  void advance(double[] masses, int at, long first, int jumps) {
    int oldest = Math.min(at, jumps);
    double near = oldest + 1 <= jumps ? weights[oldest + 1] : 0;
    double middle = oldest + 2 <= jumps ? weights[oldest + 2] : 0;
    double far = oldest + 3 <= jumps ? weights[oldest + 3] : 0;
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    for (int n = oldest; n > 0; n--) {
      double mass = masses[at - n];
      b += near * mass;
      c += middle * mass;
      d += far * mass;
      far = middle;
      middle = near;
      near = weights[n];
      a += near * mass;
    }
    double count = (double) (first + at);
    a *= 1 / count;
    b = (b + near * a) * (1 / (count + 1));
    c = (c + middle * a + near * b) * (1 / (count + 2));
    masses[at] = a;
    masses[at + 1] = b;
    masses[at + 2] = c;
    masses[at + 3] = (d + far * a + middle * b + near * c) * (1 / (count + 3));
  }

  /**
   * Tells whether no jump is likelier than one of 1. Otherwise the masses can rise and fall in
   * turn.
   */
  boolean singlesPrevail() {
    for (int n = 2; n < weights.length; n++) {
      if (Math.abs(weights[n]) > n * weights[1]) {
        return false;
      }
    }
    return true;
  }

  private double logGenerating(double z) {
    double sum = 0;
    double power = 1;
    for (int n = 1; n < weights.length; n++) {
      power *= z;
      sum += weights[n] / n * (power - 1);
    }
    return sum;
  }

  /** Returns the longest jump that is not negligible when masses are weighed by zⁿ. */
  private int lastThatMatters(double z) {
    int last = 1;
    double power = z;
    double least = NEGLIGIBLE * Math.min(1, weights[1] * z);
    for (int n = 2; n < weights.length; n++) {
      power *= z;
      last = Math.abs(weights[n]) * power > n * least ? n : last;
    }
    return last;
  }
}
