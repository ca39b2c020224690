package org.coopmc.simulation.particle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.rng.simple.RandomSource;
import org.coopmc.channel.Limits;
import org.coopmc.channel.Link;
import org.coopmc.simulation.particle.VisitBound.Piece;
import org.coopmc.testing.TestScenario;

/** What exactness rests on, where an error would be too small for a statistical test to see. */
class TablesTest {
  @Property(seed = "1", tries = 3000)
  void theBoundOnEarlierVisitsHoldsForEveryBridge(@ForAll Regime regime, @ForAll long seed) {
    Variates random = new Variates(RandomSource.XO_SHI_RO_256_PP.create(seed));
    Scene hop = seed % 2 == 0 ? Scene.first(regime.link()) : Scene.second(regime.link(), 0);
    Schedule schedule = hop.schedule();
    Receivers receivers = new Receivers(hop);
    int first = new Run(1, schedule.last(0)).pick(random);
    Run sightings = new Run(first, new Run(first, schedule.last(0)).split(3).get(0).last());
    VisitBound bound = VisitBound.earlier(hop, receivers, sightings);
    int sample = sightings.pick(random);
    Point sighting = somewhereIn(receivers, random);
    double span = schedule.time(sample);
    for (int visit = 1; visit < sample; visit++) {
      double time = schedule.time(visit);
      double variance = hop.variance(time * (span - time) / span);
      Point mean = new Point(hop.source());
      mean.approach(sighting, time / span);
      double squared = somewhereIn(receivers, random).squaredDistance(mean);
      boolean firstHalf = 2 * time <= span;
      assertThat(receivers.massBound(variance) * Math.exp(-squared / (2 * variance)))
          .isLessThan(height(bound, firstHalf ? visit : sample - visit, firstHalf) + 1e-14);
    }
  }

  @Property(seed = "2", tries = 500)
  void theBoundOnLaterVisitsHoldsFromEverySample(
      @ForAll Regime regime, @ForAll @IntRange(min = 1, max = 80) int sample) {
    Scene hop = Scene.first(regime.link());
    Schedule schedule = hop.schedule();
    Receivers receivers = new Receivers(hop);
    VisitBound bound = VisitBound.later(hop, receivers);
    for (int visit = sample + 1; visit <= schedule.last(0); visit++) {
      double variance = hop.variance(schedule.time(visit) - schedule.time(sample));
      assertThat(receivers.massBound(variance))
          .isLessThan(height(bound, visit - sample, false) * (1 + 1e-12));
    }
  }

  @Property(seed = "3", tries = 2000)
  void samplesAreNumberedRightlyUpToTheLimits(
      @ForAll @IntRange(min = 1, max = Limits.SAMPLES) int samples,
      @ForAll @IntRange(max = Limits.SYMBOLS - 1) int lag) {
    Link link =
        TestScenario.threeRelays()
            .with("transmitter.symbols", Limits.SYMBOLS)
            .with("fusion.samples", samples)
            .link();
    Schedule schedule = Scene.second(link, 0).schedule();
    for (int m : new int[] {1, samples}) {
      int sample = lag * samples + m;
      double time = lag * link.timing().interval() + m * schedule.step();
      assertThat(schedule.lag(sample)).isEqualTo(lag);
      assertThat(schedule.time(sample)).isCloseTo(time, within(1e-12));
      assertThat(schedule.takenBy(time - 1e-9)).isEqualTo(sample - 1);
      assertThat(schedule.takenBy(time + 1e-9)).isEqualTo(sample);
    }
  }

  /** Sweeps every column of the table with evenly spaced bits, for huge to subnormal weights. */
  @Property(seed = "4", tries = 100)
  void anAliasTablePicksInProportion(
      @ForAll @Size(max = 15) List<@IntRange(max = 9) Integer> others,
      @ForAll @IntRange(min = -1074, max = 100) int exponent) {
    double[] weights = new double[others.size() + 1];
    Arrays.setAll(weights, i -> Math.scalb(i == 0 ? 1.0 : others.get(i - 1), exponent));
    AliasTable table = new AliasTable(weights);
    double[] shares = new double[weights.length];
    for (long i = 0; i < 1 << 16; i++) {
      shares[table.pick(i << 48 | (i & 15))] += 0x1p-16;
    }
    double total = Arrays.stream(weights).sum();
    assertThat(shares)
        .containsExactly(Arrays.stream(weights).map(w -> w / total).toArray(), within(5e-4));
  }

  private static Point somewhereIn(Receivers receivers, Variates random) {
    Ball ball = receivers.ball(random.below(receivers.size()));
    Point point = new Point();
    point.setUniform(ball.centre(), ball.radius(), random);
    return point;
  }

  private static double height(VisitBound bound, int steps, boolean fromRelease) {
    double level = 0;
    while (level < bound.total()) {
      Piece piece = bound.pieceAt(level);
      Run run = piece.steps();
      if (piece.fromRelease() == fromRelease && run.first() <= steps && steps <= run.last()) {
        return piece.height();
      }
      level += run.length() * piece.height();
    }
    return 0;
  }
}
