package org.coopmc.optimization.design;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.coopmc.channel.Channel;
import org.coopmc.channel.HopGeometry;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.channel.Link;
import org.coopmc.channel.Sphere;
import org.coopmc.channel.Vector3;
import org.coopmc.optimization.design.placement.Placement;

/**
 * Bounds on the relays' centres. Equal bounds on an axis hold the relays in a plane or on a line.
 *
 * @param lower the least x, y and z, in metres
 * @param upper the greatest x, y and z, in metres
 * @since 0.1.0
 */
public record Box(Vector3 lower, Vector3 upper) {
  /** Checks that no lower bound exceeds its upper bound. */
  public Box {
    Vector3 sides = upper.minus(lower);
    if (sides.x() < 0 || sides.y() < 0 || sides.z() < 0) {
      throw new InvalidInputException(
          "the lower bound on positions exceeds the upper bound in "
              + (sides.x() < 0 ? "x" : sides.y() < 0 ? "y" : "z"));
    }
  }

  /**
   * Returns the default bounds: the least box that holds the transmitter and every centre, widened
   * on each side by twice the largest radius times the cube root of the number of relays.
   */
  public static Box around(Link link) {
    return around(HopGeometry.firstHop(link), link.fusion().sphere());
  }

  /** Does the same for a cooperative channel whose hops have a geometry. */
  static Box around(Channel channel) {
    return around(channel.firstHop().geometry().orElseThrow(), Placement.fusionCentre(channel));
  }

  private static Box around(HopGeometry firstHop, Sphere fusion) {
    List<Vector3> points = new ArrayList<>(List.of(firstHop.source(), fusion.centre()));
    firstHop.spheres().forEach(relay -> points.add(relay.centre()));
    double radius =
        firstHop.spheres().stream().mapToDouble(Sphere::radius).reduce(fusion.radius(), Math::max);
    double margin = 2 * radius * Math.cbrt(firstHop.spheres().size());
    return new Box(corner(points, Math::min, -margin), corner(points, Math::max, margin));
  }

  private static Vector3 corner(List<Vector3> points, DoubleBinaryOperator extreme, double shift) {
    Vector3 corner = points.stream().reduce((a, b) -> combine(a, b, extreme)).orElseThrow();
    return new Vector3(corner.x() + shift, corner.y() + shift, corner.z() + shift);
  }

  private static Vector3 combine(Vector3 a, Vector3 b, DoubleBinaryOperator operator) {
    return new Vector3(
        operator.applyAsDouble(a.x(), b.x()),
        operator.applyAsDouble(a.y(), b.y()),
        operator.applyAsDouble(a.z(), b.z()));
  }
}
