package org.coopmc.numerics;

import java.util.function.BiPredicate;

/**
 * Sorts numbered items into groups of equal ones, so that work is done once for each group. A group
 * is named by its leader, its lowest-numbered item.
 *
 * @since 0.2.0
 */
public final class EqualGroups {
  /** The relative difference that {@link #close} puts down to rounding. */
  public static final double TOLERANCE = 1e-12;

  private EqualGroups() {}

  /** Returns, each item's leader. The test is given the numbers of two items. */
  public static int[] leaders(int items, BiPredicate<Integer, Integer> equal) {
    int[] leaders = new int[items];
    for (int k = 0; k < items; k++) {
      int leader = 0;
      while (leader < k && !(leaders[leader] == leader && equal.test(leader, k))) {
        leader++;
      }
      leaders[k] = leader;
    }
    return leaders;
  }

  /** Returns how many items each item leads, itself included; 0 for the others. */
  public static int[] sizes(int[] leaders) {
    int[] sizes = new int[leaders.length];
    for (int leader : leaders) {
      sizes[leader]++;
    }
    return sizes;
  }

  /** Returns the number of ways to say how many items are chosen from each group. */
  public static double combinations(int[] leaders) {
    double product = 1;
    for (int size : sizes(leaders)) {
      product *= size + 1;
    }
    return product;
  }

  /** Tells whether two numbers, neither negative, differ only by rounding. */
  public static boolean close(double a, double b) {
    return Math.abs(a - b) <= TOLERANCE * Math.max(a, b);
  }

  /** Tells whether two rows of one length differ only by rounding. */
  public static boolean close(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      if (!close(a[i], b[i])) {
        return false;
      }
    }
    return true;
  }
}
