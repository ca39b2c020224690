package org.coopmc.optimization.design;

import java.util.Comparator;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;

/** A design on a channel, with its error on the histories that a search compares by. */
record Candidate(Channel channel, Design design, double error) {
  static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(Candidate::error);

  /** Tells whether this is better than another by more than rounding. */
  boolean beats(Candidate other) {
    return error < other.error * (1 - 1e-12);
  }

  /** Returns the other only if it is better. */
  Candidate or(Candidate other) {
    return other.beats(this) ? other : this;
  }
}
