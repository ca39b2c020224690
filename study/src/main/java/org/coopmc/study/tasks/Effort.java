package org.coopmc.study.tasks;

import org.coopmc.channel.Channel;
import org.coopmc.simulation.Engine;
import org.coopmc.simulation.StopRule;
import org.jspecify.annotations.Nullable;

/**
 * How to simulate, and for how long.
 *
 * @param engine the engine
 * @param minErrors the errors to stop at; 0 to run all the frames
 * @param maxFrames the frames to stop at anyway; null for the default cap
 */
public record Effort(Engine engine, long minErrors, @Nullable Long maxFrames) {
  /** Enough for a standard error near 5%. */
  public static final long DEFAULT_ERRORS = 400;

  /** The default cap is in symbols, so that long frames do not multiply it. */
  private static final long DEFAULT_SYMBOLS = 4_000_000;

  /** Refuses a channel that the engine cannot simulate, before any time is spent on it. */
  public void check(Channel channel) {
    engine.prepare(channel);
  }

  /** Returns the stop rule on a channel. */
  public StopRule stopRule(Channel channel) {
    return new StopRule(
        minErrors, maxFrames != null ? maxFrames : DEFAULT_SYMBOLS / channel.symbols());
  }
}
