package org.coopmc.analysis.internal;

import org.coopmc.analysis.internal.TotalCountErrors.Region;
import org.coopmc.detectors.FusionRule;

/** The decision region of each criterion, for detectors with one molecule type. */
final class Regions {
  /** Likelihoods that differ only by rounding are a tie, which decides "one". */
  private static final double TIE = 1 - 1e-13;

  private Regions() {}

  /** Decides "one" where ln(L1/L0) reaches the threshold. */
  static Region byLikelihood(double logThreshold) {
    double ratio = Math.exp(logThreshold) * TIE;
    return (givenZero, givenOne, length, into) -> {
      double miss = 0;
      double falseAlarm = 0;
      for (int count = 0; count < length; count++) {
        if (givenZero[count] > 0 && givenOne[count] >= ratio * givenZero[count]) {
          falseAlarm += givenZero[count];
        } else if (givenZero[count] > 0) {
          miss += givenOne[count];
        }
      }
      into.misses[0] = miss;
      into.falseAlarms[0] = falseAlarm;
    };
  }

  /** Decides "one" from a threshold on. One pass serves all the thresholds, which must ascend. */
  static Region from(long[] thresholds) {
    return (givenZero, givenOne, length, into) -> {
      double sum = 0;
      int count = 0;
      for (int i = 0; i < thresholds.length; i++) {
        for (; count < length && count < thresholds[i]; count++) {
          sum += givenOne[count];
        }
        into.misses[i] = sum;
      }
      sum = 0;
      count = length - 1;
      for (int i = thresholds.length - 1; i >= 0; i--) {
        for (; count >= thresholds[i]; count--) {
          sum += givenZero[count];
        }
        into.falseAlarms[i] = sum;
      }
    };
  }

  /** Asks each rule, one for each fusion threshold, about every count that can occur. */
  static Region byAsking(FusionRule[] rules) {
    long[] counts = new long[1];
    return (givenZero, givenOne, length, into) -> {
      for (int i = 0; i < rules.length; i++) {
        reveal(into.past(), rules[i]);
        double miss = 0;
        double falseAlarm = 0;
        for (int count = 0; count < length; count++) {
          if (givenZero[count] > 0 || givenOne[count] > 0) {
            counts[0] = count;
            if (rules[i].decide(counts)) {
              falseAlarm += givenZero[count];
            } else {
              miss += givenOne[count];
            }
          }
        }
        into.misses[i] = miss;
        into.falseAlarms[i] = falseAlarm;
      }
    };
  }

  /** Brings a rule to the symbol that follows a past. */
  static void reveal(Past past, FusionRule rule) {
    rule.reset();
    for (int position = 0; position < past.length(); position++) {
      rule.reveal(past.bit(position), past.decisions(position));
    }
  }
}
