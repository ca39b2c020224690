package org.coopmc.study.tasks;

import org.coopmc.simulation.ErrorTally;
import org.coopmc.simulation.WeightedTally;

/** How a simulation draws its frames. */
public enum SamplingMethod {
  /** From their true law. */
  PLAIN,

  /** From a law that makes errors common, each frame weighted to undo that. */
  IMPORTANCE;

  /** Returns the tally of a trial that has not begun. */
  public TrialTally nothingCounted() {
    return switch (this) {
      case PLAIN -> new TrialTally.Plain(ErrorTally.EMPTY);
      case IMPORTANCE -> new TrialTally.Weighted(WeightedTally.EMPTY);
    };
  }
}
