package org.coopmc.spark;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.simulation.Batch;
import org.coopmc.simulation.BatchExecutor;
import org.coopmc.simulation.Experiment;
import org.jspecify.annotations.Nullable;

/**
 * Runs batches as Spark jobs, on the master that {@code spark-submit} names.
 *
 * <p>An experiment is broadcast once, so each executor builds its tables once. A batch is a pure
 * function of its number, so Spark may run it again after losing a worker and nothing changes. The
 * driver folds the results and applies the stop rule, as a local run does.
 *
 * <p>The cluster is not contacted until there is a batch to run. Not thread-safe.
 */
public final class SparkExecutor implements BatchExecutor {
  /** Long beside the cost of scheduling a task, and short enough to lose little to a stop. */
  private static final double SECONDS_PER_TASK = 1;

  /** The setting for how long a cluster may be without executors before the command gives up. */
  static final String PATIENCE = "spark.coopmc.executorTimeout";

  /** Above the priority, 40, at which Spark stops itself when the process is told to end. */
  private static final int BEFORE_SPARK = 100;

  private static final Duration TIME_TO_SAVE = Duration.ofSeconds(20);

  private final CountDownLatch closed = new CountDownLatch(1);
  private Duration patience = Duration.ZERO;
  private @Nullable JavaSparkContext context;
  private @Nullable Shared shared;
  private int lastSize;

  /** Creates an executor; {@link java.util.ServiceLoader} calls this. */
  public SparkExecutor() {
    SparkLogs.showOurs();
  }

  @Override
  public Future<List<Batch.Result>> submit(Experiment experiment, List<Batch> batches) {
    BatchTask task = new BatchTask(share(experiment));
    lastSize = batches.size();
    List<byte[]> packed = batches.stream().map(Parcel::pack).toList();
    return new WatchedJob(
        context().parallelize(packed, Math.min(batches.size(), cores())).map(task).collectAsync(),
        this::hasExecutors,
        patience);
  }

  /** While one job's slowest task ends, the next jobs keep the other cores busy. */
  @Override
  public int depth() {
    return 3;
  }

  /** Jobs grow by doubling, since the first batches are small and say little of the error rate. */
  @Override
  public int submissionSize(double secondsEach, long wanted) {
    double affordable = Math.min(cores() * SECONDS_PER_TASK / secondsEach, 2.0 * lastSize);
    return Math.max(cores(), (int) Math.min(affordable, (double) wanted / depth()));
  }

  @Override
  public void close() {
    if (context != null) {
      // Stopping waits on Spark's own threads, which a pending interrupt would cut short.
      boolean interrupted = Thread.interrupted();
      SparkLogs.silenceSpark();
      context.close();
      closed.countDown();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** The driver is listed among the executors, and runs tasks only in local mode. */
  private boolean hasExecutors() {
    return context().isLocal() || context().sc().statusTracker().getExecutorInfos().length > 1;
  }

  /** On Ctrl-C, keeps Spark running until the command has saved its progress and closed this. */
  private void holdShutdown() {
    SparkLogs.silenceSpark();
    try {
      closed.await(TIME_TO_SAVE.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private int cores() {
    return context().defaultParallelism();
  }

  @SuppressWarnings("ReferenceEquality") // The same object is the same run.
  private Broadcast<byte[]> share(Experiment experiment) {
    if (shared == null || shared.experiment() != experiment) {
      if (shared != null) {
        shared.broadcast().unpersist(false);
      }
      shared = new Shared(experiment, context().broadcast(Parcel.pack(experiment)));
    }
    return shared.broadcast();
  }

  private JavaSparkContext context() {
    if (context == null) {
      SparkConf conf = new SparkConf();
      if (!conf.contains("spark.master")) {
        throw new InvalidInputException("no Spark master is set; start this jar with spark-submit");
      }
      MasterProbe.check(conf.get("spark.master"));
      // Spark logs every task unless told otherwise, which would bury the rows.
      conf.setIfMissing("spark.log.level", "WARN").setIfMissing("spark.app.name", "coopmc");
      patience = patience(conf);
      context = new JavaSparkContext(conf);
      SparkLogs.showOurs();
      ShutdownHookManager.get().addShutdownHook(this::holdShutdown, BEFORE_SPARK);
    }
    return context;
  }

  private static Duration patience(SparkConf conf) {
    try {
      return Duration.ofSeconds(conf.getTimeAsSeconds(PATIENCE, "2min"));
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          PATIENCE + " must be a time such as 90s or 10min, but is " + conf.get(PATIENCE), e);
    }
  }

  private record Shared(Experiment experiment, Broadcast<byte[]> broadcast) {}
}
