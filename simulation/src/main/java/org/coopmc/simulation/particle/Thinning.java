package org.coopmc.simulation.particle;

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
  private final Hop hop;
  private final Schedule schedule;
  private final Receivers receivers;
  private final Events events;
  private final Revisits revisits;
  private final BallGaussian gaussian = new BallGaussian();
  private final Point source;
  private final Point flow;
  private final Point mean = new Point();
  private final Point position = new Point();

  /** −ln(1 − p), where p is the chance of being a candidate. */
  private final double hazard;

  /** Creates a transport, which may be used only if the events' total is below 1. */
  Thinning(Hop hop, Receivers receivers, Events events, Revisits revisits) {
    this.hop = hop;
    this.receivers = receivers;
    this.events = events;
    this.revisits = revisits;
    schedule = hop.schedule();
    source = new Point(hop.source());
    flow = new Point(hop.medium().flow());
    hazard = -Math.log1p(-events.total());
  }

  @Override
  public void release(long molecules, int symbol, Variates random, long[][] counts) {
    if (hazard > 0) {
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
    double earlier = cell.earlier().total();
    if (receivers.owns(cell.sphere(), position)
        && !revisits.seenBefore(position, sample, cell.earlier(), level, random)) {
      receivers.countOwned(cell.sphere(), position, symbol + schedule.lag(sample), counts);
      double later = level < earlier ? random.uniform() : (level - earlier) / (1 - earlier);
      revisits.countAfter(position, sample, later, symbol, random, counts);
    }
  }
}
