package org.coopmc.study.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.coopmc.channel.Channel;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.detectors.Detector;
import org.coopmc.numerics.Interrupts;
import org.coopmc.simulation.ErrorTally;
import org.coopmc.simulation.Experiment;
import org.coopmc.simulation.Outcome;
import org.coopmc.simulation.Simulation;
import org.coopmc.simulation.Trial;
import org.coopmc.study.results.Result;
import org.coopmc.study.scenario.Scenario;
import org.coopmc.study.tasks.Analyst;
import org.coopmc.study.tasks.Plan;
import org.coopmc.study.tasks.Planner;
import org.coopmc.study.tasks.Request;

/** One point of a study: thresholds, analysis and simulation, going on from whatever was saved. */
final class PointRun {
  private static final Duration BETWEEN_SAVES = Duration.ofSeconds(1);

  private final Request request;
  private final StudyOptions options;
  private final StudyFolder folder;
  private final String name;
  private final Scenario scenario;
  private long lastSave = System.nanoTime();

  /** Creates the run of a point whose progress is stored under the given name. */
  PointRun(
      Request request, StudyOptions options, StudyFolder folder, String name, Scenario scenario) {
    this.request = request;
    this.options = options;
    this.folder = folder;
    this.name = name;
    this.scenario = scenario;
  }

  /**
   * Returns, for each detector, its analysis and then its simulations.
   *
   * @param index the point's place in its sweep, which fixes its random numbers
   * @throws CancellationException if interrupted, once progress is saved
   */
  List<Result> run(long index, List<Detector> detectors, DoubleConsumer progress)
      throws IOException {
    Optional<PointState> saved = load(detectors);
    if (saved.isEmpty()) {
      progress.accept(0);
    }
    PointState start = saved.isPresent() ? saved.get() : begin(detectors);
    List<Trial> trials =
        start.entries().stream()
            .flatMap(entry -> options.histories().stream().map(entry.plan()::trial))
            .toList();
    Channel channel = scenario.channel();
    Experiment experiment =
        Experiment.of(channel, options.effort().engine(), trials, request.seed()).atPoint(index);
    List<Outcome> outcomes =
        new Simulation(options.executor())
            .resume(
                experiment,
                options.effort().stopRule(channel),
                start.tallies(),
                (tallies, done) -> {
                  progress.accept(done);
                  saveIfDue(new PointState(start.entries(), tallies));
                });
    PointState end =
        new PointState(start.entries(), outcomes.stream().map(Outcome::tally).toList());
    if (saved.isEmpty() || !end.tallies().equals(start.tallies())) {
      folder.save(name, end.toJson());
    }
    Interrupts.check();
    return results(end, outcomes.iterator());
  }

  private Optional<PointState> load(List<Detector> detectors) throws IOException {
    Optional<JsonNode> json = folder.load(name);
    try {
      return json.map(saved -> PointState.fromJson(saved, detectors, scenario.design()));
    } catch (IllegalArgumentException e) {
      throw folder.damaged(name, e);
    }
  }

  private PointState begin(List<Detector> detectors) {
    Planner planner = new Planner(request.threads());
    Analyst analyst = new Analyst(options.precision(), request.seed(), request.threads());
    List<PointState.Entry> entries = new ArrayList<>();
    for (Detector detector : detectors) {
      Plan plan = planner.plan(scenario, detector);
      try {
        Result analysis = analyst.frameError(scenario.channel(), plan);
        entries.add(new PointState.Entry(plan, analysis.estimate(), analysis.notes()));
      } catch (InvalidInputException e) {
        Plan noted = plan.noting(List.of("not analysed: " + e.getMessage()));
        entries.add(new PointState.Entry(noted, null, List.of()));
      }
    }
    int trials = detectors.size() * options.histories().size();
    PointState state = new PointState(entries, Collections.nCopies(trials, ErrorTally.EMPTY));
    saveIfDue(state);
    return state;
  }

  private void saveIfDue(PointState state) {
    if (System.nanoTime() - lastSave >= BETWEEN_SAVES.toNanos()) {
      try {
        folder.save(name, state.toJson());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      lastSave = System.nanoTime();
    }
  }

  private List<Result> results(PointState state, Iterator<Outcome> outcomes) {
    Channel channel = scenario.channel();
    List<Result> results = new ArrayList<>();
    for (PointState.Entry entry : state.entries()) {
      Result.Estimate analysis = entry.analysis();
      if (analysis != null) {
        results.add(entry.plan().analysed(channel, analysis, entry.remarks()));
      }
      for (int i = 0; i < options.histories().size(); i++) {
        results.add(entry.plan().simulated(channel, options.effort().engine(), outcomes.next()));
      }
    }
    return results;
  }
}
