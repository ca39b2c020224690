package org.coopmc.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Supplier;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Detectors;
import org.coopmc.detectors.DirectDetectors;
import org.coopmc.detectors.History;
import org.coopmc.testing.TestScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DirectSimulationTest {
  private static final TestScenario LINK =
      Trials.direct("(1.5, 0, 0) um", "(0, 2, 0) um").with("transmitter.molecules", 500);
  private static final Channel CHANNEL = LINK.channel();
  private static final List<Trial> TRIALS =
      DirectDetectors.all().stream().map(d -> Trials.trial(LINK, d, History.LOCAL)).toList();

  @ParameterizedTest
  @MethodSource("org.coopmc.simulation.Engines#all")
  void aTrialDependsNeitherOnTheOthersNorOnTracing(Engine engine) {
    StopRule rule = StopRule.frames(40);
    for (Outcome outcome : Trials.run(Experiment.of(CHANNEL, engine, TRIALS, 1), rule, 2)) {
      Experiment alone = Experiment.of(CHANNEL, engine, List.of(outcome.trial()), 1);
      assertThat(Trials.run(alone, rule, 1)).containsExactly(outcome);
      assertThat(new Simulation(BatchExecutor.tracing(frame -> {})).run(alone, rule))
          .containsExactly(outcome);
    }
  }

  /** Five Poisson totals, to four standard errors: a false alarm for one seed in 3,000. */
  @Test
  void samplesAddUpToTheCountsAndShareTheNoiseEvenly() {
    int frames = 2000;
    long[] totals = new long[5];
    FrameObserver observer =
        frame -> {
          long count = 0;
          for (int sample = 0; sample < frame.samples(); sample++) {
            totals[sample] += frame.sample(0, 0, sample);
            count += frame.sample(0, 0, sample);
          }
          assertThat(frame.relayCount(0, 0)).isEqualTo(count);
        };
    Experiment experiment =
        Experiment.of(CHANNEL, Engines.POISSON, TRIALS.subList(0, 1), 2)
            .withBits(true, false, false, false, false, false);
    new Simulation(BatchExecutor.tracing(observer)).run(experiment, StopRule.frames(frames));
    for (int sample = 0; sample < totals.length; sample++) {
      double mean = frames * (CHANNEL.sampleTaps(0)[sample] + CHANNEL.relayNoise(0) / 5);
      assertThat((double) totals[sample]).isCloseTo(mean, within(4 * Math.sqrt(mean)));
    }
  }

  @Test
  void refusesByNameWhatIsNotMadeForTheLink() {
    Trial relayed = Trials.trial(LINK, Detectors.SD_ML, History.LOCAL);
    assertThatThrownBy(() -> Experiment.of(CHANNEL, Engines.POISSON, List.of(relayed), 1))
        .hasMessage("the detector sd-ml is not made for a direct link");
    assertThatThrownBy(() -> Experiment.of(CHANNEL, new CooperativeOnly(), TRIALS, 1))
        .hasMessage("the mine engine cannot simulate a direct link");
  }

  private record CooperativeOnly() implements Engine {
    @Override
    public String name() {
      return "mine";
    }

    @Override
    public boolean releasesWholeMolecules() {
      return false;
    }

    @Override
    public Supplier<Propagation> prepare(Channel channel) {
      return Engines.POISSON.prepare(channel);
    }
  }
}
