package org.coopmc.simulation.particle;

/**
 * Binomial variates for one probability below 1 and any number of trials, by inversion. A draw
 * costs a few multiplications for each success, and nothing is set up for the number of trials.
 */
final class Binomial {
  /** Keeps the chance of no successes, e^−this at least, far from underflow. */
  private static final double LARGEST_EXPONENT = 200;

  private final double hazard;
  private final double odds;
  private final long mostTrials;

  Binomial(double probability) {
    hazard = -Math.log1p(-probability);
    odds = probability / (1 - probability);
    mostTrials = (long) (LARGEST_EXPONENT / hazard);
  }

  /** Returns the most trials for one draw. More are split among several. */
  long mostTrials() {
    return mostTrials;
  }

  int draw(long trials, Variates random) {
    double none = Math.exp(-hazard * (double) trials);
    while (true) {
      double level = random.uniform();
      double mass = none;
      for (int successes = 0; mass > 0; successes++) {
        level -= mass;
        if (level < 0) {
          return successes;
        }
        mass *= odds * (double) (trials - successes) / (successes + 1);
      }
      // Rounding left the masses just short of the level.
    }
  }
}
