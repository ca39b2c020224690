package org.coopmc.channel;

import java.io.Serializable;

/**
 * A receiver's volume. It is passive unless a {@link HopGeometry} gives it another {@link Surface}.
 *
 * @param centre the centre, in metres
 * @param radius the radius (r), in metres
 * @since 0.1.0
 */
public record Sphere(Vector3 centre, double radius) implements Serializable {
  /** Spheres typed as touching must not overlap by a rounding error. */
  private static final double TOUCHING = 1 - 1e-12;

  /** Checks that the radius is positive. */
  public Sphere {
    Checks.positive("radius", radius);
  }

  /** Tells whether a point lies strictly inside. */
  public boolean contains(Vector3 point) {
    return centre.distance(point) < radius * TOUCHING;
  }

  /** Tells whether the spheres share some volume. Touching is not overlapping. */
  public boolean overlaps(Sphere other) {
    return centre.distance(other.centre) < (radius + other.radius) * TOUCHING;
  }
}
