package org.coopmc.channel.absorbing.laplace;

import org.apache.commons.math3.complex.Complex;

/** A solver for fixed spheres at a fixed resolution. Not thread-safe. */
public interface FluxSolver {
  /**
   * Returns, for each sphere, the logarithm of E[e^(−s·arrival time); absorbed by that sphere].
   * Logarithms keep the values of a long journey within the range of doubles.
   *
   * @param q √((s + κ)/D + a²), with a positive real part
   */
  Complex[] logTransform(Complex q);
}
