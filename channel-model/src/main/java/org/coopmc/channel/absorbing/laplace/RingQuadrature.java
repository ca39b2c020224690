package org.coopmc.channel.absorbing.laplace;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Integrates the harmonics over a sphere against the flow's Green function e^(±a·Δz − qR)/4πR, seen
 * from a point on or outside the sphere. On rings of equal distance R, the area cancels the 1/R and
 * q enters only through e^(−qR). So the integrals around the rings serve every q.
 */
final class RingQuadrature {
  /** A point where the Green function has fallen by e to this power is left out. */
  private static final double NEGLIGIBLE = -36;

  private final Harmonics harmonics;
  private final double radius;
  private final double distance;
  private final double drift;
  private final List<Ring> rings = new ArrayList<>();

  /** The points at a distance R, with that distance's weight in the integral over R. */
  private record Ring(double range, double weight) {}

  /**
   * Places the rings, more densely at the near end where e^(−qR) is steep.
   *
   * @param distance from the point to the centre
   * @param steepest the largest |q|
   */
  RingQuadrature(
      Harmonics harmonics, double radius, double distance, double drift, double steepest) {
    this.harmonics = harmonics;
    this.radius = radius;
    this.distance = distance;
    this.drift = drift;
    for (double end = 2 * radius; end > 0; ) {
      double start = steepest * end > 60 ? end / 4 : 0;
      int points = 20 + (int) (harmonics.degree() * Math.sqrt(end / (2 * radius)));
      GaussIntegrator rule = SpherePoint.GAUSS.legendre(points, start, end);
      for (int i = 0; i < points; i++) {
        rings.add(new Ring(distance - radius + rule.getPoint(i), rule.getWeight(i)));
      }
      end = start;
    }
  }

  int rings() {
    return rings.size();
  }

  double range(int ring) {
    return rings.get(ring).range;
  }

  /** Returns the factor that turns a ring's integrals into those for a value of q. */
  Complex factor(int ring, Complex q) {
    return q.subtract(drift).multiply(-range(ring)).exp();
  }

  /**
   * Returns a ring's share of the integral of each harmonic, for q = a.
   *
   * @param pole the direction of the point from the centre
   * @param fromPoint whether molecules go from the point to the sphere, or the other way
   */
  double[] integrals(int ring, Vector3D pole, boolean fromPoint) {
    double range = range(ring);
    double clearance = distance - radius;
    double versine = (range - clearance) * (range + clearance) / (2 * radius * distance);
    double sine = Math.sqrt(Math.max(0, versine * (2 - versine)));
    Vector3D across = pole.orthogonal();
    Vector3D along = pole.crossProduct(across);
    int turns = harmonics.degree() + 6 + (int) Math.sqrt(50 * drift * radius * sine);
    double weight = rings.get(ring).weight * radius / (2 * distance * turns);
    double[] sums = new double[harmonics.size()];
    for (int turn = 0; turn < turns; turn++) {
      double angle = 2 * Math.PI * turn / turns;
      Vector3D direction =
          new Vector3D(
              1 - versine, pole, sine * Math.cos(angle), across, sine * Math.sin(angle), along);
      double downstream = radius * direction.getZ() - distance * pole.getZ();
      double exponent = drift * ((fromPoint ? downstream : -downstream) - range);
      // A source's whole field may be faint, and still be all that the sphere gets.
      if (fromPoint || exponent > NEGLIGIBLE) {
        harmonics.add(direction, weight * Math.exp(exponent), sums);
      }
    }
    return sums;
  }
}
