package org.coopmc.simulation;

import java.util.Collections;
import java.util.List;

/**
 * Runs experiments until a stop rule is met, in constant memory.
 *
 * <p>The executor works ahead, but batches are folded in order and the rule is applied after each,
 * so the result is that of running them one by one. Each trial stops on its own errors, except that
 * trials differing only in history stop together, so that they are compared on the same counts.
 *
 * <p>If the calling thread is interrupted, a run returns what it has counted, marked {@link
 * Outcome.Stopped#INTERRUPTED}, and leaves the interrupt status set.
 *
 * @see ImportanceSampling
 * @since 0.1.0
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
   * Goes on with an experiment. Under the same rule, the outcomes are as if it had never paused.
   * The rule may also ask for more, and trials may have been added: each goes on from its own next
   * frame, so that none is counted twice.
   *
   * @param start for each trial, a tally from a listener or an outcome, or an empty one to begin
   */
  public List<Outcome> resume(
      Experiment experiment, StopRule rule, List<ErrorTally> start, Listener listener) {
    List<Trial> trials = experiment.trials();
    PlainScoreboard board = new PlainScoreboard(trials, rule, start);
    new BatchLoop(executor, experiment, board)
        .run(() -> listener.advanced(board.tallies(), board.done()));
    return board
        .trials()
        .mapToObj(i -> new Outcome(trials.get(i), board.tally(i), board.stopped(i)))
        .toList();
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

  private static final class PlainScoreboard extends Scoreboard<ErrorTally> {
    /** For each trial, those that differ at most in history. They stop together. */
    private final int[][] companions;

    PlainScoreboard(List<Trial> trials, StopRule rule, List<ErrorTally> start) {
      super(trials, rule, start);
      companions =
          trials.stream()
              .map(trial -> trials().filter(i -> sameButHistory(trial, trials.get(i))).toArray())
              .toArray(int[][]::new);
    }

    @Override
    long frames(int trial) {
      return tally(trial).frames();
    }

    @Override
    long errors(int trial) {
      long fewest = Long.MAX_VALUE;
      for (int companion : companions[trial]) {
        fewest = Math.min(fewest, tally(companion).errors());
      }
      return fewest;
    }

    @Override
    ErrorTally plus(ErrorTally tally, ErrorTally next) {
      return tally.plus(next);
    }

    private static boolean sameButHistory(Trial a, Trial b) {
      return a.detector().equals(b.detector()) && a.design().equals(b.design());
    }
  }
}
