package org.coopmc.simulation.importance.pilot;

/** Judges importance weights. */
final class Weights {
  private Weights() {}

  /** Returns how many equal weights would be as informative as some whose largest is near 1. */
  static double effective(double[] weights) {
    double sum = 0;
    double squares = 0;
    for (double weight : weights) {
      sum += weight;
      squares += weight * weight;
    }
    return squares > 0 ? sum * sum / squares : 0;
  }
}
