package org.coopmc.analysis.counts;

import java.util.function.LongToDoubleFunction;
import org.coopmc.analysis.history.DecodedPast;
import org.coopmc.analysis.history.Past;
import org.coopmc.detectors.likelihood.AmplifiedSum;
import org.coopmc.detectors.likelihood.AmplifyingLink;
import org.coopmc.detectors.likelihood.BitHistory;
import org.coopmc.detectors.likelihood.DecodedSum;
import org.coopmc.detectors.likelihood.DecodingLink;

/**
 * The count of all relays' molecules in the Poisson model, from the likelihoods that the detectors
 * use. Not thread-safe.
 */
public final class PoissonTotal implements TotalLaw {
  @FunctionalInterface
  private interface Masses {
    void write(double[] givenZero, double[] givenOne, int length, double floor);
  }

  private final Masses masses;
  private final LongToDoubleFunction logRatio;
  private final CountRange range;
  private final int[] lengths = new int[Floor.LEVELS];

  private PoissonTotal(Masses masses, LongToDoubleFunction logRatio, CountRange range) {
    this.masses = masses;
    this.logRatio = logRatio;
    this.range = range;
  }

  /** Returns the total from decoding relays. */
  public static PoissonTotal decoded(DecodingLink link, DecodedPast past, CountRange range) {
    DecodedSum sum = new DecodedSum(link, past.present());
    return new PoissonTotal(sum::masses, sum::logLikelihoodRatio, range);
  }

  /** Returns the total from amplifying relays. */
  public static PoissonTotal amplified(AmplifyingLink link, Past past, CountRange range) {
    BitHistory bits = link.newHistory();
    AmplifiedSum sum = new AmplifiedSum(link, bits);
    Masses masses =
        (givenZero, givenOne, length, floor) -> {
          bits.reset();
          for (int position = 0; position < past.length(); position++) {
            bits.push(past.bit(position));
          }
          sum.masses(givenZero, givenOne, length, floor);
        };
    return new PoissonTotal(masses, sum::logLikelihoodRatio, range);
  }

  @Override
  public void tabulate(Floor floor, MassesByBit into) {
    if (lengths[floor.level()] == 0) {
      lengths[floor.level()] = (int) range.reach(floor.value());
    }
    tabulate(lengths[floor.level()], floor.value(), into);
  }

  /** Writes the masses of so many counts. Terms below the floor may be left out. */
  public void tabulate(int counts, double floor, MassesByBit into) {
    into.resize(counts);
    masses.write(into.givenZero(), into.givenOne(), counts, floor);
  }

  /** Returns ln(L1/L0) of any count, however unlikely, for the history last tabulated. */
  public double logLikelihoodRatio(long count) {
    return logRatio.applyAsDouble(count);
  }
}
