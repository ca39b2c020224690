package org.coopmc.simulation;

import java.util.List;
import java.util.concurrent.Future;
import org.coopmc.channel.Checks;
import org.coopmc.numerics.Workers;

/** See {@link BatchExecutor#threads}. */
final class ThreadExecutor implements BatchExecutor {
  private static final int MAX_THREADS = 4096;

  /** Long enough that waking the folding thread takes next to nothing from the workers. */
  private static final double SECONDS_PER_SUBMISSION = 0.01;

  private final int threads;
  private final Workers workers;

  ThreadExecutor(int threads) {
    this.threads = (int) Checks.between("threads", threads, 1, MAX_THREADS);
    workers = Workers.upTo(threads);
  }

  @Override
  public Future<List<Batch.Result>> submit(Experiment experiment, List<Batch> batches) {
    return workers.submit(() -> batches.stream().map(experiment::run).toList());
  }

  @Override
  public int depth() {
    return 3 * threads;
  }

  @Override
  public int submissionSize(double secondsEach, long wanted) {
    return (int) Math.min(SECONDS_PER_SUBMISSION / secondsEach, (double) wanted / depth()) + 1;
  }
}
