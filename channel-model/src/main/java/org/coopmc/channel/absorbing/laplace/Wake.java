package org.coopmc.channel.absorbing.laplace;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The part of {@link BoundarySolver}'s equation in which one sphere's flux thins the molecules at
 * another: a sum from each point of a grid on the first to each point on the second.
 */
final class Wake {
  /** Where the Green function has fallen by e to this power, it is taken as zero. */
  private static final double NEGLIGIBLE = -23;

  /** By point of the second sphere, the complex kernel from each point of the first. */
  private final double[][] kernel;

  Wake(Absorber from, Absorber to, List<SpherePoint> grid, double drift, Complex q) {
    Vector3D axis = to.centre().subtract(from.centre());
    double radius = from.radius();
    kernel = new double[grid.size()][2 * grid.size()];
    for (int i = 0; i < grid.size(); i++) {
      Vector3D target = axis.add(to.radius(), grid.get(i).direction());
      for (int j = 0; j < grid.size(); j++) {
        Vector3D normal = grid.get(j).direction();
        double x = target.getX() - radius * normal.getX();
        double y = target.getY() - radius * normal.getY();
        double z = target.getZ() - radius * normal.getZ();
        double range = Math.sqrt(x * x + y * y + z * z);
        double exponent = drift * z - q.getReal() * range;
        if (exponent > NEGLIGIBLE && range > 0) {
          double size =
              Math.exp(exponent) * grid.get(j).weight() * radius * radius / (4 * Math.PI * range);
          double cos = size * Math.cos(q.getImaginary() * range);
          double sin = size * Math.sin(q.getImaginary() * range);
          double facing = (x * normal.getX() + y * normal.getY() + z * normal.getZ()) / range;
          double re =
              1 + from.slowness() * (drift * normal.getZ() - (q.getReal() + 1 / range) * facing);
          double im = -from.slowness() * q.getImaginary() * facing;
          kernel[i][2 * j] = re * cos + im * sin;
          kernel[i][2 * j + 1] = im * cos - re * sin;
        }
      }
    }
  }

  /** Tells whether one sphere can affect another, when q has the given real part. */
  static boolean reaches(Absorber from, Absorber to, double drift, double decay) {
    Vector3D axis = to.centre().subtract(from.centre());
    double cone = Math.asin(Math.min(1, (from.radius() + to.radius()) / axis.getNorm()));
    double offFlow = Math.max(0, Vector3D.angle(axis, Vector3D.PLUS_K) - cone);
    return from.gap(to) * (drift * Math.cos(offFlow) - decay) > NEGLIGIBLE;
  }

  /** Adds the effect of the flux at the first sphere's points to the values at the second's. */
  void add(double[] flux, double[] sum) {
    for (int i = 0; i < kernel.length; i++) {
      double[] row = kernel[i];
      double re = 0;
      double im = 0;
      for (int j = 0; j < row.length; j += 2) {
        re += row[j] * flux[j] - row[j + 1] * flux[j + 1];
        im += row[j] * flux[j + 1] + row[j + 1] * flux[j];
      }
      sum[2 * i] += re;
      sum[2 * i + 1] += im;
    }
  }
}
