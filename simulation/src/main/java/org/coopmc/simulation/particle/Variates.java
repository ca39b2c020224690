package org.coopmc.simulation.particle;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The standard distributions, drawn from one generator. All the state is the generator's. */
final class Variates {
  private final UniformRandomProvider generator;
  private final ZigguratSampler.NormalizedGaussian normal;
  private final ZigguratSampler.Exponential exponential;

  Variates(UniformRandomProvider generator) {
    this.generator = generator;
    normal = ZigguratSampler.NormalizedGaussian.of(generator);
    exponential = ZigguratSampler.Exponential.of(generator);
  }

  boolean drawsFrom(UniformRandomProvider other) {
    return generator == other;
  }

  long bits() {
    return generator.nextLong();
  }

  /** Returns a uniform variate in [0, 1). */
  double uniform() {
    return generator.nextDouble();
  }

  /** Returns a uniform integer in [0, bound). */
  int below(int bound) {
    return bound == 1 ? 0 : generator.nextInt(bound);
  }

  double normal() {
    return normal.sample();
  }

  double exponential() {
    return exponential.sample();
  }

  /** Returns true with probability e^−exponent, without computing it. */
  boolean survives(double exponent) {
    return exponential() >= exponent;
  }
}
