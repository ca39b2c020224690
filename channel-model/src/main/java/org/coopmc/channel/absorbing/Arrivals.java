package org.coopmc.channel.absorbing;

import java.io.Serializable;

/** When one sphere absorbs a molecule that was released at time 0. Immutable. */
interface Arrivals extends Serializable {
  /** Returns the chance that it does so after one time and no later than another, in seconds. */
  double between(double from, double to);
}
