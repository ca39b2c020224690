package org.coopmc.channel.passive;

import org.coopmc.channel.Medium;
import org.coopmc.channel.Sampling;
import org.coopmc.channel.Vector3;

/**
 * Quadrature nodes inside a ball about the origin, with a molecule's motion between them. A
 * function of position is held as independent blocks of values at the nodes. Immutable.
 */
interface BallGrid {
  /** Above this v·r/D, the spherical harmonics would cancel away more than seven digits. */
  double STRONG_FLOW = 16;

  /** Returns a grid fine enough for the distance that a molecule diffuses between samples. */
  static BallGrid of(Medium medium, double radius, Sampling sampling) {
    double sharpness = radius / Math.sqrt(2 * medium.diffusion() * sampling.step());
    double peclet = medium.flow().distance(Vector3.ZERO) * radius / medium.diffusion();
    // Capped so that it stays an int; a grid that fine is refused for its cost in any case.
    double capped = Math.min(sharpness, 1000);
    return peclet <= STRONG_FLOW
        ? new HarmonicGrid(medium, radius, capped)
        : new AxialGrid(medium, radius, capped);
  }

  int blocks();

  /** Returns the number of nodes in each block. */
  int nodes();

  /** Returns the seconds after which a molecule from the ball has all but no chance to be in it. */
  double lastReturn();

  /** Returns the function that is 1 throughout the ball, by block and node. */
  double[][] one();

  /**
   * Returns, by block, later node and earlier node, the weights that give a function's expected
   * value some seconds later, taking it as 0 outside the ball and for a degraded molecule.
   */
  double[][][] transition(double elapsed);

  /** Returns the same weights, by block and later node, for a molecule that starts at a point. */
  double[][] arrival(Vector3 start, double elapsed);
}
