package org.coopmc.simulation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coopmc.channel.InvalidInputException;

/** The tallies of a run, folded batch by batch, and which trials the stop rule still lets run. */
final class Scoreboard {
  private final List<Trial> trials;
  private final StopRule rule;
  private final ErrorTally[] tallies;

  /** For each trial, those that differ at most in history. They stop together. */
  private final int[][] companions;

  private List<Integer> running;

  Scoreboard(List<Trial> trials, StopRule rule, List<ErrorTally> start) {
    if (start.size() != trials.size()) {
      throw new InvalidInputException(
          "cannot resume " + trials.size() + " trials from " + start.size() + " tallies");
    }
    this.trials = trials;
    this.rule = rule;
    tallies = start.toArray(ErrorTally[]::new);
    companions =
        trials.stream()
            .map(trial -> indices().filter(i -> sameButHistory(trial, trials.get(i))).toArray())
            .toArray(int[][]::new);
    running = stillRunning();
  }

  void fold(Batch.Result result) {
    for (int i : running) {
      tallies[i] = tallies[i].plus(result.tallies().get(i));
    }
    running = stillRunning();
  }

  List<Integer> running() {
    return running;
  }

  /** Returns the frames of the trials that have run longest. */
  long frames() {
    return indices().mapToLong(i -> tallies[i].frames()).max().orElseThrow();
  }

  /** Returns a guess at the frames at which the last trial will stop. */
  double expectedFrames() {
    return running.stream()
        .mapToDouble(i -> rule.expectedFrames(tallies[i].frames(), fewestErrors(i)))
        .reduce((double) frames(), Math::max);
  }

  List<ErrorTally> tallies() {
    return List.of(tallies);
  }

  List<Outcome> outcomes() {
    return indices()
        .mapToObj(
            i ->
                new Outcome(
                    trials.get(i), tallies[i], verdict(i).orElse(Outcome.Stopped.INTERRUPTED)))
        .toList();
  }

  private List<Integer> stillRunning() {
    return indices().filter(i -> verdict(i).isEmpty()).boxed().toList();
  }

  private Optional<Outcome.Stopped> verdict(int trial) {
    return rule.verdict(tallies[trial].frames(), fewestErrors(trial));
  }

  private long fewestErrors(int trial) {
    long fewest = Long.MAX_VALUE;
    for (int companion : companions[trial]) {
      fewest = Math.min(fewest, tallies[companion].errors());
    }
    return fewest;
  }

  private IntStream indices() {
    return IntStream.range(0, trials.size());
  }

  private static boolean sameButHistory(Trial a, Trial b) {
    return a.detector().equals(b.detector()) && a.design().equals(b.design());
  }
}
