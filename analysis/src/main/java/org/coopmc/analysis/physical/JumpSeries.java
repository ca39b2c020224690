package org.coopmc.analysis.physical;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.coopmc.analysis.counts.FixedTails;
import org.coopmc.analysis.counts.MassBand;
import org.coopmc.numerics.Tails;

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

  /** Up to this total rate, Pr(0) does not underflow. */
  private static final double LARGEST_RATE = 600;

  /** An upper tail above this keeps six digits when it is taken from 1. */
  private static final double SUBTRACTED = 1e-7;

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
    double[] masses = new double[(int) (end - (double) first) + 1];
    recur(first, lastThatMatters(Math.exp(tilt / 0.8)), masses);
    return MassBand.of(first, masses, floor);
  }

  /**
   * Returns the tails at a positive threshold, running the recursion only as far as they need;
   * nothing if the count is too large to start from 0, or has several modes. An upper tail lacks
   * what is below the floor.
   */
  Optional<Tails> tails(long threshold, double floor) {
    double rate = 0;
    double mean = 0;
    for (int n = 1; n < weights.length; n++) {
      mean += weights[n];
      rate += weights[n] / n;
    }
    if (rate > LARGEST_RATE || threshold > LARGEST_RATE || !singlesPrevail()) {
      return Optional.empty();
    }
    int cut = (int) threshold;
    int jumps = cut < mean ? lastThatMatters(1) : length();
    double[] masses = new double[2 * cut + 16];
    masses[0] = Math.exp(-rate);
    double below = masses[0];
    for (int i = 1; i < cut; i++) {
      masses[i] = convolved(masses, i, Math.min(i, jumps)) * (1.0 / i);
      below += masses[i];
    }
    if (below < 1 - SUBTRACTED) {
      return Optional.of(FixedTails.ofLower(below));
    }
    double atLeast = 0;
    for (int i = cut; masses[i - 1] > floor + 1e-9 * atLeast; i++) {
      masses = i < masses.length ? masses : Arrays.copyOf(masses, 2 * i);
      masses[i] = convolved(masses, i, Math.min(i, jumps)) * (1.0 / i);
      atLeast += masses[i];
    }
    return Optional.of(FixedTails.ofUpper(Math.max(0, atLeast)));
  }

  /** Pr(s) = 1/s·Σ n·c_n·Pr(s − n), scaled to a sum of 1. */
  private void recur(long first, int jumps, double[] masses) {
    masses[0] = 1;
    int underflowed = 0;
    for (int i = 1; i < masses.length; i++) {
      double mass = convolved(masses, i, Math.min(i, jumps)) * (1.0 / (double) (first + i));
      masses[i] = mass;
      if (mass > RESCALE_ABOVE) {
        for (int j = underflowed; j <= i; j++) {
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

  /** Four sums, from the oldest mass to the newest, let the processor overlap the additions. */
  private double convolved(double[] masses, int at, int jumps) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int n = jumps;
    for (; n > 4; n -= 4) {
      a += weights[n] * masses[at - n];
      b += weights[n - 1] * masses[at - n + 1];
      c += weights[n - 2] * masses[at - n + 2];
      d += weights[n - 3] * masses[at - n + 3];
    }
    double sum = (a + b) + (c + d);
    for (; n > 0; n--) {
      sum += weights[n] * masses[at - n];
    }
    return sum;
  }

  /**
   * Tells whether no jump is likelier than one of 1. Otherwise the masses can rise and fall in
   * turn.
   */
  private boolean singlesPrevail() {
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
