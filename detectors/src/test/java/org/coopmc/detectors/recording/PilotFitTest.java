package org.coopmc.detectors.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.channel.recording.PilotSearch;
import org.coopmc.channel.recording.PulseFit;
import org.coopmc.channel.recording.Recording;
import org.coopmc.channel.recording.WhitenedFrame;
import org.coopmc.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fitting as a library. It is tested from here because the testbed is built on channel-model. */
class PilotFitTest {
  private static final boolean[] BITS = Testbed.bits(300, 7);

  private final Testbed testbed = new Testbed();

  @Test
  void theFitIsTheTruthWithinItsErrors() {
    testbed.pulse = Testbed.gamma(0.6);
    testbed.baseline = time -> 40 + 2 * Math.sin(time / 40);
    testbed.interval = 1.0007;
    testbed.correlation = 0.6;
    PulseFit fit = PilotSearch.find(testbed.record(BITS, 1), 1, BITS).get(0);
    assertThat(fit.start()).isCloseTo(testbed.start, within(0.05));
    assertThat(fit.interval()).isCloseTo(1.0007, within(4 * fit.intervalError()));
    assertThat(fit.intervalError()).isLessThan(1e-4);

    // Resampling rounds the corner at the arrival, which the standard errors do not claim to cover.
    double[] since =
        Arrays.stream(fit.pulseTimes()).map(t -> t + fit.start() - testbed.start).toArray();
    double meanSquare =
        IntStream.range(0, since.length)
            .filter(i -> since[i] > 0.2)
            .mapToDouble(
                i ->
                    (fit.pulse()[i] - testbed.pulse.applyAsDouble(since[i])) / fit.pulseErrors()[i])
            .map(z -> z * z)
            .average()
            .orElseThrow();
    assertThat(meanSquare).isBetween(0.2, 4.0);
    assertThat(since[since.length - 1]).isGreaterThan(3);
    for (double time : new double[] {30, 150, 300}) {
      assertThat(fit.signal(BITS).baseline(time))
          .isCloseTo(testbed.baseline.applyAsDouble(time), within(0.2));
    }

    // 4800 independent χ² terms have a mean within 10% of 1, but for a chance of 1e-6.
    WhitenedFrame frame = fit.whitened(BITS.length);
    assertThat(Arrays.stream(frame.misfit(BITS)).average().orElseThrow())
        .isCloseTo(frame.points(), withinPercentage(10));
  }

  @Test
  void readingsThatShareATimeKeepTheirOrder() {
    Recording fine = testbed.record(Arrays.copyOf(BITS, 40), 1);
    Recording.Builder coarse = Recording.builder();
    for (int i = 0; i < fine.size(); i++) {
      coarse.add(2 * Math.floor(fine.time(i) / 2 + 1e-9), fine.reading(i));
    }
    PulseFit fit = PilotSearch.find(coarse.build(), 1, Arrays.copyOf(BITS, 30)).get(0);
    assertThat(fit.start()).isCloseTo(testbed.start, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({
    "10110, 1, too short",
    "111111111111111101111111, 1, too uniform",
    "101010101010101010101010, 1, repeats every 2",
    "101100101110001011010011, 100, ends early",
    "101100101110001011010011, 0.001, less than one",
    "101100101110001011010011, 1e-6, at most"
  })
  void unfitInputIsRefused(String pilot, double interval, String saying) {
    boolean[] bits = new boolean[pilot.length()];
    for (int j = 0; j < bits.length; j++) {
      bits[j] = pilot.charAt(j) == '1';
    }
    Recording recording = testbed.record(bits, 1);
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> PilotSearch.find(recording, interval, bits))
        .withMessageContaining(saying);
  }
}
