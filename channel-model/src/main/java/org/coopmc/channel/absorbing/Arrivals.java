package org.coopmc.channel.absorbing;

import java.io.Serializable;

/** When one sphere absorbs a molecule that was released at time 0. Immutable. */
interface Arrivals extends Serializable {
  /** Returns the chance that it does so after one time and no later than another, in seconds. */
  double between(double from, double to);

  /** Returns the same for each of several windows of one length that follow each other. */
  default double[] inWindows(double from, double length, int windows) {
    double[] chances = new double[windows];
    for (int i = 0; i < windows; i++) {
      chances[i] = between(from + i * length, from + (i + 1) * length);
    }
    return chances;
  }
}
