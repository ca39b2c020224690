package org.coopmc.detectors.likelihood;

import java.util.function.BiPredicate;

/** Finds the relays that are equal, so that work is done once for each kind. */
public final class Alike {
  /** Relays placed symmetrically differ by rounding, which must not make them unequal. */
  public static final double TOLERANCE = 1e-12;

  private Alike() {}

  /** Returns, for each relay, the lowest-numbered relay that equals it. */
  public static int[] leaders(int relays, BiPredicate<Integer, Integer> equal) {
    int[] leaders = new int[relays];
    for (int k = 0; k < relays; k++) {
      int leader = 0;
      while (leader < k && !(leaders[leader] == leader && equal.test(leader, k))) {
        leader++;
      }
      leaders[k] = leader;
    }
    return leaders;
  }

  /** Returns how many relays each relay leads, itself included; 0 for the others. */
  public static int[] sizes(int[] leaders) {
    int[] sizes = new int[leaders.length];
    for (int leader : leaders) {
      sizes[leader]++;
    }
    return sizes;
  }

  /** Returns the number of ways to say how many relays of each kind decide "one". */
  public static double combinations(int[] leaders) {
    double product = 1;
    for (int size : sizes(leaders)) {
      product *= size + 1;
    }
    return product;
  }

  /** Tells whether two means, neither negative, differ only by rounding. */
  public static boolean close(double a, double b) {
    return Math.abs(a - b) <= TOLERANCE * Math.max(a, b);
  }

  /** Tells whether two rows of taps differ only by rounding. */
  public static boolean close(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      if (!close(a[i], b[i])) {
        return false;
      }
    }
    return true;
  }
}
