package org.coopmc.channel.internal;

/** The linear response of a hop: each release adds its taps to the mean counts that follow. */
public final class Echoes {
  private Echoes() {}

  /** Adds {@code amount × taps[lag]} to {@code means[symbol + lag]}, to the end of the means. */
  public static void add(double[] means, int symbol, double amount, double[] taps) {
    add(means, symbol, means.length, amount, taps);
  }

  /** Does the same, but only to the means before index {@code end}. */
  public static void add(double[] means, int symbol, int end, double amount, double[] taps) {
    for (int lag = 0; lag < end - symbol; lag++) {
      means[symbol + lag] += amount * taps[lag];
    }
  }
}
