package org.coopmc.simulation.particle.passive;

import org.coopmc.channel.Sphere;
import org.coopmc.channel.Vector3;
import org.coopmc.numerics.Interrupts;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.simulation.particle.scene.Schedule;
import org.coopmc.simulation.particle.scene.Sightings;
import org.coopmc.simulation.particle.scene.Transport;
import org.coopmc.simulation.random.Variates;

/**
 * For one sphere in a fluid at rest, where only a molecule's distance from the centre matters.
 *
 * <p>From a distance d outside a sphere of radius r, a path ever reaches it with probability r/d,
 * and then after the time that a path on a line takes to cover d − r. So the work for a molecule is
 * its returns to the sphere, however dense the sampling.
 */
final class RadialWalk implements Transport {
  /** Within this many standard deviations of a step from the surface, stepping is faster. */
  private static final double NARROWEST_GAP = 0.5;

  private final Scene scene;
  private final Schedule schedule;
  private final double radius;
  private final double start;
  private final double vicinity;

  RadialWalk(Scene scene) {
    this.scene = scene;
    schedule = scene.schedule();
    Sphere sphere = scene.spheres().get(0);
    radius = sphere.radius();
    start = scene.source().distance(sphere.centre());
    vicinity = radius + NARROWEST_GAP * Math.sqrt(scene.variance(schedule.step()));
  }

  static boolean appliesTo(Scene scene) {
    return scene.spheres().size() == 1 && scene.medium().flow().equals(Vector3.ZERO);
  }

  /** Returns the chance that a molecule ever reaches the sphere. */
  double reach() {
    return Math.min(1, radius / start);
  }

  @Override
  public void release(long molecules, int symbol, Variates random, Sightings seen) {
    for (long molecule = 0; molecule < molecules; molecule++) {
      Interrupts.check();
      walk(symbol, random, seen);
      seen.endMolecule();
    }
  }

  private void walk(int symbol, Variates random, Sightings seen) {
    int last = scene.lastAlive(0, symbol, random);
    double distance = start;
    double now = 0;
    int sample = 0;
    while (sample < last) {
      if (distance > vicinity) {
        if (random.uniform() * distance >= radius) {
          return;
        }
        double gap = distance - radius;
        double normal = random.normal();
        now += gap * gap / scene.variance(normal * normal);
        distance = radius;
        sample = Math.max(sample, schedule.takenBy(now));
        if (sample >= last) {
          return;
        }
      }
      distance = step(distance, scene.variance(schedule.until(now, ++sample)), random);
      now = schedule.time(sample);
      seen.add(0, sample, Double.doubleToRawLongBits(distance - radius) >>> 63);
    }
  }

  /** A step is Gaussian along the radius, and its square across the radius is exponential. */
  private static double step(double distance, double variance, Variates random) {
    double along = distance + Math.sqrt(variance) * random.normal();
    return Math.sqrt(along * along + 2 * variance * random.exponential());
  }
}
