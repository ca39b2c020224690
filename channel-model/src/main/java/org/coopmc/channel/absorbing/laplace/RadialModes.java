package org.coopmc.channel.absorbing.laplace;

import org.apache.commons.math3.complex.Complex;

/**
 * The modified spherical Bessel functions k_l(qρ) and i_l(qρ) about a sphere of radius r. Only
 * ratios are formed, since the functions themselves overflow at high degrees.
 *
 * @see <a href="https://dlmf.nist.gov/10.51">DLMF 10.51</a>, for the recurrences
 */
final class RadialModes {
  private final Complex q;
  private final double radius;

  /** By degree, −r·∂/∂ρ of ln k_l(qρ) on the surface. */
  private final Complex[] outerSlope;

  /** By degree, the potential on the surface of a unit charge that is spread as a harmonic. */
  private final Complex[] potential;

  /** The factors by which the potentials of degrees l − 1 and l, over ρ, give that of l + 1. */
  private final Complex[] fromPrevious;

  private final Complex[] fromCurrent;

  RadialModes(Complex q, double radius, int degree) {
    this.q = q;
    this.radius = radius;
    Complex z = q.multiply(radius);
    Complex inverse = z.reciprocal();
    Complex[] inner = innerRatios(z, degree);
    outerSlope = new Complex[degree + 1];
    potential = new Complex[degree + 1];
    fromPrevious = new Complex[degree + 1];
    fromCurrent = new Complex[degree + 1];
    Complex falling = Complex.ONE; // k_(l−1)/k_l
    for (int l = 0; l <= degree; l++) {
      Complex rising = falling.add(inverse.multiply(2 * l + 1));
      outerSlope[l] = z.multiply(falling).add(l + 1);
      potential[l] = z.multiply(rising.add(inner[l])).multiply(radius).reciprocal();
      Complex next = rising.reciprocal();
      fromPrevious[l] = falling.multiply(next);
      fromCurrent[l] = inverse.multiply(next).multiply((2 * l + 1) * radius);
      falling = next;
    }
  }

  /** Returns i_(l+1)(z)/i_l(z) by degree, from a continued fraction. */
  static Complex[] innerRatios(Complex z, int degree) {
    Complex[] ratios = new Complex[degree + 1];
    Complex ratio = Complex.ZERO;
    // The error at the start falls as e^(−l²·Re(1/z)), and |z| is within 3·Re z on the contours.
    for (int l = degree + 8 + (int) Math.sqrt(120 * z.abs()); l >= 0; l--) {
      ratio = z.divide(z.multiply(ratio).add(2 * l + 3));
      if (l <= degree) {
        ratios[l] = ratio;
      }
    }
    return ratios;
  }

  Complex outerSlope(int degree) {
    return outerSlope[degree];
  }

  Complex surfacePotential(int degree) {
    return potential[degree];
  }

  /**
   * Writes, by degree, the radial part of the potential of a unit charge that is spread over the
   * surface as a harmonic: the surface's potential times k_l(qρ)/k_l(qr).
   *
   * @param distance ρ, from the centre
   * @param logScale the logarithm of a factor for all of them
   * @param values complex, and as many as are wanted
   */
  void potentials(double distance, double logScale, double[] values) {
    double size = radius / distance * Math.exp(logScale - q.getReal() * (distance - radius));
    double phase = -q.getImaginary() * (distance - radius);
    double re = size * Math.cos(phase);
    double im = size * Math.sin(phase);
    double previousRe = re;
    double previousIm = im;
    for (int l = 0; 2 * l < values.length; l++) {
      values[2 * l] = realOfProduct(potential[l], re, im);
      values[2 * l + 1] = imaginaryOfProduct(potential[l], re, im);
      double nextRe =
          realOfProduct(fromPrevious[l], previousRe, previousIm)
              + realOfProduct(fromCurrent[l], re, im) / distance;
      double nextIm =
          imaginaryOfProduct(fromPrevious[l], previousRe, previousIm)
              + imaginaryOfProduct(fromCurrent[l], re, im) / distance;
      previousRe = re;
      previousIm = im;
      re = nextRe;
      im = nextIm;
    }
  }

  private static double realOfProduct(Complex factor, double re, double im) {
    return factor.getReal() * re - factor.getImaginary() * im;
  }

  private static double imaginaryOfProduct(Complex factor, double re, double im) {
    return factor.getReal() * im + factor.getImaginary() * re;
  }
}
