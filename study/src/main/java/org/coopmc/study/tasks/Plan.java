package org.coopmc.study.tasks;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.History;
import org.coopmc.simulation.Engine;
import org.coopmc.simulation.Outcome;
import org.coopmc.simulation.Trial;
import org.coopmc.study.results.Result;
import org.coopmc.study.results.ResultFields;

/**
 * A detector with every threshold chosen.
 *
 * @param detector the detector
 * @param design its design, in numbers
 * @param notes what its results must say about how thresholds were chosen
 */
public record Plan(Detector detector, Design design, List<String> notes) {
  /** Copies the list. */
  public Plan {
    notes = List.copyOf(notes);
  }

  /** Returns this plan with more notes. */
  public Plan noting(List<String> more) {
    return new Plan(
        detector, design, Stream.concat(notes.stream(), more.stream()).distinct().toList());
  }

  /** Returns the trial that simulates this plan. */
  public Trial trial(History history) {
    return new Trial(detector, design, history);
  }

  /** Returns the result of such a trial. */
  public Result simulated(Channel channel, Engine engine, Outcome outcome) {
    History history = outcome.trial().history();
    return new Result(
        Map.of(),
        detector.name(),
        history,
        engine.name(),
        Result.Estimate.of(outcome.tally()),
        Result.Settings.of(channel, detector, design),
        new Result.Effort(
            outcome.tally().frames(),
            outcome.tally().errors(),
            ResultFields.word(outcome.stopped())),
        noting(detector.approximations(channel, design, history)).notes(),
        Map.of());
  }

  /** Returns the result of analysing this plan. */
  public Result analysed(Channel channel, Result.Estimate estimate, List<String> remarks) {
    return new Result(
        Map.of(),
        detector.name(),
        History.GENIE,
        Result.ANALYSIS,
        estimate,
        Result.Settings.of(channel, detector, design),
        null,
        noting(remarks).notes(),
        Map.of());
  }
}
