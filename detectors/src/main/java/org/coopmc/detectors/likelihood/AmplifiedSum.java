package org.coopmc.detectors.likelihood;

import java.util.Arrays;
import org.coopmc.numerics.CompoundPoisson;
import org.coopmc.numerics.Convolution;
import org.coopmc.numerics.Logs;
import org.coopmc.numerics.SaddleInversion;

/**
 * The exact likelihood of the total count from amplifying relays, over all that they may have
 * counted, past and present. It uses Panjer's recursion, or for large counts, where that is the
 * slower, inverts the generating function. Not thread-safe.
 *
 * @see CompoundPoisson
 * @since 0.2.0
 */
public final class AmplifiedSum {
  /** Steps of the recursion that take as long as inverting one term of the generating function. */
  private static final int STEPS_PER_TERM = 10_000;

  /** The most steps spent on a count that inversion could only bound. */
  private static final double LAST_RESORT_STEPS = 1e8;

  private final AmplifyingLink link;
  private final JumpRates rates;
  private final BitHistory past;
  private final double[] row;
  private final CompoundPoisson recursion = new CompoundPoisson();
  private final SaddleInversion inversion = new SaddleInversion(this::logGeneratingFunction);

  /** While inverting: each relay's mean count by position, and the largest jump mean in play. */
  private final double[][] relayMeans;

  private double largestJumpMean;

  /** Creates the likelihood of whichever symbol the history is at. */
  public AmplifiedSum(AmplifyingLink link, BitHistory past) {
    this.link = link;
    rates = link.rates();
    this.past = past;
    row = new double[rates.largestJump() + 1];
    relayMeans = new double[link.jumps.length][link.symbols];
  }

  /**
   * Tells whether {@link #masses} serves a frame of so many symbols, in which one molecule at a
   * relay adds at most this mean to the count.
   */
  public static boolean canTabulate(double jumpMean, int symbols) {
    return JumpRates.fits(jumpMean, symbols);
  }

  /**
   * Returns ln(L1/L0) of the total count. A likelihood that is too costly for the recursion and
   * lies in a valley between modes, seven orders of magnitude deep, is bounded at that depth.
   */
  public double logLikelihoodRatio(long count) {
    double terms = relayMeans.length * (past.position() + 1.0);
    if (count < SaddleInversion.MIN_COUNT || affordable(count, STEPS_PER_TERM * terms)) {
      int last = (int) Math.min(count, rates.largestJump());
      rates.afterBits(past, row, last);
      double zero = recursion.logMass(row, last, row[0], (int) count);
      rates.addPresentOne(row, last);
      return Logs.ratio(recursion.logMass(row, last, row[0], (int) count), zero);
    }
    return Logs.ratio(invert(true, count), invert(false, count));
  }

  /**
   * Writes the probabilities of the counts from 0 to length − 1, given each present bit. The link
   * must be one that it {@linkplain #canTabulate can tabulate}. Jumps rarer than the floor are left
   * out.
   */
  public void masses(double[] givenZero, double[] givenOne, int length, double floor) {
    int last = loadRow(false, length - 1);
    recursion.masses(row, lastAbove(floor, last), row[0], givenZero, length);
    rates.addPresentOne(row, last);
    recursion.masses(row, lastAbove(floor, last), row[0], givenOne, length);
  }

  private int lastAbove(double floor, int last) {
    int jump = last;
    while (jump > 0 && row[jump] < floor) {
      jump--;
    }
    return jump;
  }

  private boolean affordable(long count, double steps) {
    return rates.covers(count)
        && (double) count * (double) Math.min(count, rates.largestJump()) <= steps;
  }

  private int loadRow(boolean bit, long count) {
    int last = (int) Math.min(count, rates.largestJump());
    rates.afterBits(past, row, last);
    if (bit) {
      rates.addPresentOne(row, last);
    }
    return last;
  }

  private double invert(boolean bit, long count) {
    for (int k = 0; k < relayMeans.length; k++) {
      Arrays.fill(relayMeans[k], link.relayNoise[k]);
      for (int i = 0; i < past.ones(); i++) {
        Convolution.add(relayMeans[k], past.one(i), 1, link.relayTaps[k]);
      }
      relayMeans[k][past.position()] += bit ? link.relayTaps[k][0] : 0;
    }
    largestJumpMean = SaddleInversion.outOfReach(count);
    double logMass = inversion.logMass(count);
    if (inversion.resolved() || !affordable(count, LAST_RESORT_STEPS)) {
      return logMass;
    }
    int last = loadRow(bit, count);
    return recursion.logMass(row, last, row[0], (int) count);
  }

  /** ln G(z) = noise·(z − 1) + Σ_k Σ_i μ_k[i]·(e^(a(z−1)) − 1), with a = α_k·h_k[j − i]. */
  private void logGeneratingFunction(double x, double y, double[] log) {
    int now = past.position();
    double real = link.fusionNoise * (x - 1);
    double imaginary = link.fusionNoise * y;
    for (int k = 0; k < relayMeans.length; k++) {
      for (int i = 0; i <= now; i++) {
        double mean = relayMeans[k][i];
        double jump = link.jumps[k][now - i];
        if (jump > largestJumpMean) {
          // Any such jump would overshoot the count, so there was none.
          real -= mean;
        } else if (mean > 0) {
          double growth = Math.expm1(jump * (x - 1));
          double halfSine = Math.sin(0.5 * jump * y);
          real += mean * (growth - 2 * (1 + growth) * halfSine * halfSine);
          imaginary += mean * (1 + growth) * Math.sin(jump * y);
        }
      }
    }
    log[0] = real;
    log[1] = imaginary;
  }
}
