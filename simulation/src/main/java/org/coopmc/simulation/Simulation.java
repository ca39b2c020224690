package org.coopmc.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.coopmc.numerics.Interrupts;

/**
 * Runs experiments until a stop rule is met, in constant memory.
 *
 * <p>The executor works ahead, but batches are folded in order and the rule is applied after each,
 * so the result is that of running them one by one. Each trial stops on its own errors, except that
 * trials differing only in history stop together, so that they are compared on the same counts.
 *
 * <p>If the calling thread is interrupted, a run returns what it has counted, marked {@link
 * Outcome.Stopped#INTERRUPTED}, and leaves the interrupt status set.
 */
public final class Simulation {
  private final BatchExecutor executor;

  /** Creates a simulation on an executor, which stays the caller's to close. */
  public Simulation(BatchExecutor executor) {
    this.executor = executor;
  }

  /** Runs an experiment from its first frame, and returns an outcome for each trial. */
  public List<Outcome> run(Experiment experiment, StopRule rule) {
    List<ErrorTally> start = Collections.nCopies(experiment.trials().size(), ErrorTally.EMPTY);
    return resume(experiment, rule, start, (tallies, done) -> {});
  }

  /**
   * Goes on with an experiment, to the same outcomes as if it had never paused.
   *
   * @param start tallies that a listener was given under the same rule, or empty ones to begin
   */
  public List<Outcome> resume(
      Experiment experiment, StopRule rule, List<ErrorTally> start, Listener listener) {
    Scoreboard board = new Scoreboard(experiment.trials(), rule, start);
    BatchSizes sizes = new BatchSizes(experiment.symbols());
    Deque<Future<List<Batch.Result>>> underWay = new ArrayDeque<>();
    long next = sizes.batchOf(board.frames());
    long end = sizes.batchOf(rule.maxFrames() - 1) + 1;
    double seconds = Double.POSITIVE_INFINITY;
    try {
      while (!board.running().isEmpty() && !Interrupts.pending()) {
        while (underWay.size() < executor.depth() && next < end) {
          long wanted = Math.max(1, sizes.batchOf((long) board.expectedFrames()) + 1 - next);
          long size = Math.min(end - next, Math.max(1, executor.submissionSize(seconds, wanted)));
          underWay.add(executor.submit(experiment, batches(sizes, next, size, rule, board)));
          next += size;
        }
        for (Batch.Result result : await(underWay.element())) {
          board.fold(result);
          seconds = result.seconds();
        }
        underWay.remove();
        listener.advanced(board.tallies(), (double) board.frames() / board.expectedFrames());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (CancellationException e) {
      if (!Interrupts.pending()) {
        throw e;
      }
    } finally {
      underWay.forEach(work -> work.cancel(true));
    }
    return board.outcomes();
  }

  private static List<Batch> batches(
      BatchSizes sizes, long first, long count, StopRule rule, Scoreboard board) {
    List<Batch> batches = new ArrayList<>();
    for (long number = first; number < first + count; number++) {
      long endFrame = Math.min(sizes.firstFrame(number + 1), rule.maxFrames());
      batches.add(new Batch(number, (int) (endFrame - sizes.firstFrame(number)), board.running()));
    }
    return batches;
  }

  private static List<Batch.Result> await(Future<List<Batch.Result>> work)
      throws InterruptedException {
    try {
      return work.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw new IllegalStateException("a batch failed: " + e.getMessage(), e);
    }
  }

  /** Follows a run, on the thread that started it. */
  @FunctionalInterface
  public interface Listener {
    /**
     * Takes the state after some more batches.
     *
     * @param tallies one for each trial; a run can be resumed from them
     * @param done a guess at the share of the run that is behind, up to 1
     */
    void advanced(List<ErrorTally> tallies, double done);
  }
}
