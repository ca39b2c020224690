package org.coopmc.analysis.ratios;

/**
 * The exact tails of a sum of a few independent log-likelihood ratios. The last two terms take one
 * merging pass, so K terms of n values each cost n^(K−1) steps. Not thread-safe.
 */
public final class RatioEnumeration implements RatioSum {
  private final double threshold;
  private double miss;
  private double falseAlarm;

  /** Of the last term: the mass below each value given a one, and from it on given a zero. */
  private double[] below = {};

  private double[] from = {};

  public RatioEnumeration(double threshold) {
    this.threshold = threshold;
  }

  /** Returns the steps that {@link #errors} would take. */
  public static double steps(RatioLaw[] terms, int count) {
    double steps = count < 2 ? 0 : terms[count - 1].size + terms[count - 2].size;
    for (int k = 0; k < count - 2; k++) {
      steps *= terms[k].size;
    }
    return steps;
  }

  @Override
  public Errors errors(RatioLaw[] terms, int count, double negligible) {
    RatioLaw last = terms[count - 1];
    if (count == 1) {
      return new Errors(last.miss(threshold), last.falseAlarm(threshold), 0);
    }
    if (below.length <= last.size) {
      below = new double[2 * last.size + 1];
      from = new double[below.length];
    }
    from[last.size] = 0;
    for (int i = 0, j = last.size - 1; j >= 0; i++, j--) {
      below[i + 1] = below[i] + last.givenOne[i];
      from[j] = from[j + 1] + last.givenZero[j];
    }
    miss = 0;
    falseAlarm = 0;
    descend(terms, 0, count - 2, threshold, 1, 1);
    return new Errors(miss, falseAlarm, 0);
  }

  private void descend(RatioLaw[] terms, int k, int pair, double needed, double zero, double one) {
    RatioLaw term = terms[k];
    if (k < pair) {
      for (int i = 0; i < term.size; i++) {
        double rest = needed - term.values[i];
        descend(terms, k + 1, pair, rest, zero * term.givenZero[i], one * term.givenOne[i]);
      }
      return;
    }
    double[] lastValues = terms[k + 1].values;
    int enough = terms[k + 1].size;
    double missed = 0;
    double alarmed = 0;
    for (int i = 0; i < term.size; i++) {
      while (enough > 0 && term.values[i] + lastValues[enough - 1] >= needed) {
        enough--;
      }
      missed += term.givenOne[i] * below[enough];
      alarmed += term.givenZero[i] * from[enough];
    }
    miss += one * missed;
    falseAlarm += zero * alarmed;
  }
}
