package org.coopmc.simulation.particle;

import org.coopmc.numerics.Interrupts;
import org.coopmc.simulation.particle.Events.Cell;
import org.coopmc.simulation.particle.Events.Lone;
import org.coopmc.simulation.particle.Events.Open;

/**
 * Draws only the molecules that are seen.
 *
 * <p>Each molecule becomes a candidate for at most one event (sample, sphere), with that event's
 * probability, and takes a position in the sphere. If it is dropped whenever the path to there was
 * seen earlier, what is left has the law of the first visit. Later visits follow from that one,
 * since the path has no memory.
 */
final class Thinning implements Transport {
  private final Scene hop;
  private final Schedule schedule;
  private final Receivers receivers;
  private final Events events;
  private final Binomial candidates;
  private final Revisits revisits;
  private final BallGaussian gaussian = new BallGaussian();
  private final Point source;
  private final Point flow;
  private final Point mean = new Point();
  private final Point position = new Point();

  /** Creates a transport, which may be used only if the events' total is below 1. */
  Thinning(Scene hop, Receivers receivers, Events events, Revisits revisits) {
    this.hop = hop;
    this.receivers = receivers;
    this.events = events;
    this.revisits = revisits;
    schedule = hop.schedule();
    source = new Point(hop.source());
    flow = new Point(hop.medium().flow());
    candidates = new Binomial(events.total());
  }

  @Override
  public void release(long molecules, int symbol, Variates random, long[][] counts) {
    for (long left = molecules; left > 0; left -= candidates.mostTrials()) {
      Interrupts.check();
      for (int n = candidates.draw(Math.min(left, candidates.mostTrials()), random); n > 0; n--) {
        Cell cell = events.pick(random);
        if (cell instanceof Lone lone) {
          count(lone, symbol, counts);
        } else {
          examine((Open) cell, symbol, random, counts);
        }
      }
    }
  }

  private void count(Lone cell, int symbol, long[][] counts) {
    int interval = symbol + cell.lag();
    if (interval < schedule.symbols()) {
      receivers.count(cell.sphere(), interval, counts);
    }
  }

  private void examine(Open cell, int symbol, Variates random, long[][] counts) {
    int sample = cell.run().pick(random);
    if (sample <= schedule.last(symbol)) {
      double level = cell.level(random);
      double fraction = events.fraction(cell, sample);
      if (level < fraction) {
        follow(cell, sample, level / fraction, symbol, random, counts);
      }
    }
  }

  /**
   * Places a candidate and counts all its visits, if this is the first.
   *
   * @param level uniform in [0, 1); the lowest part proposes an earlier visit, the next a later one
   */
  private void follow(
      Open cell, int sample, double level, int symbol, Variates random, long[][] counts) {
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
