package org.coopmc.study.tasks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.History;
import org.coopmc.simulation.BatchExecutor;
import org.coopmc.simulation.ErrorTally;
import org.coopmc.simulation.Experiment;
import org.coopmc.simulation.Outcome;
import org.coopmc.simulation.Simulation;
import org.coopmc.simulation.Trial;
import org.coopmc.study.results.AtomicFile;
import org.coopmc.study.results.Result;
import org.coopmc.study.results.TraceWriter;
import org.coopmc.study.scenario.Scenario;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Simulates a scenario and prints its error rates; if interrupted, those counted so far. */
public final class SimulateTask {
  private static final Logger LOG = LoggerFactory.getLogger(SimulateTask.class);

  private final Request request;
  private final Effort effort;
  private final History history;

  /** Creates the task. */
  public SimulateTask(Request request, Effort effort, History history) {
    this.request = request;
    this.effort = effort;
    this.history = history;
  }

  /** Runs on an executor. */
  public void run(Scenario scenario, BatchExecutor executor) throws IOException {
    request.print(scenario, simulate(scenario, executor));
  }

  /** Runs one detector on this thread, and writes every symbol to a file. */
  public void trace(Scenario scenario, Path file) throws IOException {
    Request.requireOne("--trace", request.detectors());
    try (AtomicFile trace = AtomicFile.create(file)) {
      List<Result> results =
          simulate(scenario, BatchExecutor.tracing(new TraceWriter(trace.writer())));
      trace.commit();
      request.print(scenario, results);
    }
  }

  private List<Result> simulate(Scenario scenario, BatchExecutor executor) {
    request.warnAbout(scenario);
    Channel channel = scenario.channel();
    effort.check(channel);
    Planner planner = new Planner(request.threads());
    List<Plan> plans = request.detectors().stream().map(d -> planner.plan(scenario, d)).toList();
    List<Trial> trials = plans.stream().map(plan -> plan.trial(history)).toList();
    LOG.debug("simulating with {} under {}", effort.engine().name(), effort.stopRule(channel));
    List<Outcome> outcomes =
        new Simulation(executor)
            .resume(
                Experiment.of(channel, effort.engine(), trials, request.seed()),
                effort.stopRule(channel),
                Collections.nCopies(trials.size(), ErrorTally.EMPTY),
                (tallies, done) -> request.monitor().progress(done));
    if (outcomes.get(0).tally().frames() == 0) {
      throw new CancellationException();
    }
    return IntStream.range(0, plans.size())
        .mapToObj(i -> plans.get(i).simulated(channel, effort.engine(), outcomes.get(i)))
        .toList();
  }
}
