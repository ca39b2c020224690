package org.coopmc.optimization.design.scoring;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;

/**
 * Turns a search's stages and evaluations into a share from 0 to 1 that never falls. One thread
 * starts the stages, and any thread may count an evaluation.
 */
public final class SearchProgress {
  private static final int REPORTS_PER_STAGE = 50;

  private final DoubleConsumer listener;
  private final AtomicLong evaluations = new AtomicLong();
  private volatile Stage stage = new Stage(0, 0, 1);
  private double reported = -1;

  private record Stage(double from, double to, long evaluations) {}

  public SearchProgress(DoubleConsumer listener) {
    this.listener = listener;
  }

  /** Ends the current stage, and starts one that reaches a share in about so many evaluations. */
  public void startStage(double share, double expectedEvaluations) {
    stage = new Stage(stage.to, share, (long) Math.max(1, expectedEvaluations));
    evaluations.set(0);
    report(stage.from);
  }

  public void finish() {
    report(1);
  }

  void countEvaluation() {
    Stage current = stage;
    long done = evaluations.incrementAndGet();
    if (done < current.evaluations && done % (1 + current.evaluations / REPORTS_PER_STAGE) == 0) {
      report(
          current.from
              + (current.to - current.from) * (double) done / (double) current.evaluations);
    }
  }

  private synchronized void report(double share) {
    if (share > reported) {
      reported = share;
      listener.accept(share);
    }
  }
}
