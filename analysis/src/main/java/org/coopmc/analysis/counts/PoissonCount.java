package org.coopmc.analysis.counts;

import org.coopmc.numerics.PoissonTails;
import org.coopmc.numerics.Tails;

/** A Poisson count. Its tails have full relative accuracy, whatever the floor. */
public record PoissonCount(double mean) implements Count {
  @Override
  public Tails tails(long threshold, Floor floor) {
    PoissonTails tails = new PoissonTails();
    tails.set(threshold, mean);
    return tails;
  }

  @Override
  public MassBand masses(Floor floor) {
    return MassBand.fromMode((long) mean, n -> mean / (double) (n + 1), floor.value());
  }
}
