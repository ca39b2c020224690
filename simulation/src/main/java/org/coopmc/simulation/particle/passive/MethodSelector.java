package org.coopmc.simulation.particle.passive;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coopmc.channel.Sphere;
import org.coopmc.simulation.particle.scene.Ball;
import org.coopmc.simulation.particle.scene.Point;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.simulation.particle.scene.Schedule;
import org.coopmc.simulation.particle.scene.Sightings;
import org.coopmc.simulation.particle.scene.Transport;
import org.coopmc.simulation.particle.tracking.PassiveTracking;
import org.coopmc.simulation.random.Variates;

/**
 * Gives each release to the method that should be quickest. All have the same law, so a poor
 * estimate here can cost only time. Costs are in steps of {@link PassiveTracking}, fitted to
 * measurements.
 */
public final class MethodSelector implements Transport {
  /** For each candidate: always, if it must be placed, and for each visit that is proposed. */
  private static final double CANDIDATE = 1.5;

  private static final double POSITION = 8;
  private static final double REVISITS = 20;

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

  private MethodSelector(
      Method[] bySymbol, Transport thinning, Transport walk, Transport tracking) {
    this.bySymbol = bySymbol;
    this.thinning = thinning;
    this.walk = walk;
    this.tracking = tracking;
  }

  /** Builds a hop's tables, which all the transports supplied then share. */
  public static Supplier<Transport> prepare(Scene scene) {
    Receivers receivers = new Receivers(scene);
    VisitBounds bounds = new VisitBounds(scene, receivers);
    Events events = new Events(scene, receivers, bounds);
    boolean radial = RadialWalk.appliesTo(scene);
    double walkCost = radial ? RADIAL + RADIAL_RETURNS * reach(scene) : WALK;
    double later =
        IntStream.range(0, receivers.size())
            .mapToDouble(k -> bounds.after(k).total())
            .average()
            .orElseThrow();
    double thinningCost =
        events.total() < 1
            ? CANDIDATE * events.total()
                + POSITION * events.placed()
                + REVISITS * events.total() * Math.min(1, later)
            : Double.POSITIVE_INFINITY;
    Method[] bySymbol =
        IntStream.range(0, scene.schedule().symbols())
            .mapToObj(symbol -> choose(scene, receivers, symbol, thinningCost, walkCost))
            .toArray(Method[]::new);
    return () ->
        new MethodSelector(
            bySymbol,
            new Thinning(scene, receivers, bounds, events),
            radial ? new RadialWalk(scene) : new Walker(scene, receivers),
            new PassiveTracking(scene));
  }

  @Override
  public void release(long molecules, int symbol, Variates random, Sightings seen) {
    Transport transport =
        switch (bySymbol[symbol]) {
          case THINNING -> thinning;
          case WALK -> walk;
          case TRACKING -> tracking;
        };
    transport.release(molecules, symbol, random, seen);
  }

  private static Method choose(
      Scene scene, Receivers receivers, int symbol, double thinningCost, double walkCost) {
    Schedule schedule = scene.schedule();
    double rate = scene.medium().degradation();
    double meanLife = rate > 0 ? 1 / rate : Double.POSITIVE_INFINITY;
    int life = Math.min(schedule.last(symbol), 1 + schedule.takenBy(meanLife));
    boolean leapsPay =
        life >= FEWEST_TO_WALK && hasLeft(scene, receivers.enclosure(), schedule.time(life / 2));
    if (thinningCost < (leapsPay ? Math.min(walkCost, life) : life)) {
      return Method.THINNING;
    }
    return leapsPay ? Method.WALK : Method.TRACKING;
  }

  /** Returns the chance that a molecule ever reaches a lone sphere in still fluid. */
  private static double reach(Scene scene) {
    Sphere sphere = scene.spheres().get(0);
    return Math.min(1, sphere.radius() / scene.source().distance(sphere.centre()));
  }

  /** Tells whether a typical molecule is well clear of a ball at some time. */
  private static boolean hasLeft(Scene scene, Ball ball, double time) {
    Point mean = new Point(scene.source());
    mean.add(new Point(scene.medium().flow()), time);
    double meanSquare = mean.squaredDistance(ball.centre()) + 3 * scene.variance(time);
    return meanSquare > 4 * ball.radius() * ball.radius();
  }
}
