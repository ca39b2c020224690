package org.coopmc.optimization.design;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coopmc.channel.Link;
import org.coopmc.channel.Relay;
import org.coopmc.channel.Sphere;
import org.coopmc.channel.Vector3;
import org.coopmc.optimization.solver.SmoothFunction;

/**
 * Where relays may go, in a solver's terms. Relay k's centre is x[3k..3k+2], measured from the
 * transmitter in units of the link's size. Later entries of x are ignored.
 */
final class Placement {
  private static final int SEPARATING_SWEEPS = 200;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private final Link link;
  private final Box box;
  private final int relays;
  private final double unit;
  private final int decimals;
  private final double[] lower;
  private final double[] upper;
  private final double[] fusion;
  private final List<Clearance> clearances = new ArrayList<>();

  Placement(Link link, Box box) {
    this.link = link;
    this.box = box;
    relays = link.relays().size();
    Sphere centre = link.fusion().sphere();
    double[] radii = link.relays().stream().mapToDouble(r -> r.sphere().radius()).toArray();
    unit = centre.centre().distance(link.transmitter().position()) / 2 + centre.radius();
    // Positions keep a thousandth of the smallest radius or better: 0.1 nm on the paper's link.
    decimals = 3 - (int) Math.floor(Math.log10(Arrays.stream(radii).min().orElseThrow()));
    lower = scaled(box.lower());
    upper = scaled(box.upper());
    fusion = scaled(centre.centre());
    // Rounding moves each of two centres by at most √3/2 of the last decimal.
    double margin = 2 * Math.pow(10, -decimals);
    for (int k = 0; k < relays; k++) {
      double reach = radii[k] + margin;
      clearances.add(new Clearance(k, new double[3], reach / unit));
      clearances.add(new Clearance(k, fusion, (reach + centre.radius()) / unit));
      for (int other = 0; other < k; other++) {
        clearances.add(new Clearance(k, other, (reach + radii[other]) / unit));
      }
    }
  }

  static List<Vector3> centres(Link link) {
    return link.relays().stream().map(relay -> relay.sphere().centre()).toList();
  }

  int dimension() {
    return 3 * relays;
  }

  double lower(int variable) {
    return lower[variable % 3];
  }

  double upper(int variable) {
    return upper[variable % 3];
  }

  /** Returns the functions that are negative where spheres come too close. */
  List<SmoothFunction> constraints() {
    return List.copyOf(clearances);
  }

  /** Tells whether a link keeps to the bounds, with no overlap and the transmitter in no relay. */
  boolean allows(Link other) {
    List<Sphere> placed = new ArrayList<>(List.of(other.fusion().sphere()));
    for (Relay relay : other.relays()) {
      Sphere sphere = relay.sphere();
      if (!box.clamp(sphere.centre()).equals(sphere.centre())
          || sphere.contains(other.transmitter().position())
          || placed.stream().anyMatch(sphere::overlaps)) {
        return false;
      }
      placed.add(sphere);
    }
    return true;
  }

  /** Returns the link's own positions, moved as far as the constraints need. */
  double[] start() {
    return separate(
        centres(link).stream().map(this::scaled).flatMapToDouble(Arrays::stream).toArray());
  }

  /**
   * Returns positions huddled about a point on the line from the transmitter (0) to the fusion
   * centre (1). Good designs tend to look like this, and random ones seldom do.
   */
  double[] huddle(double fraction) {
    // The columns of a reflection that takes the x axis to that line span the plane across it.
    double length = Math.sqrt(Arrays.stream(fusion).map(v -> v * v).sum());
    double[] mirror = {fusion[0] + Math.copySign(length + 1e-9, fusion[0]), fusion[1], fusion[2]};
    double square = Arrays.stream(mirror).map(v -> v * v).sum();
    double[] x = new double[dimension()];
    for (int k = 0; k < relays; k++) {
      double spread = 0.3 * link.relays().get(k).sphere().radius() / unit * Math.sqrt(k + 1.0);
      double[] across = {
        0.01 * spread * (k % 3),
        spread * Math.cos(k * GOLDEN_ANGLE),
        spread * Math.sin(k * GOLDEN_ANGLE)
      };
      double along = mirror[0] * across[0] + mirror[1] * across[1] + mirror[2] * across[2];
      for (int axis = 0; axis < 3; axis++) {
        x[3 * k + axis] =
            fraction * fusion[axis] + across[axis] - 2 * along / square * mirror[axis];
      }
    }
    return separate(x);
  }

  /** Pushes spheres apart within the bounds, in place. In a crowded box some overlap may remain. */
  double[] separate(double[] x) {
    boolean moved = true;
    for (int sweep = 0; moved && sweep < SEPARATING_SWEEPS; sweep++) {
      moved = false;
      clamp(x);
      for (Clearance clearance : clearances) {
        moved |= clearance.enforce(x, sweep);
      }
    }
    clamp(x);
    return x;
  }

  /** Returns the link with its relays at x. */
  Link link(double[] x) {
    return moved(IntStream.range(0, relays).mapToObj(k -> centre(x, k)).toList());
  }

  /** Returns the link with its relays at x, rounded to the decimals that a person would type. */
  Link rounded(double[] x) {
    return moved(
        IntStream.range(0, relays)
            .mapToObj(k -> centre(x, k))
            .map(c -> box.clamp(new Vector3(round(c.x()), round(c.y()), round(c.z()))))
            .toList());
  }

  private void clamp(double[] x) {
    for (int i = 0; i < dimension(); i++) {
      x[i] = Math.max(lower(i), Math.min(upper(i), x[i]));
    }
  }

  private double round(double metres) {
    return BigDecimal.valueOf(metres).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }

  private Link moved(List<Vector3> centres) {
    List<Relay> placed = new ArrayList<>();
    for (Relay relay : link.relays()) {
      Sphere sphere = new Sphere(centres.get(placed.size()), relay.sphere().radius());
      placed.add(new Relay(sphere, relay.diffusion(), relay.noise()));
    }
    return link.withRelays(placed);
  }

  private Vector3 centre(double[] x, int relay) {
    Vector3 origin = link.transmitter().position();
    return new Vector3(
        origin.x() + unit * x[3 * relay],
        origin.y() + unit * x[3 * relay + 1],
        origin.z() + unit * x[3 * relay + 2]);
  }

  private double[] scaled(Vector3 point) {
    Vector3 offset = point.minus(link.transmitter().position());
    return new double[] {offset.x() / unit, offset.y() / unit, offset.z() / unit};
  }
}
