package org.coopmc.simulation.particle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.coopmc.channel.Channel;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.simulation.Engine;
import org.coopmc.simulation.Propagation;
import org.coopmc.testing.ReferenceCase;
import org.coopmc.testing.TestScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What both engines promise. The statistical checks raise a false alarm once in 1,000 seeds. */
class EngineContractTest {
  private static final TestScenario SHORT =
      TestScenario.threeRelays().with("transmitter.symbols", 2);
  private static final boolean[] ONES = {true, true};

  static List<Engine> engines() {
    return List.of(new ParticleEngine(), new TrackingEngine());
  }

  @ParameterizedTest
  @MethodSource("engines")
  void agreesWithAnotherSimulator(Engine engine) {
    int frames = engine instanceof ParticleEngine ? 30_000 : 1_500;
    for (ReferenceCase reference : ReferenceCase.load("particles.json")) {
      Propagation propagation = engine.prepare(reference.scenario().channel()).get();
      double[][] released = {{reference.scenario().allocation()[0]}};
      boolean firstHop = reference.text("column").equals("relay_1");
      UniformRandomProvider random = random(1);
      long[][] counts = new long[1][1];
      DescriptiveStatistics seen = new DescriptiveStatistics();
      for (int frame = 0; frame < frames; frame++) {
        if (firstHop) {
          propagation.firstHop(new boolean[] {true}, random, counts);
        } else {
          propagation.secondHop(released, random, counts);
        }
        seen.addValue((double) counts[0][0]);
      }
      double variance = seen.getVariance();
      assertAgrees(reference, "mean", seen.getMean(), Math.sqrt(variance / frames));
      assertAgrees(
          reference, "variance", variance, variance * Math.sqrt((2 + seen.getKurtosis()) / frames));
    }
  }

  @ParameterizedTest
  @MethodSource("engines")
  void countsDependOnlyOnTheArguments(Engine engine) {
    Supplier<Propagation> propagations = engine.prepare(SHORT.channel());
    Propagation used = propagations.get();
    long[][] counts = new long[3][2];
    used.firstHop(ONES, random(1), counts);
    long[][] fresh = new long[3][2];
    propagations.get().firstHop(ONES, random(2), fresh);
    assertThat(counts).isNotEqualTo(fresh);

    used.firstHop(ONES, random(2), counts);
    assertThat(counts).isEqualTo(fresh);
  }

  @ParameterizedTest
  @MethodSource("engines")
  void countsOnlyARelaysOwnMoleculesAndOnlyAfterTheirRelease(Engine engine) {
    long[][] counts = {{9, 9}, {9, 9}, {9, 9}};
    double[][] released = {{0, 0}, {0, 5000}, {0, 0}};
    engine.prepare(SHORT.channel()).get().secondHop(released, random(1), counts);
    assertThat(counts[1][1]).isPositive();
    counts[1][1] = 0;
    assertThat(counts).isEqualTo(new long[3][2]);
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aSphereThatHoldsEverythingSeesEveryMoleculeInEverySample(Engine engine) {
    long[][] counts = new long[3][2];
    Channel channel = SHORT.with("relays.radius", "1000 um").channel();
    engine.prepare(channel).get().firstHop(ONES, random(1), counts);
    assertThat(Arrays.asList(counts)).containsOnly(new long[] {50_000, 100_000});
  }

  @ParameterizedTest
  @MethodSource("engines")
  void refusesMeasuredResponsesAndNamesWhatWorks(Engine engine) {
    Channel measured = SHORT.channel().withSecondHop((relay, lag) -> 0.01);
    assertThatThrownBy(() -> engine.prepare(measured))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(engine.name(), "geometry", "--engine poisson");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void refusesReleasesThatAreNotWholeOrWouldNeverEnd(Engine engine) {
    Propagation propagation = engine.prepare(SHORT.channel()).get();
    for (double molecules : new double[] {1.5, -1, Double.NaN, 1e15}) {
      double[][] released = {{0, 0}, {molecules, 0}, {0, 0}};
      assertThatThrownBy(() -> propagation.secondHop(released, random(1), new long[3][2]))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("relay 2");
    }
  }

  @ParameterizedTest
  @MethodSource("engines")
  void anInterruptEndsAHugeRelease(Engine engine) {
    for (String radius : List.of("0.2 um", "5 um")) {
      TestScenario huge = SHORT.with("transmitter.molecules", 1e9).with("relays.radius", radius);
      Propagation propagation = engine.prepare(huge.channel()).get();
      Thread.currentThread().interrupt();
      try {
        assertThatThrownBy(() -> propagation.firstHop(ONES, random(1), new long[3][2]))
            .isInstanceOf(CancellationException.class);
      } finally {
        Thread.interrupted();
      }
    }
  }

  /** A Poisson number of candidates would make this variance 20% too large. */
  @Test
  void particleCountsALargeReleaseInOneSampleBinomially() {
    Channel channel =
        TestScenario.ring(1)
            .with("transmitter.symbols", 1)
            .with("fusion.samples", 1)
            .with("fusion.radius", "1.7 um")
            .channel();
    Propagation propagation = new ParticleEngine().prepare(channel).get();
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
  void particleCopesWithAMoleculeThatStaysOnTheSurface() {
    Channel channel =
        TestScenario.relaysAt(new double[] {0.2, 0, 0})
            .with("transmitter.symbols", 2)
            .with("medium.diffusion", "1e-60 m^2/s")
            .with("medium.degradation", "50000 1/s")
            .channel();
    long[][] counts = new long[1][2];
    new ParticleEngine().prepare(channel).get().firstHop(ONES, random(1), counts);
    double mean = channel.relayTaps(0)[0];
    assertThat(mean).isGreaterThan(30);
    assertThat((double) counts[0][0]).isCloseTo(mean, within(4 * Math.sqrt(mean)));
  }

  /** Across these distances the probabilities pass through the subnormal numbers to zero. */
  @Test
  void particleSeesNothingOfASourceSoFarThatProbabilitiesUnderflow() {
    for (int distance = 150; distance <= 180; distance++) {
      TestScenario far =
          SHORT
              .with("transmitter.position", "(-" + distance + ", 0, 0) um")
              .with("transmitter.molecules", 1e9);
      long[][] counts = new long[3][2];
      new ParticleEngine().prepare(far.channel()).get().firstHop(ONES, random(1), counts);
      assertThat(counts).isEqualTo(new long[3][2]);
    }
  }

  private static void assertAgrees(
      ReferenceCase reference, String statistic, double value, double error) {
    double combined = Math.hypot(error, reference.number(statistic + "_error"));
    assertThat(value)
        .as("%s, %s", reference, statistic)
        .isCloseTo(reference.number(statistic), within(4 * combined));
  }

  private static UniformRandomProvider random(long seed) {
    return RandomSource.XO_SHI_RO_256_PP.create(seed);
  }
}
