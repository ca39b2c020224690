package org.coopmc.study.paper;

import java.util.List;
import org.apache.commons.statistics.distribution.TDistribution;
import org.coopmc.charts.Typeset;
import org.coopmc.study.results.Result;

/**
 * A positive quantity whose logarithm is estimated with Student's t.
 *
 * @param log the natural logarithm of the estimate
 * @param spread its standard error: 0 if it is exact, infinite if nothing is known
 * @param freedom the degrees of freedom of that standard error
 */
record Ratio(double log, double spread, double freedom) {
  private static final Ratio UNKNOWN = new Ratio(0, Double.POSITIVE_INFINITY);
  private static final double Z_95 = 1.96;

  Ratio(double log, double spread) {
    this(log, spread, Double.POSITIVE_INFINITY);
  }

  /** Returns a count. Zero has no logarithm, and stands as just above it. */
  static Ratio exact(int count) {
    return new Ratio(Math.log(Math.max(count, Double.MIN_NORMAL)), 0);
  }

  /**
   * Returns one error probability over another. Results from the same counts or histories vary
   * together, so taking them as independent overstates the spread, which is the safe side.
   */
  static Ratio of(Result numerator, Result denominator) {
    return of(numerator.estimate()).over(of(denominator.estimate()));
  }

  /**
   * Returns the geometric mean of independent ratios. Its spread comes from their scatter, as in a
   * paired t-test, and so gains from whatever each ratio's two sides have in common.
   */
  static Ratio mean(List<Ratio> ratios) {
    int n = ratios.size();
    if (n < 2) {
      return UNKNOWN;
    }
    double mean = ratios.stream().mapToDouble(Ratio::log).sum() / n;
    double squares = ratios.stream().mapToDouble(r -> (r.log - mean) * (r.log - mean)).sum();
    return new Ratio(mean, Math.sqrt(squares / (n - 1) / n), n - 1);
  }

  Ratio over(Ratio other) {
    return new Ratio(
        log - other.log, Math.hypot(spread, other.spread), Math.min(freedom, other.freedom));
  }

  boolean isKnown() {
    return Double.isFinite(spread);
  }

  double value() {
    return Math.exp(log);
  }

  /** Returns the bottom of the interval that leaves out a given probability on each side. */
  double low(double tail) {
    return Math.exp(log - reach(tail));
  }

  double high(double tail) {
    return Math.exp(log + reach(tail));
  }

  /** Words a known ratio with its interval. */
  String describe(double tail) {
    String interval = spread == 0 ? "exact" : number(low(tail)) + " to " + number(high(tail));
    return number(value()) + " (" + interval + ")";
  }

  private static String number(double value) {
    return Typeset.general(Math.min(value, Double.MAX_VALUE), 3);
  }

  private double reach(double tail) {
    return spread * TDistribution.of(freedom).inverseSurvivalProbability(tail);
  }

  /** The interval counts too: it may hold a lattice's bound, or the skew of a few errors. */
  private static Ratio of(Result.Estimate estimate) {
    if (estimate.value() == 0 || estimate.low() <= 0) {
      return UNKNOWN;
    }
    double fromInterval = Math.log(estimate.high() / estimate.low()) / (2 * Z_95);
    return new Ratio(
        Math.log(estimate.value()),
        Math.max(estimate.standardError() / estimate.value(), fromInterval));
  }
}
