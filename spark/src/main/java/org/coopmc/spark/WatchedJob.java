package org.coopmc.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.coopmc.simulation.Batch;

/** A job's results. Waiting for them fails once the cluster has long had no executor. */
final class WatchedJob implements Future<List<Batch.Result>> {
  private final Future<List<byte[]>> job;
  private final BooleanSupplier hasExecutors;
  private final Duration patience;

  WatchedJob(Future<List<byte[]>> job, BooleanSupplier hasExecutors, Duration patience) {
    this.job = job;
    this.hasExecutors = hasExecutors;
    this.patience = patience;
  }

  @Override
  public List<Batch.Result> get() throws InterruptedException, ExecutionException {
    long secondsAlone = 0;
    while (secondsAlone < Math.max(1, patience.toSeconds())) {
      try {
        return get(1, TimeUnit.SECONDS);
      } catch (TimeoutException stillRunning) {
        secondsAlone = hasExecutors.getAsBoolean() ? 0 : secondsAlone + 1;
      }
    }
    String message =
        "the Spark cluster has had no executor for %s s; check its master and workers, or set %s"
            .formatted(secondsAlone, SparkExecutor.PATIENCE);
    throw new ExecutionException(new UncheckedIOException(new IOException(message)));
  }

  @Override
  public List<Batch.Result> get(long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    return job.get(timeout, unit).stream()
        .map(bytes -> Parcel.unpack(bytes, Batch.Result.class))
        .toList();
  }

  @Override
  public boolean cancel(boolean interrupt) {
    return job.cancel(interrupt);
  }

  @Override
  public boolean isCancelled() {
    return job.isCancelled();
  }

  @Override
  public boolean isDone() {
    return job.isDone();
  }
}
