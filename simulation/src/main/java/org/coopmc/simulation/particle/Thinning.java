package org.coopmc.simulation.particle;

import java.util.function.Supplier;
import org.coopmc.simulation.particle.Events.Cell;

/**
 * Draws only the molecules that are seen.
 *
 * <p>Each molecule becomes a candidate for at most one event (sample, sphere), with that event's
 * probability, and takes a position in the sphere. If it is dropped whenever the path to there was
 * seen earlier, what is left has the law of the first visit. Later visits follow from that one,
 * since the path has no memory.
 */
final class Thinning implements Transport {
  /** With more expected sightings than this for each molecule, it is faster to walk them all. */
  private static final double MOST_CANDIDATES = 0.5;

  /** A candidate can cost this many steps, which matters when few samples are left in the frame. */
  private static final double STEPS_PER_CANDIDATE = 16;

  private final Hop hop;
  private final Schedule schedule;
  private final Receivers receivers;
  private final Events events;
  private final Walker walker;
  private final Revisits revisits;
  private final BallGaussian gaussian = new BallGaussian();
  private final Point source;
  private final Point flow;
  private final Point mean = new Point();
  private final Point position = new Point();

  /** −ln(1 − p), where p is the chance of being a candidate. */
  private final double hazard;

  private Thinning(Hop hop, Receivers receivers, ReturnBound bound, Events events) {
    this.hop = hop;
    this.receivers = receivers;
    this.events = events;
    schedule = hop.schedule();
    walker = new Walker(hop, receivers);
    revisits = new Revisits(hop, receivers, bound, walker);
    source = new Point(hop.source());
    flow = new Point(hop.medium().flow());
    hazard = -Math.log1p(-Math.min(1, events.total()));
  }

  /** Builds a hop's tables, which all the transports supplied then share. */
  static Supplier<Transport> prepare(Hop hop) {
    Receivers receivers = new Receivers(hop);
    ReturnBound bound = new ReturnBound(hop, receivers);
    Events events = new Events(hop, receivers, bound);
    return () -> new Thinning(hop, receivers, bound, events);
  }

  @Override
  public void release(long molecules, int symbol, Variates random, long[][] counts) {
    if (events.total() > Math.min(MOST_CANDIDATES, schedule.last(symbol) / STEPS_PER_CANDIDATE)) {
      for (long molecule = 0; molecule < molecules; molecule++) {
        Cancellation.check();
        walker.countAfter(source, 0, symbol, random, counts);
      }
    } else if (hazard > 0) {
      for (double reached = gap(random); reached <= molecules; reached += gap(random)) {
        candidate(symbol, random, counts);
      }
    }
  }

  /** Draws the molecules up to the next candidate. Geometric gaps make their number binomial. */
  private double gap(Variates random) {
    return Math.floor(random.exponential() / hazard) + 1;
  }

  private void candidate(int symbol, Variates random, long[][] counts) {
    Cancellation.check();
    Cell cell = events.pick(random);
    int sample = cell.run().pick(random);
    if (sample > schedule.last(symbol)) {
      return;
    }
    double level = random.uniform();
    if (level >= cell.involved() && level < cell.floor()) {
      // Surely kept, with no other visit proposed: where in the sphere it lies cannot matter.
      receivers.count(cell.sphere(), symbol + schedule.lag(sample), counts);
      return;
    }
    double fraction = events.fraction(cell, sample);
    if (level < fraction) {
      follow(cell, sample, level / fraction, symbol, random, counts);
    }
  }

  /**
   * Places a candidate and counts all its visits, if this is the first.
   *
   * @param level uniform in [0, 1); the lowest part proposes an earlier visit, the next a later one
   */
  private void follow(
      Cell cell, int sample, double level, int symbol, Variates random, long[][] counts) {
    double time = schedule.time(sample);
    mean.set(source);
    mean.add(flow, time);
    gaussian.draw(position, receivers.ball(cell.sphere()), mean, hop.variance(time), random);
    double earlier = cell.earlier();
    if (receivers.owns(cell.sphere(), position)
        && !revisits.seenBefore(position, sample, earlier, level, random)) {
      receivers.countOwned(cell.sphere(), position, symbol + schedule.lag(sample), counts);
      double later = level < earlier ? random.uniform() : (level - earlier) / (1 - earlier);
      revisits.countAfter(position, sample, later, symbol, random, counts);
    }
  }
}
