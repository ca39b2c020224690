package org.coopmc.channel.absorbing.laplace;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The potential that the charges on each of two spheres make on the other. It turns to the line
 * between the centres, along which orders do not mix, and back: degree³ operations in place of
 * degree⁴.
 *
 * <p>The larger sphere's modes are projected onto the smaller sphere, where they are smooth. The
 * other direction is the transpose, by reciprocity.
 */
final class Translation {
  /** A pair whose potentials fall by this factor across their gap is left out. */
  private static final double NEGLIGIBLE = 1e-15;

  private final int large;
  private final int small;
  private final double gap;
  private final double downstream;
  private final Harmonics harmonics;
  private final AxisRotation rotation;
  private final List<Node> meridian;
  private final OrderBlocks alongAxis;
  private final double[] turned;
  private final double[] translated;
  private double toSmall;
  private double toLarge;

  /**
   * A quadrature node on the smaller sphere.
   *
   * @param distance from the larger sphere's centre
   * @param outgoing the harmonics about that centre
   * @param projection the harmonics about the smaller sphere's, times the node's weight
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Node(double distance, double[] outgoing, double[] projection) {}

  Translation(List<Absorber> spheres, int first, int second, Harmonics harmonics) {
    this.harmonics = harmonics;
    large = spheres.get(first).radius() >= spheres.get(second).radius() ? first : second;
    small = first + second - large;
    Vector3D axis = spheres.get(small).centre().subtract(spheres.get(large).centre());
    gap = spheres.get(small).gap(spheres.get(large));
    downstream = axis.getZ();
    rotation = new AxisRotation(axis, harmonics);
    meridian =
        SpherePoint.meridian(3 * harmonics.degree() / 2 + 3).stream()
            .map(point -> node(point, axis.getNorm(), spheres.get(small).radius()))
            .toList();
    alongAxis = new OrderBlocks(harmonics);
    turned = new double[2 * harmonics.size()];
    translated = new double[2 * harmonics.size()];
  }

  /**
   * Prepares for a value of q, and tells whether the spheres then affect each other at all.
   *
   * @param modes those of every sphere
   * @param decay the real part of q
   * @param tilt each sphere's coefficients carry the factor e^(tilt·z) of its centre
   */
  boolean prepare(List<RadialModes> modes, double decay, double tilt) {
    toSmall = Math.exp(tilt * downstream - decay * gap);
    toLarge = Math.exp(-tilt * downstream - decay * gap);
    if (Math.max(toSmall, toLarge) < NEGLIGIBLE) {
      return false;
    }
    int degree = harmonics.degree();
    for (int m = 0; m <= degree; m++) {
      alongAxis.block(m).zero();
    }
    double[] radial = new double[2 * (degree + 1)];
    double[] field = new double[radial.length];
    for (Node node : meridian) {
      modes.get(large).potentials(node.distance, decay * gap, radial);
      for (int m = 0; m <= degree; m++) {
        int width = 2 * (degree + 1 - m);
        for (int i = 0; i < width; i++) {
          field[i] = radial[2 * m + i] * node.outgoing[Harmonics.index(m + i / 2, m)];
        }
        double[] entries = alongAxis.block(m).data;
        for (int l = m; l <= degree; l++) {
          double weight = Harmonics.azimuthalNorm(m) * node.projection[Harmonics.index(l, m)];
          for (int i = 0, row = (l - m) * width; i < width; i++) {
            entries[row + i] += weight * field[i];
          }
        }
      }
    }
    return true;
  }

  /** Adds the potential of each sphere's charges to that on the other. */
  void addPotentials(double[][] charges, double[][] potentials) {
    translate(charges[large], toSmall, potentials[small], false);
    translate(charges[small], toLarge, potentials[large], true);
  }

  private void translate(double[] charges, double factor, double[] sum, boolean transposed) {
    rotation.turn(charges, turned);
    alongAxis.multiply(turned, translated, transposed);
    rotation.addTurnedBack(translated, factor, sum);
  }

  private Node node(SpherePoint point, double separation, double radius) {
    Vector3D position = new Vector3D(separation, Vector3D.PLUS_K, radius, point.direction());
    double[] projection = new double[harmonics.size()];
    harmonics.add(point.direction(), point.weight(), projection);
    return new Node(position.getNorm(), harmonics.at(position.normalize()), projection);
  }
}
