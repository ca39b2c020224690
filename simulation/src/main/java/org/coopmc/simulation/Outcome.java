package org.coopmc.simulation;

/**
 * How a trial ended.
 *
 * @param trial what was simulated
 * @param tally what was counted
 * @param stopped why it ended
 * @since 0.1.0
 */
public record Outcome(Trial trial, ErrorTally tally, Stopped stopped) {
  /** Why a trial ended. */
  public enum Stopped {
    /** It ran the exact number of frames asked for. */
    FRAMES,

    /** It saw enough errors. */
    ERRORS,

    /** It reached the cap on frames before it saw enough errors. */
    MAX_FRAMES,

    /** The thread was interrupted. */
    INTERRUPTED
  }
}
