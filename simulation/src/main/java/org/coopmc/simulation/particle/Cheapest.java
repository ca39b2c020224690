package org.coopmc.simulation.particle;

import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Gives each release to the method that should be quickest. All have the same law, so a poor
 * estimate here can cost only time. Costs are in steps of {@link Tracking}, fitted to measurements.
 */
final class Cheapest implements Transport {
  /** For each candidate: always, if it must be placed, and for each visit that is proposed. */
  private static final double CANDIDATE = 1.5;

  private static final double POSITION = 8;
  private static final double REVISITS = 60;

  /** For each molecule that leaps between planes. */
  private static final double WALK = 30;

  /** For each molecule that leaps along the radius, and for each that reaches the sphere. */
  private static final double RADIAL = 0.6;

  private static final double RADIAL_RETURNS = 16;

  /** A life of fewer samples is too short for leaps to pay. */
  private static final int FEWEST_TO_WALK = 16;

  private enum Method {
    THINNING,
    WALK,
    TRACKING
  }

  private final Method[] bySymbol;
  private final Transport thinning;
  private final Transport walk;
  private final Transport tracking;

  private Cheapest(Method[] bySymbol, Transport thinning, Transport walk, Transport tracking) {
    this.bySymbol = bySymbol;
    this.thinning = thinning;
    this.walk = walk;
    this.tracking = tracking;
  }

  /** Builds a hop's tables, which all the transports supplied then share. */
  static Supplier<Transport> prepare(Scene hop) {
    Receivers receivers = new Receivers(hop);
    VisitBound later = VisitBound.later(hop, receivers);
    Events events = new Events(hop, receivers, later);
    boolean radial = RadialWalk.appliesTo(hop);
    double walkCost = radial ? RADIAL + RADIAL_RETURNS * new RadialWalk(hop).reach() : WALK;
    double candidateCost =
        CANDIDATE + (receivers.overlap() ? POSITION : 0) + REVISITS * Math.min(1, later.total());
    double thinningCost =
        events.total() < 1 ? events.total() * candidateCost : Double.POSITIVE_INFINITY;
    Method[] bySymbol =
        IntStream.range(0, hop.schedule().symbols())
            .mapToObj(symbol -> choose(hop, receivers, symbol, thinningCost, walkCost))
            .toArray(Method[]::new);
    return () ->
        new Cheapest(
            bySymbol,
            new Thinning(hop, receivers, events, new Revisits(hop, receivers, later)),
            radial ? new RadialWalk(hop) : new Walker(hop, receivers),
            new Tracking(hop));
  }

  @Override
  public void release(long molecules, int symbol, Variates random, long[][] counts) {
    Transport transport =
        switch (bySymbol[symbol]) {
          case THINNING -> thinning;
          case WALK -> walk;
          case TRACKING -> tracking;
        };
    transport.release(molecules, symbol, random, counts);
  }

  private static Method choose(
      Scene hop, Receivers receivers, int symbol, double thinningCost, double walkCost) {
    Schedule schedule = hop.schedule();
    double rate = hop.medium().degradation();
    double meanLife = rate > 0 ? 1 / rate : Double.POSITIVE_INFINITY;
    int life = Math.min(schedule.last(symbol), 1 + schedule.takenBy(meanLife));
    boolean leapsPay =
        life >= FEWEST_TO_WALK && hasLeft(hop, receivers.enclosure(), schedule.time(life / 2));
    if (thinningCost < (leapsPay ? Math.min(walkCost, life) : life)) {
      return Method.THINNING;
    }
    return leapsPay ? Method.WALK : Method.TRACKING;
  }

  /** Tells whether a typical molecule is well clear of a ball at some time. */
  private static boolean hasLeft(Scene hop, Ball ball, double time) {
    Point mean = new Point(hop.source());
    mean.add(new Point(hop.medium().flow()), time);
    double meanSquare = mean.squaredDistance(ball.centre()) + 3 * hop.variance(time);
    return meanSquare > 4 * ball.radius() * ball.radius();
  }
}
