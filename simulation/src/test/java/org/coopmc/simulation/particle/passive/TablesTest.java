package org.coopmc.simulation.particle.passive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.simple.RandomSource;
import org.coopmc.channel.HopGeometry;
import org.coopmc.channel.Limits;
import org.coopmc.channel.Link;
import org.coopmc.simulation.particle.Regime;
import org.coopmc.simulation.particle.passive.VisitBound.Piece;
import org.coopmc.simulation.particle.scene.Ball;
import org.coopmc.simulation.particle.scene.Point;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.simulation.particle.scene.Schedule;
import org.coopmc.simulation.random.Variates;
import org.coopmc.testing.TestScenario;

/** What exactness rests on, where an error would be too small for a statistical test to see. */
class TablesTest {
  @Property(seed = "1", tries = 3000)
  void theBoundOnEarlierVisitsHoldsForEveryBridge(@ForAll Regime regime, @ForAll long seed) {
    Variates random = new Variates(RandomSource.XO_SHI_RO_256_PP.create(seed));
    Scene scene = seed % 2 == 0 ? regime.firstHop() : regime.secondHop();
    Schedule schedule = scene.schedule();
    Receivers receivers = new Receivers(scene);
    int first = new SampleRange(1, schedule.last(0)).pick(random);
    SampleRange sightings =
        new SampleRange(first, new SampleRange(first, schedule.last(0)).split(3).get(0).last());
    VisitBound bound = VisitBound.earlier(scene, receivers, sightings);
    int sample = sightings.pick(random);
    Point sighting = somewhereIn(receivers, random);
    double span = schedule.time(sample);
    for (int visit = 1; visit < sample; visit++) {
      double time = schedule.time(visit);
      double variance = scene.variance(time * (span - time) / span);
      Point mean = new Point(scene.source());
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
    Scene scene = regime.firstHop();
    Schedule schedule = scene.schedule();
    Receivers receivers = new Receivers(scene);
    VisitBound bound = VisitBound.later(scene, receivers);
    for (int visit = sample + 1; visit <= schedule.last(0); visit++) {
      double variance = scene.variance(schedule.time(visit) - schedule.time(sample));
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
    Schedule schedule = new Schedule(HopGeometry.secondHop(link, 0));
    for (int m : new int[] {1, samples}) {
      int sample = lag * samples + m;
      double time = lag * link.timing().interval() + m * schedule.step();
      assertThat(schedule.lag(sample)).isEqualTo(lag);
      assertThat(schedule.time(sample)).isCloseTo(time, within(1e-12));
      assertThat(schedule.takenBy(time - 1e-9)).isEqualTo(sample - 1);
      assertThat(schedule.takenBy(time + 1e-9)).isEqualTo(sample);
    }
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
      SampleRange run = piece.steps();
      if (piece.fromRelease() == fromRelease && run.first() <= steps && steps <= run.last()) {
        return piece.height();
      }
      level += run.length() * piece.height();
    }
    return 0;
  }
}
