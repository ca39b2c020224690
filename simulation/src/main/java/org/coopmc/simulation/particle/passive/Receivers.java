package org.coopmc.simulation.particle.passive;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coopmc.channel.Sphere;
import org.coopmc.simulation.particle.scene.Ball;
import org.coopmc.simulation.particle.scene.Point;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.simulation.particle.scene.SightingSink;

/**
 * The spheres of a scene, and how they overlap. A point in several spheres belongs to the one with
 * the lowest number, its owner, so that no visit is drawn twice. Immutable.
 */
final class Receivers {
  private final Ball[] balls;
  private final int[][] lowerNeighbours;
  private final int[][] higherNeighbours;
  private final Ball enclosure;
  private final boolean overlap;

  Receivers(Scene scene) {
    List<Sphere> spheres = scene.spheres();
    balls = spheres.stream().map(Ball::of).toArray(Ball[]::new);
    lowerNeighbours = new int[balls.length][];
    higherNeighbours = new int[balls.length][];
    Arrays.setAll(lowerNeighbours, k -> overlapping(spheres, k, 0, k));
    Arrays.setAll(higherNeighbours, k -> overlapping(spheres, k, k + 1, spheres.size()));
    enclosure = Ball.enclosing(spheres);
    overlap = Arrays.stream(lowerNeighbours).anyMatch(others -> others.length > 0);
  }

  int size() {
    return balls.length;
  }

  Ball ball(int sphere) {
    return balls[sphere];
  }

  /** Returns a ball that holds every sphere. */
  Ball enclosure() {
    return enclosure;
  }

  boolean overlap() {
    return overlap;
  }

  boolean overlapsAnother(int sphere) {
    return lowerNeighbours[sphere].length + higherNeighbours[sphere].length > 0;
  }

  /** Returns 1 if a sphere owns one of its points, and 0 if not. */
  int owns(int sphere, Point point) {
    int taken = 0;
    for (int other : lowerNeighbours[sphere]) {
      taken |= balls[other].hit(point);
    }
    return 1 - taken;
  }

  /** Tells whether any sphere holds a point. */
  boolean see(Point point) {
    int hits = 0;
    for (Ball ball : balls) {
      hits |= ball.hit(point);
    }
    return hits != 0;
  }

  /** Counts a molecule in its owner, and in every other sphere that holds it. */
  void countOwned(int owner, Point point, int sample, SightingSink seen) {
    seen.add(owner, sample, 1);
    for (int other : higherNeighbours[owner]) {
      seen.add(other, sample, balls[other].hit(point));
    }
  }

  /** Counts a molecule in every sphere that holds it. */
  void countAnywhere(Point point, int sample, SightingSink seen) {
    for (int sphere = 0; sphere < balls.length; sphere++) {
      seen.add(sphere, sample, balls[sphere].hit(point));
    }
  }

  private static int[] overlapping(List<Sphere> spheres, int sphere, int from, int to) {
    return IntStream.range(from, to)
        .filter(other -> spheres.get(other).overlaps(spheres.get(sphere)))
        .toArray();
  }
}
