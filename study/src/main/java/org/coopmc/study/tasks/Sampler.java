package org.coopmc.study.tasks;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.coopmc.simulation.BatchExecutor;
import org.coopmc.simulation.Experiment;
import org.coopmc.simulation.ImportanceSampling;
import org.coopmc.simulation.Simulation;
import org.coopmc.simulation.StopRule;

/** Runs experiments by whichever {@link SamplingMethod} their tallies belong to. */
public final class Sampler {
  private final BatchExecutor executor;
  private final int threads;

  /** Creates a sampler whose batches run on an executor, and whose pilots on so many threads. */
  public Sampler(BatchExecutor executor, int threads) {
    this.executor = executor;
    this.threads = threads;
  }

  /**
   * Goes on with an experiment until the rule or an interrupt ends it.
   *
   * @param start a tally for each trial, all of one method
   * @param listener takes the tallies so far, and a guess at the share of the run that is behind
   */
  public List<TrialState> resume(
      Experiment experiment,
      StopRule rule,
      List<TrialTally> start,
      ObjDoubleConsumer<List<TrialTally>> listener) {
    return switch (start.get(0).method()) {
      case PLAIN ->
          new Simulation(executor)
                  .resume(
                      experiment,
                      rule,
                      start.stream().map(tally -> ((TrialTally.Plain) tally).counts()).toList(),
                      (counts, done) ->
                          listener.accept(
                              counts.stream().<TrialTally>map(TrialTally.Plain::new).toList(),
                              done))
                  .stream()
                  .map(end -> new TrialState(new TrialTally.Plain(end.tally()), end.stopped()))
                  .toList();
      case IMPORTANCE ->
          new ImportanceSampling(executor, threads)
                  .resume(
                      experiment,
                      rule,
                      start.stream().map(tally -> ((TrialTally.Weighted) tally).scores()).toList(),
                      (scores, done) ->
                          listener.accept(
                              scores.stream().<TrialTally>map(TrialTally.Weighted::new).toList(),
                              done))
                  .stream()
                  .map(end -> new TrialState(new TrialTally.Weighted(end.tally()), end.stopped()))
                  .toList();
    };
  }
}
