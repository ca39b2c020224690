package org.coopmc.analysis.ratios;

/**
 * Folds independent log-likelihood ratios into two with the same sum, so that K terms of n values
 * each can be enumerated in about n^(K/2) steps, by meeting in the middle.
 */
public final class RatioHalves {
  /** The steps of writing one outcome and merging it into order. */
  private static final double STEPS_PER_OUTCOME = 10;

  private RatioHalves() {}

  /** Returns the steps that {@link #of} would take. */
  public static double steps(RatioLaw[] terms, int count) {
    double[] sizes = {1, 1};
    for (int k = 0; k < count; k++) {
      sizes[sizes[1] < sizes[0] ? 1 : 0] *= terms[k].size;
    }
    return STEPS_PER_OUTCOME * (sizes[0] + sizes[1]);
  }

  /** Returns the laws of two sums that share the first terms, none of which may be empty. */
  public static RatioLaw[] of(RatioLaw[] terms, int count) {
    RatioLaw[] halves = {new RatioLaw(), new RatioLaw()};
    halves[0].add(0, 1, 1);
    halves[1].add(0, 1, 1);
    // As in the estimate, and not the halves' own sizes, which underflow can make smaller.
    double[] sizes = {1, 1};
    for (int k = 0; k < count; k++) {
      int smaller = sizes[1] < sizes[0] ? 1 : 0;
      sizes[smaller] *= terms[k].size;
      halves[smaller] = plus(halves[smaller], terms[k], 0, terms[k].size);
    }
    return halves;
  }

  /** Returns the law of a sum plus a term, over a range of the term's outcomes. */
  private static RatioLaw plus(RatioLaw sum, RatioLaw term, int from, int to) {
    if (to - from > 1) {
      int middle = (from + to) / 2;
      return merged(plus(sum, term, from, middle), plus(sum, term, middle, to));
    }
    RatioLaw shifted = new RatioLaw(sum.size);
    for (int i = 0; i < sum.size; i++) {
      shifted.add(
          sum.values[i] + term.values[from],
          sum.givenZero[i] * term.givenZero[from],
          sum.givenOne[i] * term.givenOne[from]);
    }
    return shifted;
  }

  private static RatioLaw merged(RatioLaw left, RatioLaw right) {
    RatioLaw both = new RatioLaw(left.size + right.size);
    int i = 0;
    int j = 0;
    while (i < left.size || j < right.size) {
      boolean fromLeft = j == right.size || (i < left.size && left.values[i] <= right.values[j]);
      RatioLaw source = fromLeft ? left : right;
      int at = fromLeft ? i++ : j++;
      both.add(source.values[at], source.givenZero[at], source.givenOne[at]);
    }
    return both;
  }
}
