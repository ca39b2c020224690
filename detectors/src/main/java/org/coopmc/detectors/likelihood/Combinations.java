package org.coopmc.detectors.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coopmc.numerics.EqualGroups;
import org.coopmc.numerics.PoissonTails;

/**
 * The ways in which the relays can decide, taking equal relays together: a combination says how
 * many of each kind decide "one". The first kind's number varies fastest. Not thread-safe.
 */
final class Combinations {
  /** The first relay of each kind that has a signal. Summing over the rest only adds rounding. */
  private final int[] kinds;

  /** C(n, m), for each kind's n. */
  private final double[][] choices;

  private final double[] signals;
  private final double[] powers;

  /** Lists every combination, so the caller must have checked that they are few enough. */
  Combinations(DecodingLink link, int[] leaders) {
    int[] sizes = EqualGroups.sizes(leaders);
    kinds =
        IntStream.range(0, sizes.length).filter(k -> sizes[k] > 0 && link.signal(k) > 0).toArray();
    choices = Arrays.stream(kinds).mapToObj(k -> choices(sizes[k])).toArray(double[][]::new);
    powers = new double[sizes.length + 1];
    double[] sums = {0};
    for (int kind : kinds) {
      double[] before = sums;
      int n = before.length;
      sums = new double[n * (sizes[kind] + 1)];
      for (int i = 0; i < sums.length; i++) {
        int ones = i / n;
        sums[i] = before[i % n] + ones * link.signal(kind);
      }
    }
    signals = sums;
  }

  int size() {
    return signals.length;
  }

  /** Returns the mean count that a combination adds at the fusion centre at once. */
  double signal(int combination) {
    return signals[combination];
  }

  /** Writes each combination's probability. One below 1e-290 may come out as 0. */
  void weights(PoissonTails[] relays, double[] weights) {
    weights[0] = 1;
    int filled = 1;
    for (int g = 0; g < kinds.length; g++) {
      PoissonTails relay = relays[kinds[g]];
      int size = choices[g].length - 1;
      powers[0] = 1;
      for (int ones = 1; ones <= size; ones++) {
        powers[ones] = powers[ones - 1] * relay.atLeast();
      }
      double restAreZeros = 1;
      for (int ones = size; ones >= 0; ones--) {
        double weight = choices[g][ones] * powers[ones] * restAreZeros;
        for (int u = 0; u < filled; u++) {
          weights[ones * filled + u] = weights[u] * weight;
        }
        restAreZeros *= relay.below();
      }
      filled *= size + 1;
    }
  }

  /** Writes the logarithm of each combination's probability, however small. */
  void logWeights(PoissonTails[] relays, double[] logs) {
    logs[0] = 0;
    int filled = 1;
    for (int g = 0; g < kinds.length; g++) {
      double logOne = relays[kinds[g]].logAtLeast();
      double logZero = relays[kinds[g]].logBelow();
      int size = choices[g].length - 1;
      for (int ones = size; ones >= 0; ones--) {
        double logWeight =
            Math.log(choices[g][ones]) + logPower(logOne, ones) + logPower(logZero, size - ones);
        for (int u = 0; u < filled; u++) {
          logs[ones * filled + u] = logs[u] + logWeight;
        }
      }
      filled *= size + 1;
    }
  }

  /** ln(p^n), with 0^0 = 1. */
  private static double logPower(double log, int exponent) {
    return exponent == 0 ? 0 : exponent * log;
  }

  private static double[] choices(int n) {
    double[] row = new double[n + 1];
    row[0] = 1;
    for (int m = 1; m <= n; m++) {
      row[m] = row[m - 1] * (n - m + 1) / m;
    }
    return row;
  }
}
