package org.coopmc.channel.absorbing.laplace;

import org.apache.commons.math3.complex.Complex;
import org.coopmc.numerics.Interrupts;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** The part of {@link BoundarySolver}'s equation in which a sphere's flux acts on that sphere. */
final class SelfInteraction {
  private final Harmonics harmonics;
  private final double radius;
  private final double drift;
  private final RingQuadrature quadrature;

  /** By order and ring, the ring's share of the matrix of the Green function, by rows. */
  private final double[][][] shares;

  SelfInteraction(Harmonics harmonics, double radius, double drift, double steepest) {
    this.harmonics = harmonics;
    this.radius = radius;
    this.drift = drift;
    quadrature = new RingQuadrature(harmonics, radius, radius, drift, steepest);
    int degree = harmonics.degree();
    shares = new double[harmonics.order() + 1][][];
    for (int m = 0; m < shares.length; m++) {
      shares[m] = new double[quadrature.rings()][(degree + 1 - m) * (degree + 1 - m)];
    }
    for (SpherePoint point : SpherePoint.meridian(3 * degree / 2 + 3)) {
      Interrupts.check();
      double[] here = harmonics.at(point.direction());
      for (int ring = 0; ring < quadrature.rings(); ring++) {
        double[] integrals = quadrature.integrals(ring, point.direction(), false);
        for (int m = 0; m < shares.length; m++) {
          int entry = 0;
          for (int row = m; row <= degree; row++) {
            double weight =
                point.weight() * Harmonics.azimuthalNorm(m) * here[Harmonics.index(row, m)];
            for (int column = m; column <= degree; column++) {
              shares[m][ring][entry++] += weight * integrals[Harmonics.index(column, m)];
            }
          }
        }
      }
    }
  }

  /** Returns the map from the concentration that reaches a sphere to the flux into it. */
  OrderBlocks response(Complex q, double slowness) {
    Complex[] plain = new Complex[quadrature.rings()];
    Complex[] reflected = new Complex[plain.length];
    for (int ring = 0; ring < plain.length; ring++) {
      plain[ring] = quadrature.factor(ring, q);
      Complex slope = q.multiply(quadrature.range(ring)).add(1).divide(2 * radius);
      reflected[ring] = plain[ring].multiply(slope.multiply(slowness).add(1));
    }
    OrderBlocks equation = new OrderBlocks(harmonics);
    for (int m = 0; m < shares.length; m++) {
      ZMatrixRMaj block = equation.block(m);
      addRings(m, reflected, block);
      if (slowness > 0) {
        ZMatrixRMaj green = new ZMatrixRMaj(block.numRows, block.numRows);
        addRings(m, plain, green);
        CommonOps_ZDRM.multAdd(drift * slowness, 0, green, OrderBlocks.cosine(harmonics, m), block);
        for (int i = 0; i < block.numRows; i++) {
          block.setReal(i, i, block.getReal(i, i) + slowness / 2);
        }
      }
    }
    return equation.invert();
  }

  private void addRings(int order, Complex[] factors, ZMatrixRMaj sum) {
    for (int ring = 0; ring < factors.length; ring++) {
      BoundarySolver.addReal(shares[order][ring], factors[ring], sum.data);
    }
  }
}
