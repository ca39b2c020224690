package org.coopmc.optimization.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coopmc.detectors.Detectors.SD_ML;
import static org.coopmc.optimization.design.Problems.BITS;
import static org.coopmc.optimization.design.Problems.BUDGET;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.coopmc.analysis.Analysis;
import org.coopmc.analysis.ClosedForms;
import org.coopmc.analysis.ConstantThresholdError;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;
import org.coopmc.numerics.PoissonLaw;
import org.coopmc.optimization.design.scoring.Allocations;
import org.coopmc.optimization.solver.Status;
import org.coopmc.testing.ReferenceCase;
import org.coopmc.testing.TestScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Section V of Fang et al. (2019), and the best allocations on the links of its figures. */
class PaperTest {
  private static final TestScenario SYMMETRIC = TestScenario.ring(2).with("relays.threshold", 8);

  static List<ReferenceCase> references() {
    return ReferenceCase.load("allocation.json");
  }

  @ParameterizedTest
  @MethodSource("references")
  void findsTheReferenceAllocationByWayOfTheRelaxedProblem(ReferenceCase reference) {
    assertThat(reference.text("after_bits")).isEqualTo(BITS.text());
    DesignResult result =
        DesignOptimizer.global().optimize(Problems.afterBits(reference.scenario(), SD_ML));

    assertThat(Problems.error(result)).isCloseTo(reference.number("error"), withinPercentage(0.1));
    assertThat(result.after().design().allocation())
        .containsExactly(
            reference.json().get("allocation").valueStream().mapToLong(n -> n.asLong()).toArray());
    Relaxation relaxed = result.relaxation().orElseThrow();
    assertThat(relaxed.status()).isEqualTo(Status.CONVERGED);
    assertThat(relaxed.allocation().stream().mapToDouble(s -> s).sum())
        .isCloseTo(BUDGET, within(1e-6));
    // Whole thresholds are a subset of the real ones, and cost little.
    assertThat(relaxed.error()).isBetween(0.95 * Problems.error(result), Problems.error(result));
  }

  @ParameterizedTest
  @ValueSource(longs = {600, 1000, 1400, 2000})
  void lemmasOneAndTwoTheAdaptiveThresholdMakesTheApproximationTightAndLeast(long first) {
    TestScenario scenario = Problems.unequalPair().with("relays.threshold", 9);
    Channel channel = scenario.channel();
    Design design = Problems.start(scenario, BUDGET).withAllocation(first, BUDGET - first);
    double[] allocation = Allocations.real(design.allocation());
    ConstantThresholdError approximation = ConstantThresholdError.after(channel, design, BITS);
    long adaptive = ClosedForms.decodeThreshold(channel, design, BITS).orElseThrow();

    assertThat(approximation.at(allocation, (double) adaptive).value())
        .isCloseTo(
            Analysis.defaults().errorAfter(SD_ML, channel, design, BITS).value(),
            withinPercentage(1e-7));
    assertThat(
            LongStream.range(1, 80)
                .boxed()
                .min(
                    Comparator.comparingDouble(
                        xi -> approximation.at(allocation, xi.doubleValue()).value())))
        .contains(adaptive);
  }

  @Test
  void lemmaThreeItsConditionTellsAMinimumAtTheEqualSplitFromAMaximum() {
    Channel channel = SYMMETRIC.channel();
    ConstantThresholdError approximation = symmetricApproximation();
    double[] relayTaps = channel.relayTaps(0);
    double[] fusionTaps = channel.fusionTaps(0);
    double zeroMean = interference(relayTaps);
    double alpha = PoissonLaw.atLeast(8, zeroMean) * PoissonLaw.below(8, zeroMean);
    double beta =
        PoissonLaw.atLeast(8, zeroMean + relayTaps[0])
            * PoissonLaw.below(8, zeroMean + relayTaps[0]);
    Set<Boolean> kinds = new HashSet<>();

    for (int xi = 2; xi <= 30; xi++) {
      double condition =
          (beta - alpha)
              / 2
              * (2 + BUDGET * (fusionTaps[0] + 2 * interference(fusionTaps)) - 2 * xi);
      double equal = approximation.at(new double[] {1000, 1000}, xi).value();
      double left = approximation.at(new double[] {995, 1005}, xi).value();
      double right = approximation.at(new double[] {1005, 995}, xi).value();

      assertThat(left).isCloseTo(right, withinPercentage(1e-9));
      assertThat(left > equal).as("a minimum at threshold %s", xi).isEqualTo(condition > 0);
      kinds.add(condition > 0);
    }
    assertThat(kinds).containsExactlyInAnyOrder(true, false);
  }

  @Test
  void theApproximationIsNotConvex() {
    ConstantThresholdError approximation = symmetricApproximation();
    double middle = approximation.at(new double[] {1000, 1000}, 26).value();
    double left = approximation.at(new double[] {900, 1100}, 26).value();
    double right = approximation.at(new double[] {1100, 900}, 26).value();

    assertThat(middle).isGreaterThan((1 + 1e-6) * (left + right) / 2);
  }

  @Test
  void twoSymmetricRelaysShareEquallyFromALopsidedStart() {
    Design lopsided = Problems.start(SYMMETRIC, BUDGET).withAllocation(1900, 100);
    DesignProblem problem =
        DesignProblem.of(SYMMETRIC.channel(), SD_ML, lopsided, BUDGET).afterBits(BITS);

    assertThat(DesignOptimizer.global().optimize(problem).after().design().allocation())
        .containsExactly(1000, 1000);
  }

  private static ConstantThresholdError symmetricApproximation() {
    return ConstantThresholdError.after(
        SYMMETRIC.channel(), Problems.start(SYMMETRIC, BUDGET), BITS);
  }

  private static double interference(double[] taps) {
    boolean[] bits = BITS.toArray();
    double sum = 0;
    for (int i = 0; i < bits.length; i++) {
      sum += bits[i] ? taps[bits.length - i] : 0;
    }
    return sum;
  }
}
