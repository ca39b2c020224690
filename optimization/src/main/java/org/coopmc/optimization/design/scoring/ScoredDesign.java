package org.coopmc.optimization.design.scoring;

import java.util.Comparator;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;

/** A design on a channel, with its error on the histories that a search compares by. */
public record ScoredDesign(Channel channel, Design design, double error) {
  public static final Comparator<ScoredDesign> BEST_FIRST =
      Comparator.comparingDouble(ScoredDesign::error);

  /** The relative accuracy of an evaluation. */
  public static final double NOISE = 1e-9;

  /** Tells whether this is better than another by more than that. */
  public boolean beats(ScoredDesign other) {
    return error < other.error * (1 - NOISE);
  }

  /** Returns the other only if it is better. */
  public ScoredDesign or(ScoredDesign other) {
    return other.beats(this) ? other : this;
  }
}
