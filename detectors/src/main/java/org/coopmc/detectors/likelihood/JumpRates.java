package org.coopmc.detectors.likelihood;

import java.util.Arrays;
import org.coopmc.numerics.PoissonLaw;

/**
 * The jump rates of the fusion centre's count when relays amplify. Immutable, and shared by
 * threads.
 *
 * <p>Each molecule that relay k counts adds Poisson(α_k·h_k[l]) to the count l intervals later, so
 * the count is compound Poisson. Its rates are linear in the bits, so they are tabulated once for a
 * one sent at each lag, and for the noise at each position.
 *
 * <p>In each row, index n ≥ 1 holds n times the rate of jumps of size n, and index 0 the total
 * rate.
 */
final class JumpRates {
  /** The most entries in a table. Counts that need wider rows are inverted instead. */
  private static final int MAX_ENTRIES = 1 << 21;

  /** A jump this much rarer than the same jump at lag 0 changes no rate. */
  private static final double NEGLIGIBLE = 1e-21;

  private final double[][] ofOne;
  private final double[][] ofNoise;
  private final int largestJump;
  private final boolean complete;

  /** Tabulates the rates, in a few times K·L² steps. */
  JumpRates(AmplifyingLink link) {
    double mean = Arrays.stream(link.jumps).flatMapToDouble(Arrays::stream).max().orElse(0);
    largestJump = (int) Math.min(needed(mean), widest(link.symbols));
    complete = fits(mean, link.symbols);
    ofOne = new double[link.symbols][largestJump + 1];
    ofNoise = new double[link.symbols][largestJump + 1];
    for (int k = 0; k < link.jumps.length; k++) {
      addRelay(link.jumps[k], link.relayTaps[k], link.relayNoise[k]);
    }
    ofNoise[0][0] += link.fusionNoise;
    ofNoise[0][1] += link.fusionNoise;
    for (int position = 1; position < link.symbols; position++) {
      add(ofNoise[position], 1, ofNoise[position - 1], largestJump);
    }
  }

  /** Tells whether the rows can hold every jump that matters, given the largest jump mean. */
  static boolean fits(double mean, int symbols) {
    return needed(mean) <= widest(symbols);
  }

  /** Far in the upper tail the jumps that matter grow, but only by the logarithm of the count. */
  private static double needed(double mean) {
    return Math.ceil(mean + 40 + 10 * Math.sqrt(mean + 40));
  }

  private static int widest(int symbols) {
    return Math.max(128, MAX_ENTRIES / Math.max(symbols, 64));
  }

  /** Returns the last index of a row. */
  int largestJump() {
    return largestJump;
  }

  /** Tells whether the rows hold every jump that matters for counts up to the given one. */
  boolean covers(long count) {
    return complete || count <= largestJump;
  }

  /** Writes the row, up to index {@code last}, for a zero that follows the given bits. */
  void afterBits(BitHistory past, double[] row, int last) {
    int now = past.position();
    System.arraycopy(ofNoise[now], 0, row, 0, last + 1);
    for (int i = 0; i < past.ones(); i++) {
      add(row, 1, ofOne[now - past.one(i)], last);
    }
  }

  /** Turns the row for a present zero into the row for a present one. */
  void addPresentOne(double[] row, int last) {
    add(row, 1, ofOne[0], last);
  }

  private void addRelay(double[] jumpMeans, double[] taps, double noise) {
    double weakest = Arrays.stream(taps).min().orElse(0);
    double strongest = Arrays.stream(taps).max().orElse(0);
    double[] first = new double[largestJump + 1];
    double[] row = new double[largestJump + 1];
    rowOfOneMolecule(jumpMeans[0], first);
    for (int lag = 0; lag < jumpMeans.length; lag++) {
      rowOfOneMolecule(jumpMeans[lag], row);
      int last = largestJump;
      while (last > 0 && row[last] * strongest <= NEGLIGIBLE * first[last] * weakest) {
        last--;
      }
      add(ofNoise[lag], noise, row, largestJump);
      for (int total = lag; total < taps.length; total++) {
        add(ofOne[total], taps[total - lag], row, last);
      }
    }
  }

  private static void rowOfOneMolecule(double mean, double[] row) {
    PoissonLaw.masses(mean, row, row.length);
    for (int n = 1; n < row.length; n++) {
      // Subnormal numbers are slow, and too coarse to matter.
      row[n] = row[n] > 1e-290 ? n * row[n] : 0;
    }
    row[0] = -Math.expm1(-mean);
  }

  private static void add(double[] to, double factor, double[] row, int last) {
    for (int n = 0; n <= last; n++) {
      to[n] += factor * row[n];
    }
  }
}
