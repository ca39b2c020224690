package org.coopmc.channel.passive;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss–Legendre rules, which the library computes once for each size. */
final class GaussRule {
  private static final GaussIntegratorFactory FACTORY = new GaussIntegratorFactory();

  private GaussRule() {}

  static GaussIntegrator over(double from, double to, int points) {
    return FACTORY.legendre(points, from, to);
  }
}
