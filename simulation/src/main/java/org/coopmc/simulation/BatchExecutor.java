package org.coopmc.simulation;

import java.util.List;
import java.util.concurrent.Future;

/**
 * Somewhere to run batches: threads, or a cluster. It decides the speed, never the result.
 *
 * @see Simulation
 * @since 0.1.0
 */
public interface BatchExecutor extends AutoCloseable {
  /** Returns an executor with so many threads of this process. */
  static BatchExecutor threads(int threads) {
    return new ThreadExecutor(threads);
  }

  /**
   * Returns an executor that runs on the caller's thread and shows it every frame, in order. It
   * takes experiments with one trial.
   */
  static BatchExecutor tracing(FrameObserver observer) {
    return new TracingExecutor(observer);
  }

  /**
   * Starts {@link Experiment#run} on each batch. Work that turns out not to be needed is cancelled.
   *
   * @return the batches' results, in their order
   */
  Future<List<Batch.Result>> submit(Experiment experiment, List<Batch> batches);

  /** Returns how many submissions to keep under way. */
  int depth();

  /**
   * Returns how many batches to put in the next submission.
   *
   * @param secondsEach how long a batch took lately; infinite before the first
   * @param wanted a guess at how many more are needed, at least 1
   */
  default int submissionSize(double secondsEach, long wanted) {
    return 1;
  }

  /** Releases the threads or the cluster. */
  @Override
  default void close() {}
}
