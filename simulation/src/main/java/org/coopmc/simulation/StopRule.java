package org.coopmc.simulation;

import java.util.Optional;
import org.coopmc.channel.Checks;

/**
 * When a trial has run long enough. Errors are looked at after each batch, in order, so a trial
 * stops at the same frame however its batches were run.
 *
 * @param minErrors the errors that end it, once it has run 30 frames; 0 to run all the frames
 * @param maxFrames the frames that end it anyway
 * @since 0.1.0
 */
public record StopRule(long minErrors, long maxFrames) {
  /** The interval comes from the scatter between frames, which fewer would not show. */
  private static final long MIN_FRAMES = 30;

  /** Checks that at least one frame will run. */
  public StopRule {
    Checks.between("the errors to stop at", minErrors, 0, Long.MAX_VALUE);
    Checks.between("the number of frames", maxFrames, 1, Long.MAX_VALUE);
  }

  /** Returns the rule that runs exactly so many frames. */
  public static StopRule frames(long frames) {
    return new StopRule(0, frames);
  }

  Optional<Outcome.Stopped> verdict(long frames, long errors) {
    if (minErrors > 0 && errors >= minErrors && frames >= Math.min(MIN_FRAMES, maxFrames)) {
      return Optional.of(Outcome.Stopped.ERRORS);
    }
    if (frames >= maxFrames) {
      return Optional.of(minErrors > 0 ? Outcome.Stopped.MAX_FRAMES : Outcome.Stopped.FRAMES);
    }
    return Optional.empty();
  }

  /** Returns a guess at the frames needed in all, at the error rate so far. */
  double expectedFrames(long frames, long errors) {
    double forErrors = ((double) frames + 1) * (double) minErrors / ((double) errors + 1);
    return minErrors == 0
        ? (double) maxFrames
        : Math.min((double) maxFrames, Math.max(MIN_FRAMES, forErrors));
  }
}
