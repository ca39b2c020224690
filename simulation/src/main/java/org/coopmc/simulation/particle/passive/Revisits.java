package org.coopmc.simulation.particle.passive;

import org.coopmc.simulation.particle.passive.VisitBound.Piece;
import org.coopmc.simulation.particle.scene.Ball;
import org.coopmc.simulation.particle.scene.Point;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.simulation.particle.scene.Schedule;
import org.coopmc.simulation.particle.scene.Sightings;
import org.coopmc.simulation.random.Variates;

/**
 * Finds the other visits of a molecule that is seen once, by thinning against a {@link VisitBound}.
 * Not thread-safe.
 *
 * <p>A single visit is proposed, with the bound as its density, and kept with the ratio of the true
 * density to the bound. If it is kept only when the path from the known sighting to it is unseen,
 * it has the law of the nearest visit. That needs a bound of at most 1 in all; past that the {@link
 * Walker} takes over.
 *
 * <p>Each search starts from a level, uniform in [0, 1), and proposes nothing if that is above the
 * bound. So the caller can tell, before it draws a position, that most searches find nothing.
 */
final class Revisits {
  private final Scene scene;
  private final Schedule schedule;
  private final Receivers receivers;
  private final VisitBound later;
  private final Walker walker;
  private final Point source;
  private final Point flow;
  private final Point mean = new Point();
  private final Point proposal = new Point();

  Revisits(Scene scene, Receivers receivers, VisitBound later) {
    this.scene = scene;
    this.receivers = receivers;
    this.later = later;
    walker = new Walker(scene, receivers);
    schedule = scene.schedule();
    source = new Point(scene.source());
    flow = new Point(scene.medium().flow());
  }

  /** Tells whether a molecule was seen between its release and a sighting. */
  boolean seenBefore(Point point, int sample, VisitBound earlier, double level, Variates random) {
    if (earlier.total() > 1) {
      return walker.seenBetween(source, 0, point, sample, random);
    }
    if (level >= earlier.total()) {
      return false;
    }
    Piece piece = earlier.pieceAt(level);
    int steps = piece.steps().pick(random);
    if (steps >= sample) {
      return false;
    }
    int visit = piece.fromRelease() ? steps : sample - steps;
    double time = schedule.time(visit);
    double span = schedule.time(sample);
    if (piece.fromRelease() != (2 * time <= span)) {
      return false;
    }
    mean.set(source);
    mean.approach(point, time / span);
    return lands(receivers.pickByVolume(random), piece, scene.bridgeVariance(time, span), 0, random)
        && !walker.seenBetween(proposal, visit, point, sample, random);
  }

  /** Counts the sightings that follow one at a point, which is moved to each in turn. */
  void countAfter(
      Point point, int from, double level, int symbol, Variates random, Sightings seen) {
    if (later.total() > 1) {
      walker.countAfter(point, from, symbol, random, seen);
      return;
    }
    int sample = from;
    for (double next = level; next < later.total(); next = random.uniform()) {
      Piece piece = later.pieceAt(next);
      int visit = sample + piece.steps().pick(random);
      if (visit > schedule.last(symbol)) {
        return;
      }
      double elapsed = schedule.until(schedule.time(sample), visit);
      mean.set(point);
      mean.add(flow, elapsed);
      int sphere = receivers.pickByVolume(random);
      if (!lands(
              sphere,
              piece,
              scene.variance(elapsed),
              scene.medium().degradation() * elapsed,
              random)
          || walker.seenBetween(point, sample, proposal, visit, random)) {
        return;
      }
      receivers.countOwned(sphere, proposal, visit, seen);
      point.set(proposal);
      sample = visit;
    }
  }

  /**
   * Proposes a uniform point of a sphere. Keeps it, if the sphere owns it, with e^−decay times the
   * density there of a Gaussian about the mean, as a fraction of the bound.
   */
  private boolean lands(int sphere, Piece bound, double variance, double decay, Variates random) {
    Ball ball = receivers.ball(sphere);
    proposal.setUniform(ball.centre(), ball.radius(), random);
    double falloff = Math.exp(-decay - proposal.squaredDistance(mean) / (2 * variance));
    return random.uniform() * bound.height() < receivers.massBound(variance) * falloff
        && receivers.owns(sphere, proposal);
  }
}
