package org.coopmc.detectors.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coopmc.channel.internal.GatedPoissonSum;
import org.coopmc.channel.internal.Logs;
import org.coopmc.channel.internal.PoissonBand;
import org.coopmc.channel.internal.PoissonTails;

/**
 * The likelihood of the total count from decoding relays that share a molecule type.
 *
 * <p>It is a mixture over the relays' decisions. Equal relays collapse to a binomial, and while the
 * combinations left are few they are summed directly. Otherwise {@link GatedPoissonSum} takes over,
 * at a cost linear in the relays. Not thread-safe.
 */
public final class DecodedSum {
  /** About where the direct sum, with three exponentials a term, stops being the quicker. */
  public static final int FEW_COMBINATIONS = 128;

  /** The most that are summed for a strong signal, whose valleys inversion cannot resolve. */
  private static final int MANY_COMBINATIONS = 1 << 12;

  private static final double STRONG_SIGNAL = 2000;

  private final DecodingHistory history;
  private final boolean few;
  private final GatedPoissonSum givenZero;
  private final GatedPoissonSum givenOne;

  /** The first relay of each kind, and ln C(n, m) for each kind's n; empty if not summed. */
  private final int[] kinds;

  private final double[][] logChoices;

  /** By combination, with the first kind's number of ones varying fastest. */
  private final double[] signals;

  private final double[] logMasses;
  private final double[] terms;
  private final PoissonBand band = new PoissonBand();

  /** Creates the likelihood of whichever symbol the history is at. */
  public DecodedSum(DecodingLink link, DecodingHistory history) {
    this.history = history;
    givenZero = new GatedPoissonSum(link.signals(), history.relayOdds(false));
    givenOne = new GatedPoissonSum(link.signals(), history.relayOdds(true));
    int[] leaders = link.leaders();
    int[] sizes = Alike.sizes(leaders);
    double combinations = Alike.combinations(leaders);
    few = combinations <= FEW_COMBINATIONS;
    boolean strong = Arrays.stream(link.signals()).sum() > STRONG_SIGNAL;
    boolean summed = few || (strong && combinations <= MANY_COMBINATIONS);
    kinds = IntStream.range(0, sizes.length).filter(k -> summed && sizes[k] > 0).toArray();
    logChoices = Arrays.stream(kinds).mapToObj(k -> logChoices(sizes[k])).toArray(double[][]::new);
    double[] sums = {0};
    for (int kind : kinds) {
      double[] before = sums;
      sums = new double[before.length * (sizes[kind] + 1)];
      int n = before.length;
      for (int i = 0; i < sums.length; i++) {
        int ones = i / n;
        sums[i] = before[i % n] + ones * link.signal(kind);
      }
    }
    signals = sums;
    logMasses = new double[sums.length];
    terms = new double[sums.length];
  }

  /** Returns ln(L1/L0) of the total count. */
  public double logLikelihoodRatio(long count) {
    double background = history.totalBackground();
    if (kinds.length == 0) {
      return Logs.ratio(givenOne.logMass(background, count), givenZero.logMass(background, count));
    }
    for (int u = 0; u < signals.length; u++) {
      logMasses[u] = logKernel(count, background + signals[u]);
    }
    return Logs.ratio(logMixture(history.relayOdds(true)), logMixture(history.relayOdds(false)));
  }

  /**
   * Writes the probabilities of the counts from 0 to length − 1, given each present bit. Terms
   * below the floor are left out.
   */
  public void masses(double[] zero, double[] one, int length, double floor) {
    double background = history.totalBackground();
    if (!few) {
      givenZero.masses(background, zero, length, floor);
      givenOne.masses(background, one, length, floor);
      return;
    }
    Arrays.fill(zero, 0, length, 0);
    Arrays.fill(one, 0, length, 0);
    logWeights(history.relayOdds(false), logMasses);
    logWeights(history.relayOdds(true), terms);
    for (int u = 0; u < signals.length; u++) {
      double onZero = Math.exp(logMasses[u]);
      double onOne = Math.exp(terms[u]);
      band.set(background + signals[u], length, floor / Math.max(onZero, onOne));
      band.addTo(zero, onZero, floor);
      band.addTo(one, onOne, floor);
    }
  }

  /** Returns ln Pois(count; mean), less a term that depends on the count alone. */
  public static double logKernel(long count, double mean) {
    return count == 0 ? -mean : (double) count * Math.log(mean) - mean;
  }

  private double logMixture(PoissonTails[] relays) {
    logWeights(relays, terms);
    for (int u = 0; u < terms.length; u++) {
      terms[u] += logMasses[u];
    }
    return Logs.sum(terms, terms.length);
  }

  /** Writes the logarithm of each combination's probability. */
  private void logWeights(PoissonTails[] relays, double[] logs) {
    logs[0] = 0;
    int filled = 1;
    for (int g = 0; g < kinds.length; g++) {
      double logOne = relays[kinds[g]].logAtLeast();
      double logZero = relays[kinds[g]].logBelow();
      int size = logChoices[g].length - 1;
      for (int ones = size; ones >= 0; ones--) {
        double logWeight = logChoices[g][ones] + power(logOne, ones) + power(logZero, size - ones);
        for (int u = 0; u < filled; u++) {
          logs[ones * filled + u] = logs[u] + logWeight;
        }
      }
      filled *= size + 1;
    }
  }

  /** ln(p^n), with 0^0 = 1. */
  private static double power(double log, int exponent) {
    return exponent == 0 ? 0 : exponent * log;
  }

  private static double[] logChoices(int n) {
    double[] logs = new double[n + 1];
    for (int m = 1; m <= n; m++) {
      logs[m] = logs[m - 1] + Math.log((n - m + 1.0) / m);
    }
    return logs;
  }
}
