package org.coopmc.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coopmc.analysis.TestLinks.PAPER_BITS;

import java.util.Arrays;
import org.coopmc.analysis.ConstantThresholdError.Point;
import org.coopmc.channel.Channel;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detectors;
import org.coopmc.testing.TestScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstantThresholdErrorTest {
  @ParameterizedTest
  @CsvSource({"1, 5", "3, 1", "3, 9", "3, 70", "6, 1", "6, 2", "6, 9", "6, 70", "64, 9"})
  void aWholeThresholdGivesTheErrorOfSdConstant(int relays, long threshold) {
    Channel channel = channel(relays);
    Design design = design(relays).withFusionThreshold(threshold);
    double exact =
        Analysis.defaults().errorAfter(Detectors.SD_CONSTANT, channel, design, PAPER_BITS).value();
    Point point =
        ConstantThresholdError.after(channel, design, PAPER_BITS)
            .at(shares(design), (double) threshold);
    assertThat(point.value()).isCloseTo(exact, withinPercentage(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"1, 4.2", "3, 1.3", "3, 8.6", "6, 1.3", "6, 8.6", "6, 25.1", "30, 8.6"})
  void theGradientMatchesDifferences(int relays, double threshold) {
    ConstantThresholdError error =
        ConstantThresholdError.after(channel(relays), design(relays), PAPER_BITS);
    double[] shares = shares(design(relays));
    Point point = error.at(shares, threshold);
    for (int k = 0; k < relays; k++) {
      double[] more = shares.clone();
      double[] fewer = shares.clone();
      more[k] += 0.01;
      fewer[k] -= 0.01;
      double slope = (error.at(more, threshold).value() - error.at(fewer, threshold).value()) * 50;
      assertThat(point.byAllocation().get(k)).isCloseTo(slope, within(1e-9 * point.value()));
    }
    double rise =
        error.at(shares, threshold + 1e-4).value() - error.at(shares, threshold - 1e-4).value();
    assertThat(point.byThreshold()).isCloseTo(rise / 2e-4, withinPercentage(1e-3));
  }

  /** Relays without molecules change nothing, but six relays take the spline. */
  @ParameterizedTest
  @ValueSource(doubles = {3.2, 3.8, 5.5, 8.2, 12.8, 20.3})
  void theSplineFollowsTheGammaFunction(double threshold) {
    double[] shares = {700, 600, 700, 0, 0, 0};
    Point gamma =
        ConstantThresholdError.after(channel(3), design(3), PAPER_BITS)
            .at(Arrays.copyOf(shares, 3), threshold);
    Point spline =
        ConstantThresholdError.after(channel(6), design(6), PAPER_BITS).at(shares, threshold);
    assertThat(spline.value()).isCloseTo(gamma.value(), withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "2, 1.5", "6, 1", "6, 1.5"})
  void noMoleculesAtAllLeaveEveryOneMissed(int relays, double threshold) {
    Point point =
        ConstantThresholdError.after(channel(relays), design(relays), new Bits(""))
            .at(new double[relays], threshold);
    assertThat(point.value()).isCloseTo(0.5, within(1e-15));
    assertThat(point.byAllocation()).allMatch(Double::isFinite);
    assertThat(point.byThreshold()).isFinite();
  }

  @Test
  void refusesPointsOutsideItsDomain() {
    ConstantThresholdError error =
        ConstantThresholdError.after(TestScenario.ring(1).channel(), design(1), PAPER_BITS);
    assertThatThrownBy(() -> error.at(new double[] {-1}, 5)).hasMessageContaining("allocation");
    assertThatThrownBy(() -> error.at(new double[] {1, 1}, 5)).hasMessageContaining("allocation");
    assertThatThrownBy(() -> error.at(new double[] {1}, Double.NaN))
        .isInstanceOf(InvalidInputException.class);
  }

  private static Channel channel(int relays) {
    return TestLinks.scattered(relays, 7).channel();
  }

  private static Design design(int relays) {
    return Design.equalSplit(relays, 2000).withRelayThreshold(8);
  }

  private static double[] shares(Design design) {
    return Arrays.stream(design.allocation()).asDoubleStream().toArray();
  }
}
