package org.coopmc.optimization.design;

import java.util.Comparator;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;

/** A design on a channel, with its error on the histories that a search compares by. */
record Candidate(Channel channel, Design design, double error) {
  static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(Candidate::error);

  /** The relative accuracy of an evaluation. */
  static final double NOISE = 1e-9;

  /** Tells whether this is better than another by more than that. */
  boolean beats(Candidate other) {
    return error < other.error * (1 - NOISE);
  }

  /** Returns the other only if it is better. */
  Candidate or(Candidate other) {
    return other.beats(this) ? other : this;
  }
}
