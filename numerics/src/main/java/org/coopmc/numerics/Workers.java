package org.coopmc.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A share of the process's one thread pool. The pool's threads are daemons that start on demand and
 * end when idle, so there is nothing to close. Thread-safe.
 *
 * @since 0.2.0
 */
public final class Workers {
  private static final ExecutorService POOL = Executors.newCachedThreadPool(Workers::daemon);

  private final int threads;
  private final Semaphore running;

  private Workers(int threads) {
    this.threads = threads;
    running = new Semaphore(threads, true);
  }

  /** Returns workers that keep at most so many threads busy, at least one. */
  public static Workers upTo(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, but is " + threads);
    }
    return new Workers(threads);
  }

  /**
   * Returns the results of tasks 0 to count − 1, in order. The calling thread takes part, so a task
   * may call this in turn. A failure or an interrupt stops the tasks that remain.
   *
   * @throws CancellationException if the calling thread is interrupted
   */
  public <R> List<R> map(int count, IntFunction<? extends R> task) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    Runnable drain =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              Interrupts.check();
              results.set(i, task.apply(i));
            }
          } finally {
            next.set(count);
          }
        };
    List<Future<?>> others = new ArrayList<>();
    try {
      for (int t = 1; t < Math.min(threads, count); t++) {
        others.add(POOL.submit(drain));
      }
      drain.run();
      others.forEach(Workers::await);
    } finally {
      others.forEach(other -> other.cancel(true));
    }
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  /** Returns a function's value for each item, as {@link #map(int, IntFunction)} does. */
  public <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> function) {
    return map(items.size(), i -> function.apply(items.get(i)));
  }

  /** Runs a task in the background, once fewer than the limit of such tasks are running. */
  public <R> Future<R> submit(Callable<R> task) {
    FutureTask<R> future =
        new FutureTask<>(
            () -> {
              running.acquire();
              try {
                return task.call();
              } finally {
                running.release();
              }
            });
    POOL.execute(future);
    return future;
  }

  /**
   * Waits for a task, and returns its result or throws what it threw.
   *
   * @throws CancellationException if this thread is interrupted, whose status then stays set
   */
  public static <R> R await(Future<R> task) {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException("a task failed: " + e.getMessage(), e);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "coopmc-worker");
    thread.setDaemon(true);
    return thread;
  }
}
