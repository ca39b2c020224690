package org.coopmc.analysis.thresholds;

import java.util.function.DoubleConsumer;

/**
 * Turns the passes of a threshold search into a share of its work. How many stages and passes there
 * will be is not known, so each takes a fixed part of what remains. Thread-safe.
 */
final class RaceProgress {
  private static final double LEFT_AFTER_STAGE = 0.55;

  private final DoubleConsumer listener;
  private final int usualPasses;
  private double stageStart;
  private double stageEnd;
  private int passes;

  RaceProgress(DoubleConsumer listener, int usualPasses) {
    this.listener = listener;
    this.usualPasses = usualPasses;
  }

  /** Starts a stage, which takes all that remains if it is known to be the last. */
  synchronized void startStage(boolean last) {
    stageStart = stageEnd;
    stageEnd = last ? 1 : 1 - LEFT_AFTER_STAGE * (1 - stageStart);
    passes = 0;
  }

  /** Counts one pass over the stage's histories. */
  synchronized void passDone() {
    passes++;
    listener.accept(stageStart + (stageEnd - stageStart) * passes / (passes + usualPasses / 2.0));
  }
}
