package org.coopmc.simulation.particle.passive;

import java.util.stream.IntStream;
import org.coopmc.channel.Medium;
import org.coopmc.channel.Sphere;
import org.coopmc.channel.Vector3;
import org.coopmc.simulation.particle.scene.Point;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.simulation.particle.scene.Schedule;

/** Bounds on a sphere's observation probability over a run of samples. */
record ProbabilityRange(double floor, double ceiling) {
  /** Runs up to this long are bounded by trying every sample. */
  private static final int TRIED = 16;

  static ProbabilityRange of(Scene scene, int sphere, SampleRange run) {
    if (run.length() > TRIED) {
      Schedule schedule = scene.schedule();
      return between(
          scene,
          scene.spheres().get(sphere),
          schedule.time(run.first()),
          schedule.time(run.last()));
    }
    var tried =
        IntStream.rangeClosed(run.first(), run.last())
            .mapToDouble(sample -> scene.probability(sphere, sample))
            .summaryStatistics();
    return new ProbabilityRange(tried.getMin(), tried.getMax());
  }

  /**
   * A Gaussian's mass in a ball falls with the distance of its mean. At a fixed distance, the mass
   * × time^(3/2) rises with time, since that holds for the density at every point.
   */
  private static ProbabilityRange between(
      Scene scene, Sphere sphere, double soonest, double latest) {
    Point centre = new Point(sphere.centre());
    Point first = scene.drifted(new Point(scene.source()), soonest);
    Point last = scene.drifted(new Point(scene.source()), latest);
    double farthest =
        Math.sqrt(Math.max(centre.squaredDistance(first), centre.squaredDistance(last)));
    double growth = Math.pow(latest / soonest, 1.5);
    return new ProbabilityRange(
        scene.survival(latest) * mass(scene, sphere, farthest, soonest) / growth,
        scene.survival(soonest)
            * mass(scene, sphere, centre.distanceToSegment(first, last), latest)
            * growth);
  }

  private static double mass(Scene scene, Sphere sphere, double distance, double time) {
    Sphere moved = new Sphere(new Vector3(distance, 0, 0), sphere.radius());
    return Medium.still(scene.medium().diffusion())
        .observationProbability(Vector3.ZERO, moved, time);
  }
}
