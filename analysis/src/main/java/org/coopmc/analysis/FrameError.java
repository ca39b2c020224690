package org.coopmc.analysis;

import java.util.List;

/**
 * The error probability of a frame.
 *
 * @param average over the positions; its notes speak for the whole result
 * @param byPosition at each position, from the first; the precision asked for is not promised here
 * @param sampledHistories how many histories were sampled; 0 if all were summed
 * @param capped whether sampling ended at its cap, short of the precision asked for
 * @see Analysis#frameError
 * @since 0.1.0
 */
public record FrameError(
    ErrorProbability average,
    List<ErrorProbability> byPosition,
    long sampledHistories,
    boolean capped) {
  /** Copies the list. */
  public FrameError {
    byPosition = List.copyOf(byPosition);
  }

  /** Tells whether nothing was sampled or approximated, and nothing underflowed. */
  public boolean isExact() {
    return sampledHistories == 0 && average.notes().isEmpty();
  }
}
