package org.coopmc.simulation.particle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.coopmc.channel.Channel;
import org.coopmc.simulation.Propagation;
import org.coopmc.testing.TestScenario;
import org.junit.jupiter.api.Test;

class ParticleEngineTest extends MolecularEngineContract {
  ParticleEngineTest() {
    super(new ParticleEngine(), 30_000);
  }

  /** A Poisson number of candidates would make this variance 20% too large. */
  @Test
  void countsALargeReleaseInOneSampleBinomially() {
    Channel channel =
        TestScenario.ring(1)
            .with("transmitter.symbols", 1)
            .with("fusion.samples", 1)
            .with("fusion.radius", "1.7 um")
            .channel();
    Propagation propagation = engine.prepare(channel).get();
    UniformRandomProvider random = random(1);
    long[][] counts = new long[1][1];
    DescriptiveStatistics seen = new DescriptiveStatistics();
    int frames = 20_000;
    for (int frame = 0; frame < frames; frame++) {
      propagation.secondHop(new double[][] {{2500}}, random, counts);
      seen.addValue((double) counts[0][0]);
    }
    double chance = channel.fusionTaps(0)[0];
    double variance = 2500 * chance * (1 - chance);
    assertThat(seen.getMean()).isCloseTo(2500 * chance, within(4 * Math.sqrt(variance / frames)));
    assertThat(seen.getVariance())
        .isCloseTo(variance, within(4 * variance * Math.sqrt(2.0 / frames)));
  }

  /** A step here is too small to change a position at all. */
  @Test
  void copesWithAMoleculeThatStaysOnTheSurface() {
    Channel channel =
        TestScenario.relaysAt(new double[] {0.2, 0, 0})
            .with("transmitter.symbols", 2)
            .with("medium.diffusion", "1e-60 m^2/s")
            .with("medium.degradation", "50000 1/s")
            .channel();
    long[][] counts = new long[1][2];
    engine.prepare(channel).get().firstHop(ONES, random(1), counts);
    double mean = channel.relayTaps(0)[0];
    assertThat(mean).isGreaterThan(30);
    assertThat((double) counts[0][0]).isCloseTo(mean, within(4 * Math.sqrt(mean)));
  }

  /** Across these distances the probabilities pass through the subnormal numbers to zero. */
  @Test
  void seesNothingOfASourceSoFarThatProbabilitiesUnderflow() {
    for (int distance = 150; distance <= 180; distance++) {
      TestScenario far =
          SHORT
              .with("transmitter.position", "(-" + distance + ", 0, 0) um")
              .with("transmitter.molecules", 1e9);
      long[][] counts = new long[3][2];
      engine.prepare(far.channel()).get().firstHop(ONES, random(1), counts);
      assertThat(counts).isEqualTo(new long[3][2]);
    }
  }
}
