package org.coopmc.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.Detectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectiveTest {
  private final Channel channel = TestLinks.scattered(3, 5).channel();
  private final Design design =
      Design.equalSplit(3, 0)
          .withAllocation(500, 900, 600)
          .withRelayThreshold(8)
          .withFusionThreshold(5);

  static List<Detector> detectors() {
    return Detectors.all();
  }

  @ParameterizedTest
  @MethodSource("detectors")
  void afterBitsItIsTheAnalysis(Detector detector) {
    double error =
        Objective.afterBits(detector, channel, TestLinks.PAPER_BITS).error(channel, design);
    assertThat(error)
        .isCloseTo(
            Analysis.defaults().errorAfter(detector, channel, design, TestLinks.PAPER_BITS).value(),
            withinPercentage(1e-6));
  }

  /** The two samples differ by about 1%, so 6% raises a false alarm far less than once in 1e4. */
  @ParameterizedTest
  @MethodSource("detectors")
  void onFixedHistoriesItEstimatesTheFrameAverage(Detector detector) {
    assertThat(Objective.ofFrame(detector, channel, 2048, 7).error(channel, design))
        .isCloseTo(
            Analysis.defaults().frameError(detector, channel, design).average().value(),
            withinPercentage(6));
  }

  @Test
  void aRealAllocationLiesBetweenTheWholeOnes() {
    for (Detector detector : List.of(Detectors.SD_CONSTANT, Detectors.SA_CONSTANT)) {
      Objective objective = Objective.ofFrame(detector, channel, 64, 1);
      double below = objective.error(channel, design);
      double above = objective.error(channel, design.withAllocation(501, 900, 600));
      double between = objective.error(channel, design, new double[] {500.25, 900, 600});
      assertThat((between - below) / (above - below)).isCloseTo(0.25, withinPercentage(2));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 7})
  void theSmoothErrorSeesTheSameHistories(int relays) {
    Channel many = TestLinks.scattered(relays, 5).channel();
    Design equal = Design.equalSplit(relays, 300L * relays).withRelayThreshold(8);
    Objective objective = Objective.ofFrame(Detectors.SD_CONSTANT, many, 64, 1);
    double[] shares = Arrays.stream(equal.allocation()).asDoubleStream().toArray();
    assertThat(objective.constantThresholdError(many, equal).at(shares, 6).value())
        .isCloseTo(objective.error(many, equal.withFusionThreshold(6)), withinPercentage(1e-6));
  }
}
