package org.coopmc.simulation.particle;

import org.coopmc.channel.Sphere;

/**
 * A sphere, as the hot loops use it.
 *
 * @param centre shared between threads, and so never moved
 */
record Ball(Point centre, double radius) {
  /** The volume of a unit ball times the peak of a unit Gaussian: (4π/3) / (2π)^(3/2). */
  private static final double UNIT_PEAK = Math.sqrt(2 / Math.PI) / 3;

  static Ball of(Sphere sphere) {
    return new Ball(new Point(sphere.centre()), sphere.radius());
  }

  boolean holds(Point point) {
    return centre.squaredDistance(point) < radius * radius;
  }

  /** Returns 1 if the ball holds a point and 0 if not, with no branch to mispredict. */
  long hit(Point point) {
    return Double.doubleToRawLongBits(centre.squaredDistance(point) - radius * radius) >>> 63;
  }

  /** Returns volume × peak density, which bounds the mass in here of a Gaussian of any mean. */
  double massBound(double variance) {
    double squared = radius * radius / variance;
    return UNIT_PEAK * squared * Math.sqrt(squared);
  }
}
