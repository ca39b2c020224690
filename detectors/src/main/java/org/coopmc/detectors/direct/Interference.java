package org.coopmc.detectors.direct;

import java.util.Arrays;

/** The mean of every sample in a frame, given the ones added so far. Not thread-safe. */
public final class Interference {
  private final Taps taps;

  /** By sample, then symbol. */
  private final double[][] means;

  /** Starts a frame of so many symbols, in an empty medium. */
  public Interference(Taps taps, int symbols) {
    this.taps = taps;
    means = new double[taps.samples()][symbols];
    reset();
  }

  /** Empties the medium. */
  public void reset() {
    for (int sample = 0; sample < means.length; sample++) {
      Arrays.fill(means[sample], taps.background(sample));
    }
  }

  /** Adds the whole tail of a one. */
  public void addOne(int symbol) {
    for (int sample = 0; sample < means.length; sample++) {
      double[] tail = taps.byLag(sample);
      double[] row = means[sample];
      int lags = Math.min(tail.length, row.length - symbol);
      for (int lag = 0; lag < lags; lag++) {
        row[symbol + lag] += tail[lag];
      }
    }
  }

  /** Returns the mean of a sample, background included. */
  public double mean(int symbol, int sample) {
    return means[sample][symbol];
  }
}
