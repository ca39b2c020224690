package org.coopmc.numerics;

/**
 * The chances that a Poisson count reaches a threshold and that it does not, each to full relative
 * accuracy, from one evaluation. Mutable, so that hot loops can reuse it.
 *
 * @see PoissonLaw
 * @since 0.2.0
 */
public final class PoissonTails implements Tails {
  /** Above this a probability has all its digits, so its logarithm can be taken directly. */
  private static final double NORMAL = 1e-290;

  private long threshold;
  private double mean;
  private double atLeast = 1;
  private double below;

  /** Creates the tails of a threshold of zero, which every count reaches. */
  public PoissonTails() {}

  /** Moves to another threshold and mean. */
  public void set(long newThreshold, double newMean) {
    threshold = newThreshold;
    mean = newMean;
    if (mean < (double) threshold) {
      atLeast = PoissonLaw.atLeast(threshold, mean);
      below = 1 - atLeast;
    } else {
      below = PoissonLaw.below(threshold, mean);
      atLeast = 1 - below;
    }
  }

  @Override
  public double atLeast() {
    return atLeast;
  }

  @Override
  public double below() {
    return below;
  }

  /** Returns ln Pr(count ≥ threshold), also where the probability underflows. */
  public double logAtLeast() {
    return atLeast > NORMAL ? Math.log(atLeast) : PoissonLaw.logAtLeast(threshold, mean);
  }

  /** Returns ln Pr(count &lt; threshold), also where the probability underflows. */
  public double logBelow() {
    return below > NORMAL ? Math.log(below) : PoissonLaw.logBelow(threshold, mean);
  }
}
