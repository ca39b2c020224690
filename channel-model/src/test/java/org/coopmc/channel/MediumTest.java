package org.coopmc.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class MediumTest {
  /** 1e-10, relative. */
  private static final double PERCENT = 1e-8;

  private static double probability(double radius, double distance, double diffusion, double t) {
    return Medium.still(diffusion)
        .observationProbability(Vector3.ZERO, new Sphere(new Vector3(distance, 0, 0), radius), t);
  }

  /** The table was computed outside this project, in 120-digit arithmetic. */
  @ParameterizedTest
  @CsvFileSource(resources = "observation.csv", numLinesToSkip = 1)
  void matchesHighPrecisionValues(double r, double d, double diffusion, double t, double expected) {
    assertThat(probability(r * 1e-6, d * 1e-6, diffusion * 1e-12, t))
        .isCloseTo(expected, withinPercentage(PERCENT));
  }

  /** With 4Dt = 1, integrates the radial density by Simpson's rule, finest near the surface. */
  @Property(seed = "1", tries = 200)
  void matchesQuadratureInEveryRegime(
      @ForAll @DoubleRange(min = -6, max = 3) double logRadius,
      @ForAll @DoubleRange(min = -4, max = 25) double gap) {
    double radius = Math.pow(10, logRadius);
    double distance = Math.abs(radius + gap) + 1e-9;
    double depth = Math.min(radius, gap > 5 ? 20 / gap : 11);
    int steps = 20_000;
    double sum = 0;
    for (int i = 0; i <= steps; i++) {
      double below = depth * i / steps;
      double rho = radius - below;
      double offset = distance - radius + below;
      double density = rho * Math.exp(-offset * offset) * -Math.expm1(-4 * rho * distance);
      sum += density * (i == 0 || i == steps ? 1 : 2 + 2 * (i % 2));
    }
    double expected = sum * depth / steps / 3 / (distance * Math.sqrt(Math.PI));
    assertThat(probability(radius, distance, 0.25, 1))
        .isCloseTo(expected, withinPercentage(PERCENT));
  }

  @Test
  void aSourceAtTheCentreIsTheLimitOfNearbySources() {
    for (double radius : new double[] {1e-3, 1, 2.5}) {
      assertThat(probability(radius, 0, 0.25, 1))
          .isCloseTo(probability(radius, 1e-7, 0.25, 1), withinPercentage(PERCENT));
    }
  }

  @Test
  void flowMovesTheSourceAndDegradationThinsIt() {
    Sphere sphere = new Sphere(new Vector3(2e-6, 1e-6, 0), 2e-7);
    Medium moving = new Medium(5e-9, new Vector3(1e-3, 0, -2e-3), 800);
    double still =
        Medium.still(5e-9).observationProbability(new Vector3(5e-7, 0, -1e-6), sphere, 5e-4);
    assertThat(moving.observationProbability(Vector3.ZERO, sphere, 5e-4))
        .isCloseTo(still * Math.exp(-0.4), withinPercentage(PERCENT));
  }
}
