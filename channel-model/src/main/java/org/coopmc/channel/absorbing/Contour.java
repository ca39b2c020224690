package org.coopmc.channel.absorbing;

import org.apache.commons.math3.complex.Complex;

/**
 * The upper half of a hyperbola q(u) = vertex·sin(π/8 + iu)/sin(π/8), with the nodes of the
 * midpoint rule in u. Its image in the plane of s is the contour of Weideman and Trefethen,
 * "Parabolic and hyperbolic contours for computing the Bromwich integral" (Math. Comp. 76, 2007),
 * centred on the branch point. Its nodes spread geometrically, so it serves decades of time. And Re
 * q never falls below the vertex, so the delay of a journey, e^(−q·distance), never grows on it.
 *
 * @param vertex where it crosses the real axis, in 1/m
 * @param step the spacing of the nodes in u
 * @param nodes their number
 */
record Contour(double vertex, double step, int nodes) {
  /** Shifting u by ±i·ANGLE gives the edges of the strip in which the integrand is tame. */
  static final double ANGLE = Math.PI / 8;

  /** The ratio of Im q to Re q, far from the vertex. */
  static final double SLOPE = 1 / Math.tan(ANGLE);

  /** Returns q at a node. */
  Complex node(int node) {
    return at((node + 0.5) * step);
  }

  /** Returns dq at a node. */
  Complex weight(int node) {
    double u = (node + 0.5) * step;
    return new Complex(Math.sinh(u), SLOPE * Math.cosh(u)).multiply(vertex * step);
  }

  /** Returns the point whose real part exceeds the vertex by so much. */
  Complex beyondVertex(double excess) {
    double cosh = 1 + excess / vertex;
    return at(Math.log(cosh + Math.sqrt(cosh * cosh - 1)));
  }

  private Complex at(double u) {
    return new Complex(Math.cosh(u), SLOPE * Math.sinh(u)).multiply(vertex);
  }
}
