package org.coopmc.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelTest {
  private static final Sphere RELAY = new Sphere(new Vector3(2e-6, 0.6e-6, 0), 0.2e-6);
  private static final Link LINK =
      new Link(
          Medium.still(5e-9),
          new Timing(1e-3, new Sampling(5, 1e-4), 3e-4, new Sampling(10, 3e-5)),
          new Transmitter(Vector3.ZERO, 10_000, 0.5, 3),
          List.of(new Relay(RELAY, 5e-9, 0), new Relay(RELAY, 1e-9, 0.25)),
          new FusionCentre(new Sphere(new Vector3(2e-6, 0, 0), 0.2e-6), 0));

  /** AcCoRD 1.4.2's mean counts, within four of their standard errors. */
  @Test
  void firstTapsMatchAnOutsideSimulator() {
    Channel channel = Channel.of(LINK);
    assertThat(channel.relayTaps(0)[0]).isCloseTo(9.679, within(4 * 0.022));
    assertThat(667 * channel.fusionTaps(0)[0]).isCloseTo(11.640, within(4 * 0.011));
  }

  @Test
  void aRelaysDiffusionActsOnTheSecondHopAlone() {
    Channel channel = Channel.of(LINK);
    assertThat(channel.relayTaps(1)).isEqualTo(channel.relayTaps(0));
    assertThat(channel.fusionTaps(1)[2]).isGreaterThan(5 * channel.fusionTaps(0)[2]);
  }

  @Test
  void measuredTapsArePaddedAndLeaveNoGeometry() {
    Channel channel =
        Channel.of(LINK).withFirstHop(ChannelResponse.measured(new double[][] {{9}, {6, 3}}));
    assertThat(channel.relayTaps(1)).containsExactly(6, 3, 0);
    assertThat(channel.meanRelayCount(1)).isEqualTo(0.5 * (6 + 9 + 9) / 3 + 0.25);
    assertThat(channel.geometry()).isEmpty();
    assertThat(Channel.of(LINK).geometry()).contains(LINK);
  }

  @Test
  void anInterruptEndsTheTaps() {
    Thread.currentThread().interrupt();
    try {
      assertThatExceptionOfType(CancellationException.class).isThrownBy(() -> Channel.of(LINK));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesCoefficientsThatAreNotPositive(double value) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> Medium.still(value))
        .withMessageContaining("diffusion")
        .withMessageContaining(Double.toString(value));
  }

  @Test
  void samplesMayFillTheirPhaseButNotOverrunIt() {
    assertThat(new Sampling(3, 0.1).fitsIn(0.3)).isTrue();
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> new Timing(1e-3, new Sampling(11, 1e-4), 1e-3, new Sampling(1, 1e-4)))
        .withMessageContaining("overrun the transmit phase");
  }

  @Test
  void touchingSpheresDoNotOverlap() {
    Sphere touching = new Sphere(new Vector3(2e-6, 0.2e-6, 0), 0.2e-6);
    assertThat(RELAY.overlaps(touching)).isFalse();
    assertThat(RELAY.overlaps(new Sphere(touching.centre(), 0.2001e-6))).isTrue();
  }
}
