package org.coopmc.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Hop;
import org.coopmc.channel.HopGeometry;
import org.coopmc.channel.Medium;
import org.coopmc.channel.Sampling;
import org.coopmc.channel.Sphere;
import org.coopmc.channel.Surface;
import org.coopmc.channel.Vector3;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What every {@link Engine} promises. An engine inherits these tests by a subclass, and each runs
 * on passive and absorbing spheres, in direct and cooperative links. Some 130 means are each held
 * to 5 standard errors, so a new seed raises a false alarm about once in 5,000 runs.
 */
public abstract class EngineContract {
  private static final boolean[] BITS = {true, false, true};
  private static final int FRAMES = 400;

  protected final Engine engine;

  protected EngineContract(Engine engine) {
    this.engine = engine;
  }

  static List<Named<Channel>> directLinks() {
    return List.of(
        named("two passive receivers", sensing(Surface.PASSIVE, 2)),
        named("an absorbing receiver", sensing(Surface.ABSORBING, 1)),
        named("a partly absorbing receiver", sensing(Surface.reactive(2), 1)));
  }

  static List<Named<Channel>> cooperativeLinks() {
    return List.of(
        named("passive hops", relayed(sensing(Surface.PASSIVE, 2), Surface.PASSIVE)),
        named("absorbing hops", relayed(sensing(Surface.ABSORBING, 1), Surface.ABSORBING)),
        named("passive, then absorbing", relayed(sensing(Surface.PASSIVE, 2), Surface.ABSORBING)),
        named("absorbing, then passive", relayed(sensing(Surface.ABSORBING, 1), Surface.PASSIVE)));
  }

  @ParameterizedTest
  @MethodSource({"directLinks", "cooperativeLinks"})
  void countsDependOnlyOnTheArguments(Channel channel) {
    assertThat(engine.supports(channel)).isTrue();
    Supplier<Propagation> propagations = engine.prepare(channel);
    Propagation used = propagations.get();
    long[][] counts = new long[channel.relays()][BITS.length];
    used.firstHop(BITS, random(1), counts);
    long[][] fresh = new long[channel.relays()][BITS.length];
    propagations.get().firstHop(BITS, random(2), fresh);
    assertThat(counts).isNotEqualTo(fresh);

    used.firstHop(BITS, random(2), counts);
    assertThat(counts).isEqualTo(fresh);
  }

  @ParameterizedTest
  @MethodSource("directLinks")
  void samplesAddUpToTheCountsAndMoveNoOtherDraw(Channel channel) {
    Propagation propagation = engine.prepare(channel).get();
    int each = channel.firstHop().samples();
    long[][] counts = new long[channel.relays()][BITS.length];
    long[][] samples = new long[channel.relays()][BITS.length * each];
    UniformRandomProvider forCounts = random(3);
    UniformRandomProvider forSamples = random(3);
    for (int frame = 0; frame < 20; frame++) {
      propagation.firstHop(BITS, forCounts, counts);
      propagation.firstHopSamples(BITS, forSamples, random(frame), samples);
      for (int k = 0; k < counts.length; k++) {
        for (int j = 0; j < BITS.length; j++) {
          assertThat(Arrays.stream(samples[k], j * each, (j + 1) * each).sum())
              .isEqualTo(counts[k][j]);
        }
      }
    }
    assertThat(forSamples.nextLong()).isEqualTo(forCounts.nextLong());
  }

  @ParameterizedTest
  @MethodSource("directLinks")
  void samplesHaveTheMeansThatTheTapsGive(Channel channel) {
    Propagation propagation = engine.prepare(channel).get();
    UniformRandomProvider random = random(4);
    UniformRandomProvider detail = random(5);
    assertMeans(
        channel,
        k -> afterBits(channel.sampleTaps(k), 1),
        samples -> propagation.firstHopSamples(BITS, random, detail, samples));
  }

  @ParameterizedTest
  @MethodSource("cooperativeLinks")
  void bothHopsHaveTheMeansThatTheTapsGive(Channel channel) {
    Propagation propagation = engine.prepare(channel).get();
    UniformRandomProvider random = random(6);
    assertMeans(
        channel,
        k -> afterBits(channel.relayTaps(k), 1),
        counts -> propagation.firstHop(BITS, random, counts));
    double[][] released = new double[channel.relays()][];
    Arrays.setAll(released, k -> new double[] {40 + 30 * k, 0, 40 + 30 * k});
    assertMeans(
        channel,
        k -> afterBits(channel.fusionTaps(k), released[k][0]),
        counts -> propagation.secondHop(released, random, counts));
  }

  @ParameterizedTest
  @MethodSource("cooperativeLinks")
  void countsOnlyARelaysOwnMoleculesAndOnlyAfterTheirRelease(Channel channel) {
    int last = channel.relays() - 1;
    long[][] counts = new long[channel.relays()][BITS.length];
    Arrays.stream(counts).forEach(row -> Arrays.fill(row, 9));
    double[][] released = new double[channel.relays()][BITS.length];
    released[last][2] = 5000;
    engine.prepare(channel).get().secondHop(released, random(1), counts);
    assertThat(counts[last][2]).isGreaterThan(9);
    counts[last][2] = 0;
    assertThat(counts).isEqualTo(new long[channel.relays()][BITS.length]);
  }

  protected static UniformRandomProvider random(long seed) {
    return RandomSource.XO_SHI_RO_256_PP.create(seed);
  }

  private static void assertMeans(
      Channel channel, IntFunction<double[]> meansOfRow, Consumer<long[][]> draw) {
    double[][] means =
        IntStream.range(0, channel.relays()).mapToObj(meansOfRow).toArray(double[][]::new);
    int columns = means[0].length;
    long[][] counts = new long[means.length][columns];
    SummaryStatistics[] seen = new SummaryStatistics[means.length * columns];
    Arrays.setAll(seen, i -> new SummaryStatistics());
    for (int frame = 0; frame < FRAMES; frame++) {
      draw.accept(counts);
      for (int i = 0; i < seen.length; i++) {
        seen[i].addValue((double) counts[i / columns][i % columns]);
      }
    }
    for (int i = 0; i < seen.length; i++) {
      assertThat(seen[i].getMean())
          .as("row %s, column %s", i / columns, i % columns)
          .isCloseTo(
              means[i / columns][i % columns],
              within(5 * Math.sqrt(seen[i].getVariance() / FRAMES)));
    }
  }

  /** Returns the means for {@link #BITS}, from the taps of whole intervals or of samples. */
  private static double[] afterBits(double[] taps, double scale) {
    int second = 2 * taps.length / BITS.length;
    double[] means = new double[taps.length];
    Arrays.setAll(means, i -> scale * (taps[i] + (i < second ? 0 : taps[i - second])));
    return means;
  }

  private static Channel sensing(Surface surface, int receivers) {
    List<Sphere> spheres =
        List.of(new Sphere(new Vector3(1.5, 0, 0), 0.6), new Sphere(new Vector3(0, 1.2, 0), 0.5));
    return Channel.direct(hop(Vector3.ZERO, spheres.subList(0, receivers), surface), 300, 0.5);
  }

  private static Channel relayed(Channel sensing, Surface surface) {
    List<Sphere> fusion = List.of(new Sphere(new Vector3(1.5, 1.5, 0), 0.8));
    List<Sphere> relays = sensing.firstHop().geometry().orElseThrow().spheres();
    return sensing.withSecondHops(
        relays.stream().map(relay -> hop(relay.centre(), fusion, surface)).toList(), 0);
  }

  /** The samples leave the last quarter of each interval unwatched. */
  private static Hop hop(Vector3 source, List<Sphere> spheres, Surface surface) {
    return Hop.of(
        HopGeometry.of(Medium.still(0.5), source, spheres, new Sampling(3, 0.5), 2, BITS.length)
            .withSurface(surface));
  }
}
