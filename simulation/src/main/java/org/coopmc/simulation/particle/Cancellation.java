package org.coopmc.simulation.particle;

import java.util.concurrent.CancellationException;

/** Lets an interrupt end a release, which can hold a billion molecules. */
final class Cancellation {
  private Cancellation() {}

  /** Throws if this thread has been interrupted. Costs one read from memory. */
  static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the simulation was interrupted");
    }
  }
}
