package org.coopmc.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Detectors;
import org.coopmc.detectors.History;
import org.coopmc.testing.TestScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimulationTest {
  /** Small and noisy, so that every engine makes errors quickly. */
  private static final TestScenario NOISY =
      TestScenario.ring(2)
          .with("transmitter.symbols", 4)
          .with("transmitter.molecules", 1500)
          .with("relays.threshold", 2)
          .with("relays.budget", 400)
          .with("relays.noise", 0.3)
          .with("fusion.threshold", 3)
          .with("fusion.noise", 0.4);

  private static final Channel CHANNEL = NOISY.channel();
  private static final List<Trial> TRIALS = Trials.allTrials(NOISY);
  private static final StopRule RULE = new StopRule(40, 10_000);

  @ParameterizedTest
  @MethodSource("org.coopmc.simulation.Engines#all")
  void aTrialDependsOnTheSeedAlone(Engine engine) {
    Experiment all = Experiment.of(CHANNEL, engine, TRIALS, 11);
    List<Outcome> outcomes = Trials.run(all, RULE, 1);
    assertThat(Trials.run(all, RULE, 5)).isEqualTo(outcomes);
    assertThat(Trials.run(all.atPoint(1), RULE, 2)).isNotEqualTo(outcomes);
    for (Outcome outcome : outcomes) {
      List<ErrorTally> traced = new ArrayList<>();
      Simulation alone = new Simulation(BatchExecutor.tracing(frame -> traced.add(count(frame))));
      assertThat(alone.run(Experiment.of(CHANNEL, engine, List.of(outcome.trial()), 11), RULE))
          .containsExactly(outcome);
      assertThat(traced.stream().reduce(ErrorTally::plus)).contains(outcome.tally());
    }
  }

  private static ErrorTally count(Frame frame) {
    int errors = 0;
    for (int j = 0; j < frame.symbols(); j++) {
      errors += frame.decision(j) != frame.bit(j) ? 1 : 0;
    }
    return ErrorTally.ofFrame(frame.symbols(), errors);
  }

  @Test
  void saysWhyItStopped() {
    Experiment experiment = Experiment.of(CHANNEL, Engines.POISSON, TRIALS, 12);
    assertThat(Trials.run(experiment, StopRule.frames(40_001), 2))
        .allMatch(o -> o.tally().frames() == 40_001 && o.stopped() == Outcome.Stopped.FRAMES);
    assertThat(Trials.run(experiment, new StopRule(1000, 17), 2))
        .allMatch(o -> o.tally().frames() == 17 && o.stopped() == Outcome.Stopped.MAX_FRAMES);
    assertThat(Trials.run(experiment, new StopRule(1000, Long.MAX_VALUE), 2))
        .allMatch(o -> o.stopped() == Outcome.Stopped.ERRORS)
        .allSatisfy(o -> assertThat(o.tally().errors()).isBetween(1000L, 1150L));
  }

  @Test
  void longFramesRunUntilTheirScatterShows() {
    TestScenario longFrames = NOISY.with("transmitter.symbols", 3000);
    Trial trial = Trials.trial(longFrames, Detectors.SD_CONSTANT, History.LOCAL);
    Experiment experiment =
        Experiment.of(longFrames.channel(), Engines.POISSON, List.of(trial), 15);
    ErrorTally tally = Trials.run(experiment, RULE, 2).get(0).tally();
    assertThat(tally.frames()).isEqualTo(30);
    assertThat(tally.high() - tally.low()).isLessThan(0.1 * tally.rate());
  }

  @Test
  void bothHistoriesOfADetectorRunOnTheSameFrames() {
    TestScenario echoing = NOISY.with("transmitter.symbols", 20).with("timing.transmit", "0.5 ms");
    List<Trial> pair =
        List.of(
            Trials.trial(echoing, Detectors.SA_ML, History.LOCAL),
            Trials.trial(echoing, Detectors.SA_ML, History.GENIE));
    Experiment experiment = Experiment.of(echoing.channel(), Engines.POISSON, pair, 13);
    List<Outcome> outcomes = Trials.run(experiment, new StopRule(100_000, 1_000_000), 2);
    assertThat(outcomes.get(0).tally().frames()).isEqualTo(outcomes.get(1).tally().frames());
    assertThat(outcomes.get(0).tally().errors()).isGreaterThan(outcomes.get(1).tally().errors());
  }

  @Test
  void anInterruptedRunGivesWhatItHasAndResumesToTheSameEnd() {
    Experiment experiment = Experiment.of(CHANNEL, Engines.POISSON, TRIALS, 14);
    StopRule rule = new StopRule(2000, 100_000);
    try (BatchExecutor executor = BatchExecutor.threads(2)) {
      Simulation simulation = new Simulation(executor);
      List<Outcome> partial =
          simulation.resume(
              experiment,
              rule,
              Collections.nCopies(TRIALS.size(), ErrorTally.EMPTY),
              (tallies, done) -> {
                if (tallies.get(0).errors() > 200) {
                  Thread.currentThread().interrupt();
                }
              });
      assertThat(Thread.interrupted()).isTrue();
      assertThat(partial.get(0).stopped()).isEqualTo(Outcome.Stopped.INTERRUPTED);
      List<ErrorTally> saved = partial.stream().map(Outcome::tally).toList();
      assertThat(simulation.resume(experiment, rule, saved, (tallies, done) -> {}))
          .isEqualTo(simulation.run(experiment, rule));
    }
  }

  @Test
  void aFinishedRunGoesOnToMoreFramesAndMoreTrials() {
    Experiment experiment = Experiment.of(CHANNEL, Engines.POISSON, TRIALS, 16);
    // Only 0 and 10 frames fill whole batches.
    long[] frames = {0, 10, 11, 500, 501, 1999, 2000};
    List<ErrorTally> start = new ArrayList<>();
    for (int i = 0; i < frames.length; i++) {
      start.add(
          frames[i] == 0
              ? ErrorTally.EMPTY
              : Trials.run(experiment, StopRule.frames(frames[i]), 1).get(i).tally());
    }
    StopRule more = StopRule.frames(2000);
    assertThat(
            new Simulation(BatchExecutor.threads(2)).resume(experiment, more, start, (t, d) -> {}))
        .isEqualTo(Trials.run(experiment, more, 1));
  }

  @Test
  void sendsTheBitsGiven() {
    Experiment experiment = Experiment.of(CHANNEL, Engines.POISSON, TRIALS.subList(0, 1), 17);
    List<List<Boolean>> sent = new ArrayList<>();
    FrameObserver observer = f -> sent.add(List.of(f.bit(0), f.bit(1), f.bit(2), f.bit(3)));
    new Simulation(BatchExecutor.tracing(observer))
        .run(experiment.withBits(true, true, false, true), StopRule.frames(20));
    assertThat(sent).hasSize(20).containsOnly(List.of(true, true, false, true));
    assertThatThrownBy(() -> experiment.withBits(true))
        .hasMessage("a frame has 4 symbols, but 1 bits were given");
  }
}
