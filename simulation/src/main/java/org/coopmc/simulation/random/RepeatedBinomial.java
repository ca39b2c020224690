package org.coopmc.simulation.random;

/**
 * Binomial variates for one probability, and a number of trials that seldom changes. It remembers
 * the distribution function for the latest number, which saves time and changes no draw. Not
 * thread-safe.
 */
public final class RepeatedBinomial {
  /** Above this mean, rejection is quicker than a search from 0. */
  private static final double SEARCHED = 64;

  /** No mean that is searched passes this count with a chance above 1e-70. */
  private static final int LARGEST = 256;

  private final double probability;
  private final double hazard;
  private final double[] atMost = new double[LARGEST + 1];
  private long trials = -1;

  /** The last count whose entry is filled in, and its chance. */
  private int known;

  private double mass;

  public RepeatedBinomial(double probability) {
    this.probability = probability;
    hazard = -Math.log1p(-probability);
  }

  public long draw(long newTrials, Variates random) {
    if (probability > 0.5 || (double) newTrials * probability > SEARCHED) {
      return random.binomial(newTrials, probability);
    }
    if (newTrials != trials) {
      trials = newTrials;
      known = 0;
      mass = Math.exp(-hazard * (double) trials);
      atMost[0] = mass;
    }
    double level = random.uniform();
    while (level >= atMost[known]) {
      if (known == LARGEST) {
        // Rounding left the masses just short of the level.
        level = random.uniform();
      } else {
        mass *= probability * (double) (trials - known) / ((1 - probability) * (known + 1));
        atMost[known + 1] = atMost[known] + mass;
        known++;
      }
    }
    int count = 0;
    while (level >= atMost[count]) {
      count++;
    }
    return count;
  }
}
