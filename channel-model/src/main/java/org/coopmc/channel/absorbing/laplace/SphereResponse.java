package org.coopmc.channel.absorbing.laplace;

import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.jspecify.annotations.Nullable;

/**
 * How one sphere answers an incoming field u, at one value of q, in the multipole expansion.
 *
 * <p>The total field f obeys ∂f/∂n = (w/D + a·cos θ)·f on the surface. A sphere that absorbs fully
 * has f = 0 there, and cancels u degree by degree. Otherwise the flow ties each degree to its two
 * neighbours.
 */
final class SphereResponse {
  private final Absorber sphere;
  private final double drift;
  private final Harmonics harmonics;

  /** By degree, the charge that raises the surface's potential by one. */
  private final Complex[] capacity;

  /** From u on the surface to f; null if f is zero. */
  private final @Nullable OrderBlocks surfaceField;

  SphereResponse(Absorber sphere, double drift, RadialModes modes, Harmonics harmonics) {
    this.sphere = sphere;
    this.drift = drift;
    this.harmonics = harmonics;
    capacity = new Complex[harmonics.degree() + 1];
    for (int l = 0; l < capacity.length; l++) {
      capacity[l] = modes.surfacePotential(l).reciprocal();
    }
    surfaceField = sphere.slowness() == 0 ? null : solveBoundaryCondition(modes);
  }

  /** Returns minus the charges that the sphere takes on: those whose potential is u − f. */
  double[] screening(double[] incoming) {
    double[] charges = incoming.clone();
    if (surfaceField != null) {
      double[] field = surfaceField.times(incoming);
      for (int i = 0; i < charges.length; i++) {
        charges[i] -= field[i];
      }
    }
    for (int l = 0; l < capacity.length; l++) {
      for (int i = 2 * l * l; i < 2 * (l + 1) * (l + 1); i += 2) {
        double re = charges[i];
        charges[i] = capacity[l].getReal() * re - capacity[l].getImaginary() * charges[i + 1];
        charges[i + 1] = capacity[l].getReal() * charges[i + 1] + capacity[l].getImaginary() * re;
      }
    }
    return charges;
  }

  /** Returns the flux into the sphere, weighted by e^(a·z) with z measured from its centre. */
  Complex absorbed(double[] incoming) {
    double radius = sphere.radius();
    double[] flux = surfaceField == null ? screening(incoming) : surfaceField.times(incoming);
    double x = drift * radius;
    Complex[] ratios = RadialModes.innerRatios(new Complex(x), harmonics.degree());
    double bessel = x == 0 ? 1 : Math.sinh(x) / x;
    Complex sum = Complex.ZERO;
    for (int l = 0; l < ratios.length; l++) {
      int i = 2 * Harmonics.index(l, 0);
      double weight = Math.sqrt(4 * Math.PI * (2 * l + 1)) * bessel;
      sum = sum.add(new Complex(weight * flux[i], weight * flux[i + 1]));
      bessel *= ratios[l].getReal();
    }
    return surfaceField == null ? sum : sum.multiply(radius * radius / sphere.slowness());
  }

  /** Inverts (outer slope + r·w/D + r·a·cos θ)·f = capacity·u/r. */
  private OrderBlocks solveBoundaryCondition(RadialModes modes) {
    double radius = sphere.radius();
    OrderBlocks condition = new OrderBlocks(harmonics);
    for (int m = 0; m <= harmonics.order(); m++) {
      ZMatrixRMaj block = OrderBlocks.cosine(harmonics, m);
      CommonOps_ZDRM.scale(drift * radius, 0, block);
      ZMatrixRMaj rowScales = new ZMatrixRMaj(block.numRows, block.numRows);
      for (int i = 0; i < block.numRows; i++) {
        Complex diagonal = modes.outerSlope(m + i).add(radius / sphere.slowness());
        block.set(i, i, diagonal.getReal(), diagonal.getImaginary());
        Complex scale = modes.surfacePotential(m + i).multiply(radius);
        rowScales.set(i, i, scale.getReal(), scale.getImaginary());
      }
      CommonOps_ZDRM.mult(rowScales, block, condition.block(m));
    }
    return condition.invert();
  }
}
