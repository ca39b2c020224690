package org.coopmc.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.coopmc.channel.Channel;
import org.coopmc.testing.ReferenceCase;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The taps from which absorbing spheres are simulated, against an independent program's. */
class AbsorbingReferenceTest {
  static List<ReferenceCase> cases() {
    return ReferenceCase.load("absorbing.json");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyTapMatches(ReferenceCase reference) {
    Channel channel = reference.scenario().channel();

    assertThat(channel.firstHop().approximations()).isEmpty();
    for (int k = 0; k < channel.relays(); k++) {
      for (int lag = 0; lag < channel.symbols(); lag++) {
        double expected = reference.json().path("taps").path(k).path(lag).asDouble();
        assertThat(channel.relayTaps(k)[lag]).isCloseTo(expected, withinPercentage(1e-3));
      }
    }
  }
}
