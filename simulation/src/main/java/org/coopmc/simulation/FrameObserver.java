package org.coopmc.simulation;

/**
 * Looks at simulated frames, to trace them.
 *
 * @see BatchExecutor#tracing
 * @since 0.1.0
 */
@FunctionalInterface
public interface FrameObserver {
  /** Takes a frame, which is valid only during the call. */
  void accept(Frame frame);
}
