package org.coopmc.simulation.particle.passive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coopmc.numerics.Interrupts;
import org.coopmc.simulation.particle.passive.VisitBound.Piece;
import org.coopmc.simulation.particle.scene.Ball;
import org.coopmc.simulation.particle.scene.Point;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.simulation.particle.scene.Schedule;

/**
 * A hop's bounds on the other visits of a molecule that is seen. Immutable.
 *
 * <p>At another sample the molecule's position is Gaussian, and a bound is volume × the largest
 * density in the spheres, wherever in its sphere the molecule was seen. That sphere is bounded
 * apart from the others, which the molecule must first cross a gap to reach.
 */
final class VisitBounds {
  /** A run of samples spans at most 1/this of its start. */
  private static final int FINENESS = 8;

  /**
   * Up to this many spheres each get a bound. Past it, tables would grow as their number squared.
   */
  private static final int BOUNDED_SINGLY = 8;

  /**
   * Among more spheres than that, one takes the bounds that hold for all, unless they are this many
   * times its own. Shared tables stay in the cache.
   */
  private static final double SHARED = 1.1;

  private final Scene scene;
  private final Schedule schedule;
  private final Receivers receivers;

  /** By sphere. */
  private final VisitBound[] later;

  /** By sphere, and then by the sighting's {@link SampleRange#octavePart}. */
  private final VisitBound[][] earlier;

  private final VisitBound acrossPause;

  VisitBounds(Scene scene, Receivers receivers) {
    this.scene = scene;
    this.receivers = receivers;
    schedule = scene.schedule();
    List<SampleRange> steps = new SampleRange(1, schedule.last(0) - 1).split(FINENESS);
    later = new VisitBound[receivers.size()];
    earlier = new VisitBound[receivers.size()][];
    List<SphereGroup> all = List.of(new SphereGroup(receivers, sphere -> true));
    VisitBound laterFromAny = boundLater(receivers.enclosure(), all, steps);
    VisitBound[] earlierFromAny = boundEarlier(receivers.enclosure(), all, steps);
    for (int k = 0; k < later.length; k++) {
      Interrupts.check();
      Ball seenIn = receivers.ball(k);
      List<SphereGroup> groups = groupsFor(k);
      VisitBound own = boundLater(seenIn, groups, steps);
      boolean shares = later.length > BOUNDED_SINGLY && laterFromAny.total() < SHARED * own.total();
      later[k] = shares ? laterFromAny : own;
      earlier[k] = shares ? earlierFromAny : boundEarlier(seenIn, groups, steps);
    }
    acrossPause = boundAcrossPause(all.get(0), steps);
  }

  /** Returns the bound after a sighting in a sphere, at any sample. */
  VisitBound after(int sphere) {
    return later[sphere];
  }

  /** Returns the bound between the release and a sighting. */
  VisitBound before(int sphere, int sample) {
    return earlier[sphere][SampleRange.octavePart(sample)];
  }

  /** Returns the bound after the last sample of an interval, wherever the molecule is then. */
  VisitBound acrossPause() {
    return acrossPause;
  }

  private List<SphereGroup> groupsFor(int seenIn) {
    if (receivers.size() <= BOUNDED_SINGLY) {
      return IntStream.range(0, receivers.size())
          .mapToObj(k -> new SphereGroup(receivers, sphere -> sphere == k))
          .toList();
    }
    return List.of(
        new SphereGroup(receivers, sphere -> sphere == seenIn),
        new SphereGroup(receivers, sphere -> sphere != seenIn));
  }

  private VisitBound boundAcrossPause(SphereGroup all, List<SampleRange> runs) {
    return new VisitBound(
        List.of(
            series(
                runs,
                false,
                all,
                steps -> {
                  double soonest = schedule.time(steps.first()) + schedule.pause();
                  return all.massBound(scene.variance(soonest)) * scene.survival(soonest);
                })));
  }

  private VisitBound boundLater(Ball seenIn, List<SphereGroup> groups, List<SampleRange> runs) {
    List<List<Piece>> pieces = new ArrayList<>();
    for (SphereGroup group : groups) {
      pieces.add(
          series(
              runs,
              false,
              group,
              steps ->
                  Math.max(
                      freeHeight(seenIn, group, steps, 0),
                      freeHeight(seenIn, group, steps, schedule.pause()))));
    }
    return new VisitBound(pieces);
  }

  private VisitBound[] boundEarlier(Ball seenIn, List<SphereGroup> groups, List<SampleRange> runs) {
    return SampleRange.octaveParts(schedule.last(0)).stream()
        .map(sightings -> boundEarlier(seenIn, sightings, groups, runs))
        .toArray(VisitBound[]::new);
  }

  /**
   * The path is a bridge, whose variance grows from each end to the middle. So each half of the
   * samples is counted from its own end, and a sample in the very middle from the release.
   */
  private VisitBound boundEarlier(
      Ball seenIn, SampleRange sightings, List<SphereGroup> groups, List<SampleRange> runs) {
    List<List<Piece>> pieces = new ArrayList<>();
    for (SphereGroup group : groups) {
      for (boolean fromRelease : new boolean[] {false, true}) {
        int middle = (sightings.last() - (fromRelease ? 0 : 1)) / 2;
        List<SampleRange> half = runs.stream().filter(steps -> steps.first() <= middle).toList();
        pieces.add(
            series(
                half,
                fromRelease,
                group,
                steps -> earlierHeight(seenIn, sightings, group, steps, fromRelease)));
      }
    }
    return new VisitBound(pieces);
  }

  private static List<Piece> series(
      List<SampleRange> runs,
      boolean fromRelease,
      SphereGroup group,
      ToDoubleFunction<SampleRange> height) {
    return runs.stream()
        .map(steps -> new Piece(steps, fromRelease, group, height.applyAsDouble(steps)))
        .toList();
  }

  private double earlierHeight(
      Ball seenIn,
      SampleRange sightings,
      SphereGroup group,
      SampleRange steps,
      boolean fromRelease) {
    int fewest = Math.max(steps.first() + (fromRelease ? 0 : 1), sightings.first() - steps.last());
    SampleRange fromOtherEnd = new SampleRange(fewest, sightings.last() - steps.first());
    SampleRange visits = fromRelease ? steps : fromOtherEnd;
    SampleRange lead = fromRelease ? fromOtherEnd : steps;
    double height = bridgeHeight(seenIn, group, visits, lead, 0);
    return sightings.last() <= schedule.samples()
        ? height
        : Math.max(height, bridgeHeight(seenIn, group, visits, lead, schedule.pause()));
  }

  /** Bounds a free path, some steps and perhaps a pause after it left a ball. */
  private double freeHeight(Ball start, SphereGroup group, SampleRange steps, double pause) {
    double soonest = schedule.time(steps.first()) + pause;
    double latest = schedule.time(steps.last()) + pause;
    double gap =
        group.gapTo(scene.drifted(start.centre(), soonest), scene.drifted(start.centre(), latest))
            - start.radius();
    return scene.survival(soonest)
        * height(group, gap, scene.variance(soonest), scene.variance(latest));
  }

  /** Bounds a bridge from the source at some samples, some steps before it ends in a ball. */
  private double bridgeHeight(
      Ball end, SphereGroup group, SampleRange visits, SampleRange lead, double pause) {
    double soonest = schedule.time(visits.first());
    double latest = schedule.time(visits.last());
    double leastLeft = schedule.time(lead.first()) + pause;
    double mostLeft = schedule.time(lead.last()) + pause;
    double least = soonest / (soonest + mostLeft);
    double most = latest / (latest + leastLeft);
    return height(
        group,
        group.gapTo(partWay(end, least), partWay(end, most)) - most * end.radius(),
        scene.bridgeVariance(soonest, soonest + leastLeft),
        scene.bridgeVariance(latest, latest + mostLeft));
  }

  /** Across a gap, a Gaussian's density is largest at a variance of gap²/3. */
  private static double height(SphereGroup group, double gap, double narrowest, double widest) {
    double squared = gap > 0 ? gap * gap : 0;
    double variance = Math.min(widest, Math.max(narrowest, squared / 3));
    return group.massBound(variance) * Math.exp(-squared / (2 * variance));
  }

  private Point partWay(Ball ball, double fraction) {
    Point point = new Point(scene.source());
    point.approach(ball.centre(), fraction);
    return point;
  }
}
