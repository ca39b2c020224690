package org.coopmc.study.paper;

/**
 * One part of a claim: that a ratio is below a limit.
 *
 * @param what the ratio, in words
 * @param ratio its estimate
 * @param limit what it must stay below
 * @param needed whether the claim needs it shown; otherwise it only must not be refuted
 */
record Check(String what, Ratio ratio, double limit, boolean needed) {
  /** Returns a check that must be shown for the claim to hold. */
  static Check below(double limit, String what, Ratio ratio) {
    return new Check(what, ratio, limit, true);
  }

  /** Returns a check that counts only if it is refuted. */
  static Check notAbove(double limit, String what, Ratio ratio) {
    return new Check(what, ratio, limit, false);
  }

  /** Judges by the interval that leaves out a given probability on each side. */
  Verdict verdict(double tail) {
    if (ratio.high(tail) < limit) {
      return Verdict.HOLDS;
    }
    double least = ratio.low(tail);
    if (needed) {
      return least >= limit ? Verdict.FAILS : Verdict.UNDECIDED;
    }
    return least > limit ? Verdict.FAILS : Verdict.HOLDS;
  }

  /** Returns how near the limit the estimate is: 1 at the limit, more beyond it. */
  double closeness() {
    return ratio.value() / limit;
  }

  String describe(double tail) {
    return ratio.isKnown()
        ? what + " = " + ratio.describe(tail)
        : what + ": too few errors to tell";
  }
}
