package org.coopmc.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountLawsTest {
  /** Covers convolution, its fallback in logarithms, and inversion. */
  @Property(seed = "3", tries = 300)
  void gatedSumEqualsTheSumOverAllSubsets(@ForAll long seed) {
    Random random = new Random(seed);
    int terms = 1 + random.nextInt(7);
    double scale = Math.pow(10, 2.4 * random.nextDouble());
    double background = random.nextBoolean() ? 0 : scale * random.nextDouble();
    double[] means = random.doubles(terms, 0, scale).toArray();
    PoissonTails[] gates = new PoissonTails[terms];
    long threshold = random.nextBoolean() ? 7 : 3000;
    for (int k = 0; k < terms; k++) {
      gates[k] = new PoissonTails();
      gates[k].set(threshold, 2.0 * (double) threshold * random.nextDouble());
    }
    int count = random.nextInt((int) (scale * terms) + 5);
    double expected = Double.NEGATIVE_INFINITY;
    for (int subset = 0; subset < 1 << terms; subset++) {
      double mean = background;
      double logWeight = 0;
      for (int k = 0; k < terms; k++) {
        boolean open = (subset >> k & 1) == 1;
        mean += open ? means[k] : 0;
        logWeight += open ? gates[k].logAtLeast() : gates[k].logBelow();
      }
      expected = Logs.add(expected, logWeight + PoissonLaw.logMass(count, mean));
    }
    assertThat(new GatedPoissonSum(means, gates).logMass(background, count))
        .isCloseTo(expected, within(1e-6));
  }

  /** Poisson-many Poisson jumps are Neyman's type A: Σ_n Pois(n; rate)·Pois(count; n·jump). */
  @ParameterizedTest
  @CsvSource({
    "10, 1.2, 0",
    "10, 1.2, 25",
    "10, 1.2, 3000",
    "30000, 1, 30000",
    "30000, 1, 100",
    "0.001, 0.01, 400",
    "20, 50, 1000"
  })
  void recursionAndInversionGiveNeymansTypeA(double rate, double jump, int count) {
    double expected = Double.NEGATIVE_INFINITY;
    for (int n = 0; n < 40_000; n++) {
      expected =
          Logs.add(expected, PoissonLaw.logMass(n, rate) + PoissonLaw.logMass(count, n * jump));
    }
    double[] weights = new double[200];
    for (int i = 1; i < weights.length; i++) {
      weights[i] = i * rate * PoissonLaw.mass(i, jump);
    }
    double total = -rate * Math.expm1(-jump);
    assertThat(new CompoundPoisson().logMass(weights, 199, total, count))
        .isCloseTo(expected, within(1e-8));
    double[] masses = new double[count + 1];
    new CompoundPoisson().masses(weights, 199, total, masses, masses.length);
    assertThat(masses[count]).isCloseTo(Math.exp(expected), within(1e-8 * Math.exp(expected)));
    if (count >= SaddleInversion.MIN_COUNT) {
      MixedPoisson law =
          (x, y, log) -> {
            log[0] = rate * (Math.exp(jump * (x - 1)) * Math.cos(jump * y) - 1);
            log[1] = rate * Math.exp(jump * (x - 1)) * Math.sin(jump * y);
          };
      assertThat(new SaddleInversion(law).logMass(count)).isCloseTo(expected, within(1e-8));
    }
  }
}
