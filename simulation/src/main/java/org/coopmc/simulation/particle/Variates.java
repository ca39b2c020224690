package org.coopmc.simulation.particle;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The standard distributions, drawn from a generator that holds all the state. */
final class Variates {

  private final ZigguratSampler.NormalizedGaussian normal;
  private final ZigguratSampler.Exponential exponential;
  private UniformRandomProvider generator;

  Variates(UniformRandomProvider generator) {
    this.generator = generator;
    normal = ZigguratSampler.NormalizedGaussian.of(this::bits);
    exponential = ZigguratSampler.Exponential.of(this::bits);
  }

  /** Changes the generator, as each hop of each frame does. */
  void drawFrom(UniformRandomProvider other) {
    generator = other;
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
