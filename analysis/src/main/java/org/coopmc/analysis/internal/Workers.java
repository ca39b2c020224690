package org.coopmc.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs independent tasks on daemon threads, and returns their results in order. */
final class Workers {
  private Workers() {}

  /** Returns the results of tasks 0 to count − 1. An interrupt cancels them all. */
  static <T> List<T> map(int threads, int count, IntFunction<T> task) {
    if (Math.min(threads, count) <= 1) {
      return IntStream.range(0, count).mapToObj(task).toList();
    }
    List<Callable<T>> calls =
        IntStream.range(0, count).<Callable<T>>mapToObj(i -> () -> task.apply(i)).toList();
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, count), Workers::daemon);
    try {
      List<T> results = new ArrayList<>();
      for (Future<T> future : pool.invokeAll(calls)) {
        results.add(future.get());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw cancelled();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }

  /** Throws {@link CancellationException} if this thread was interrupted. */
  static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw cancelled();
    }
  }

  private static CancellationException cancelled() {
    return new CancellationException("the analysis was interrupted");
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "coopmc-analysis");
    thread.setDaemon(true);
    return thread;
  }
}
