package org.coopmc.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.coopmc.channel.Channel;
import org.coopmc.channel.CountModel;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.Detectors;
import org.coopmc.detectors.MoleculeTypes;
import org.coopmc.testing.TestScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Errors that are the same after every history must not scatter with the histories' weights. */
class UnchangingErrorTest {
  @ParameterizedTest
  @EnumSource(CountModel.class)
  void aSilentLinkAlwaysMakesTheSameDecision(CountModel model) {
    Channel channel = TestScenario.threeRelays().channel().withCounts(model);
    for (Detector detector : Detectors.all()) {
      FrameError frame = Analysis.defaults().frameError(detector, channel, Design.equalSplit(3, 1));
      double miss =
          detector
                  .prepare(channel, Design.equalSplit(3, 1))
                  .get()
                  .decide(new long[detector.moleculeTypes() == MoleculeTypes.ONE ? 1 : 3])
              ? 0
              : 1;
      assertThat(Stream.concat(Stream.of(frame.average()), frame.byPosition().stream()))
          .as(detector.name())
          .allMatch(error -> error.miss() == miss && error.falseAlarm() == 1 - miss)
          .allMatch(error -> error.value() == 0.5 && error.standardError() == 0);
    }
  }

  @Test
  void aLinkThatCarriesOnlyNoiseHasTheNoisesTails() {
    Channel channel = TestScenario.threeRelays().with("fusion.noise", 3).channel();
    Design design = Design.equalSplit(3, 0).withFusionThreshold(3);
    ErrorProbability error =
        Analysis.defaults().frameError(Detectors.SD_CONSTANT, channel, design).average();
    assertThat(error.miss()).isCloseTo(8.5 * Math.exp(-3), within(1e-9));
    assertThat(error.value()).isCloseTo(0.5, within(1e-9));
  }
}
