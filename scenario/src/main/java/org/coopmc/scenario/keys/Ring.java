package org.coopmc.scenario.keys;

import java.util.List;
import java.util.stream.IntStream;
import org.coopmc.channel.Vector3;

/** Spaces points evenly on a circle around an axis. */
final class Ring {
  private Ring() {}

  /**
   * Returns the points. The first lies towards +y from the centre, or towards +z if the axis runs
   * mostly along y; the rest follow by the right-hand rule.
   *
   * @param origin another point on the axis, which runs from there to the centre
   */
  static List<Vector3> around(Vector3 origin, Vector3 centre, double radius, int count) {
    Vector3 axis = unit(centre.minus(origin));
    boolean alongY = Math.abs(axis.y()) > Math.max(Math.abs(axis.x()), Math.abs(axis.z()));
    Vector3 second = unit(cross(axis, alongY ? new Vector3(0, 0, 1) : new Vector3(0, 1, 0)));
    Vector3 first = cross(second, axis);
    return IntStream.range(0, count)
        .mapToObj(
            k -> {
              // Angles of both signs, so that mirror images get exactly the same distances.
              double angle = 2 * Math.PI * (2 * k > count ? k - count : k) / count;
              double a = radius * tidy(StrictMath.cos(angle));
              double b = radius * tidy(StrictMath.sin(angle));
              return new Vector3(
                  centre.x() + (a * first.x() + b * second.x()),
                  centre.y() + (a * first.y() + b * second.y()),
                  centre.z() + (a * first.z() + b * second.z()));
            })
        .toList();
  }

  /** Rounds to 15 decimals, which makes 0 and ½ exact, as in positions typed by hand. */
  private static double tidy(double value) {
    return Math.rint(value * 1e15) / 1e15;
  }

  private static Vector3 unit(Vector3 v) {
    double length = v.distance(Vector3.ZERO);
    return new Vector3(v.x() / length, v.y() / length, v.z() / length);
  }

  private static Vector3 cross(Vector3 a, Vector3 b) {
    return new Vector3(
        a.y() * b.z() - a.z() * b.y(),
        a.z() * b.x() - a.x() * b.z(),
        a.x() * b.y() - a.y() * b.x());
  }
}
