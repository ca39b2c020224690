package org.coopmc.optimization.solver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Applies a function to a list on several threads, the caller's included, keeping the order. */
public final class Workers implements AutoCloseable {
  private final int threads;
  private final ExecutorService pool = Executors.newCachedThreadPool(Workers::daemon);

  /** Starts no thread until one is needed. */
  public Workers(int threads) {
    this.threads = threads;
  }

  /** Throws {@link CancellationException} if the current thread has been interrupted. */
  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the optimisation was interrupted");
    }
  }

  /** Returns the function's value for each item. */
  public <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> function) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    AtomicInteger next = new AtomicInteger();
    Runnable drain =
        () -> {
          for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
            checkInterrupt();
            results.set(i, function.apply(items.get(i)));
          }
        };
    List<Future<?>> others = new ArrayList<>();
    for (int t = 1; t < Math.min(threads, items.size()); t++) {
      others.add(pool.submit(drain));
    }
    drain.run();
    others.forEach(Workers::await);
    return IntStream.range(0, items.size()).mapToObj(results::get).toList();
  }

  /** Interrupts whatever is still running. */
  @Override
  public void close() {
    pool.shutdownNow();
  }

  private static void await(Future<?> task) {
    try {
      task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      checkInterrupt();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "optimizer");
    thread.setDaemon(true);
    return thread;
  }
}
