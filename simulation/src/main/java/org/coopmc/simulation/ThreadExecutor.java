package org.coopmc.simulation;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.coopmc.channel.Checks;

/** See {@link BatchExecutor#threads}. */
final class ThreadExecutor implements BatchExecutor {
  private static final int MAX_THREADS = 4096;

  /** Long enough that waking the folding thread takes next to nothing from the workers. */
  private static final double SECONDS_PER_SUBMISSION = 0.01;

  private final int threads;
  private final ExecutorService pool;

  ThreadExecutor(int threads) {
    this.threads = (int) Checks.between("threads", threads, 1, MAX_THREADS);
    pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(task, "coopmc-batches");
              thread.setDaemon(true);
              return thread;
            });
  }

  @Override
  public Future<List<Batch.Result>> submit(Experiment experiment, List<Batch> batches) {
    return pool.submit(() -> batches.stream().map(experiment::run).toList());
  }

  @Override
  public int depth() {
    return 3 * threads;
  }

  @Override
  public int submissionSize(double secondsEach, long wanted) {
    return (int) Math.min(SECONDS_PER_SUBMISSION / secondsEach, (double) wanted / depth()) + 1;
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
