package org.coopmc.analysis.symbol;

import java.util.function.IntPredicate;
import org.coopmc.analysis.counts.Floor;
import org.coopmc.analysis.counts.MassesByBit;
import org.coopmc.analysis.counts.PoissonTotal;
import org.coopmc.detectors.FusionRule;

/** The counts for which a detector with one molecule type decides "one". Not thread-safe. */
@FunctionalInterface
interface Region {
  /** Likelihoods whose ratio differs from the threshold by less than this share are a tie. */
  double TIE = 1e-13;

  /** Adds up the masses of the wrong decisions, into the misses and false alarms. */
  void weigh(MassesByBit masses, Floor floor, SymbolErrors into);

  /** Decides "one" where ln(L1/L0) reaches the threshold, when the masses are the likelihoods. */
  static Region byLikelihood(double logThreshold) {
    double ratio = Math.exp(logThreshold) * (1 - TIE);
    return (masses, floor, into) -> {
      double[] givenZero = masses.givenZero();
      double[] givenOne = masses.givenOne();
      double miss = 0;
      double falseAlarm = 0;
      for (int count = 0; count < masses.length(); count++) {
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

  /** Does the same when the counts follow another law than the detector assumes. */
  static Region byLikelihood(double logThreshold, PoissonTotal assumed) {
    double ratio = Math.exp(logThreshold) * (1 - TIE);
    MassesByBit likelihoods = new MassesByBit();
    return (masses, floor, into) -> {
      // A count that is merely rare can be all but impossible to the detector.
      double deepFloor = Math.max(Math.pow(floor.value(), 4), Floor.LOWEST.value());
      assumed.tabulate(masses.length(), deepFloor, likelihoods);
      double[] zero = likelihoods.givenZero();
      double[] one = likelihoods.givenOne();
      addWrongDecisions(
          masses,
          count ->
              Math.max(zero[count], one[count]) > 1e9 * deepFloor
                  ? one[count] >= ratio * zero[count]
                  : assumed.logLikelihoodRatio(count) >= logThreshold - TIE,
          into,
          0);
    };
  }

  /** Decides "one" from a threshold on. One pass serves all the thresholds, which must ascend. */
  static Region from(long[] thresholds) {
    return (masses, floor, into) -> {
      double sum = 0;
      int count = 0;
      for (int i = 0; i < thresholds.length; i++) {
        for (; count < masses.length() && count < thresholds[i]; count++) {
          sum += masses.givenOne()[count];
        }
        into.misses[i] = sum;
      }
      sum = 0;
      count = masses.length() - 1;
      for (int i = thresholds.length - 1; i >= 0; i--) {
        for (; count >= thresholds[i]; count--) {
          sum += masses.givenZero()[count];
        }
        into.falseAlarms[i] = sum;
      }
    };
  }

  /** Asks each rule, one for each fusion threshold, about every count that can occur. */
  static Region byAsking(FusionRule[] rules) {
    long[] counts = new long[1];
    return (masses, floor, into) -> {
      for (int i = 0; i < rules.length; i++) {
        FusionRule rule = rules[i];
        into.past().revealTo(rule);
        IntPredicate decidesOne =
            count -> {
              counts[0] = count;
              return rule.decide(counts);
            };
        addWrongDecisions(masses, decidesOne, into, i);
      }
    };
  }

  private static void addWrongDecisions(
      MassesByBit masses, IntPredicate decidesOne, SymbolErrors into, int threshold) {
    double[] givenZero = masses.givenZero();
    double[] givenOne = masses.givenOne();
    double miss = 0;
    double falseAlarm = 0;
    for (int count = 0; count < masses.length(); count++) {
      if (givenZero[count] > 0 || givenOne[count] > 0) {
        if (decidesOne.test(count)) {
          falseAlarm += givenZero[count];
        } else {
          miss += givenOne[count];
        }
      }
    }
    into.misses[threshold] = miss;
    into.falseAlarms[threshold] = falseAlarm;
  }
}
