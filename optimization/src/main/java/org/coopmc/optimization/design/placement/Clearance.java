package org.coopmc.optimization.design.placement;

import java.util.Optional;
import org.coopmc.optimization.solver.SmoothFunction;

/**
 * How much further than it must be a relay is from another, or from a fixed point. The distance is
 * convex, so a step that satisfies the linearised constraint satisfies the real one.
 */
final class Clearance implements SmoothFunction {
  private static final int FIXED = -1;

  private final int relay;
  private final int other;
  private final double[] point;
  private final double least;

  Clearance(int relay, int other, double least) {
    this(relay, other, new double[0], least);
  }

  Clearance(int relay, double[] point, double least) {
    this(relay, FIXED, point, least);
  }

  private Clearance(int relay, int other, double[] point, double least) {
    this.relay = relay;
    this.other = other;
    this.point = point;
    this.least = least;
  }

  @Override
  public double value(double[] x) {
    return distance(x) - least;
  }

  @Override
  public Optional<double[]> gradient(double[] x) {
    double[] gradient = new double[x.length];
    addAlong(gradient, direction(x), 1);
    return Optional.of(gradient);
  }

  /** Pushes the two apart if they are too close, and tells whether they were. */
  boolean enforce(double[] x, int sweep) {
    double shortfall = -value(x);
    if (shortfall <= 0) {
      return false;
    }
    // A little sideways, or spheres in a row could never pass each other.
    double[] direction = direction(x);
    direction[(sweep + relay) % 3] += sweep % 2 == 0 ? 0.01 : -0.01;
    addAlong(x, direction, (other == FIXED ? 1 : 0.5) * (shortfall + 1e-3 * least));
    return true;
  }

  private void addAlong(double[] x, double[] direction, double length) {
    for (int axis = 0; axis < 3; axis++) {
      x[3 * relay + axis] += length * direction[axis];
      if (other != FIXED) {
        x[3 * other + axis] -= length * direction[axis];
      }
    }
  }

  /** Returns the unit vector towards the relay; any will do where the two coincide. */
  private double[] direction(double[] x) {
    double distance = distance(x);
    return distance > 0
        ? new double[] {gap(x, 0) / distance, gap(x, 1) / distance, gap(x, 2) / distance}
        : new double[] {2.0 / 7, 3.0 / 7, 6.0 / 7};
  }

  private double distance(double[] x) {
    return Math.sqrt(gap(x, 0) * gap(x, 0) + gap(x, 1) * gap(x, 1) + gap(x, 2) * gap(x, 2));
  }

  private double gap(double[] x, int axis) {
    return x[3 * relay + axis] - (other == FIXED ? point[axis] : x[3 * other + axis]);
  }
}
