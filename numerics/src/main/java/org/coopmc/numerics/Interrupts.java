package org.coopmc.numerics;

import java.util.concurrent.CancellationException;

/**
 * How long computations notice an interrupt, such as Ctrl-C. Looking costs one read from memory and
 * leaves the thread's interrupt status set.
 *
 * @since 0.2.0
 */
public final class Interrupts {
  private Interrupts() {}

  /** Tells whether this thread has been interrupted, for work that keeps its partial result. */
  public static boolean pending() {
    return Thread.currentThread().isInterrupted();
  }

  /**
   * Ends the computation if this thread has been interrupted.
   *
   * @throws CancellationException if it has
   */
  public static void check() {
    if (pending()) {
      throw new CancellationException("interrupted");
    }
  }
}
