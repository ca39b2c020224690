package org.coopmc.simulation.particle.passive;

import org.coopmc.numerics.Interrupts;
import org.coopmc.simulation.particle.passive.Events.Cell;
import org.coopmc.simulation.particle.passive.Events.Lone;
import org.coopmc.simulation.particle.passive.Events.Open;
import org.coopmc.simulation.particle.scene.BallGaussian;
import org.coopmc.simulation.particle.scene.Point;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.simulation.particle.scene.Schedule;
import org.coopmc.simulation.particle.scene.Sightings;
import org.coopmc.simulation.particle.scene.Transport;
import org.coopmc.simulation.random.Variates;

/**
 * Draws only the molecules that are seen.
 *
 * <p>Each molecule becomes a candidate for at most one event (sample, sphere), with that event's
 * probability, and takes a position in the sphere. If it is dropped whenever the path to there was
 * seen earlier, what is left has the law of the first visit. Later visits follow from that one,
 * since the path has no memory.
 */
final class Thinning implements Transport {
  private static final int CANDIDATES_PER_CHECK = 1024;

  private final Scene scene;
  private final Schedule schedule;
  private final Receivers receivers;
  private final Events events;

  private final Revisits revisits;
  private final BallGaussian gaussian = new BallGaussian();
  private final Point source;
  private final Point flow;
  private final Point mean = new Point();
  private final Point position = new Point();

  /** Creates a transport, which may be used only if the events' total is below 1. */
  Thinning(Scene scene, Receivers receivers, Events events, Revisits revisits) {
    this.scene = scene;
    this.receivers = receivers;
    this.events = events;
    this.revisits = revisits;
    schedule = scene.schedule();
    source = new Point(scene.source());
    flow = new Point(scene.medium().flow());
  }

  @Override
  public void release(long molecules, int symbol, Variates random, Sightings seen) {
    int lags = schedule.symbols() - symbol;
    for (long left = random.binomial(molecules, events.total()); left > 0; left--) {
      if (left % CANDIDATES_PER_CHECK == 0) {
        Interrupts.check();
      }
      Cell cell = events.pick(random);
      if (!(cell instanceof Lone lone)) {
        examine((Open) cell, symbol, random, seen);
      } else if (lone.lag() < lags) {
        seen.addToInterval(lone.sphere(), lone.lag(), 1, events);
      }
      seen.endMolecule();
    }
  }

  private void examine(Open cell, int symbol, Variates random, Sightings seen) {
    int sample = cell.run().pick(random);
    if (sample <= schedule.last(symbol)) {
      double level = cell.level(random);
      double fraction = events.fraction(cell, sample);
      if (level < fraction) {
        follow(cell, sample, level / fraction, symbol, random, seen);
      }
    }
  }

  /**
   * Places a candidate and counts all its visits, if this is the first.
   *
   * @param level uniform in [0, 1); the lowest part proposes an earlier visit, the next a later one
   */
  private void follow(
      Open cell, int sample, double level, int symbol, Variates random, Sightings seen) {
    double time = schedule.time(sample);
    mean.set(source);
    mean.add(flow, time);
    gaussian.draw(position, receivers.ball(cell.sphere()), mean, scene.variance(time), random);
    double earlier = cell.earlier().total();
    if (receivers.owns(cell.sphere(), position)
        && !revisits.seenBefore(position, sample, cell.earlier(), level, random)) {
      receivers.countOwned(cell.sphere(), position, sample, seen);
      double later = level < earlier ? random.uniform() : (level - earlier) / (1 - earlier);
      revisits.countAfter(position, sample, later, symbol, random, seen);
    }
  }
}
