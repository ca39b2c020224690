package org.coopmc.simulation.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * The random streams of one batch. Each stage of a frame has its own, so that adding or dropping a
 * trial moves no other trial's numbers. Stored runs resume on these streams, so they must not
 * change.
 *
 * @param seed the user's seed
 * @param point the index in a sweep
 * @param batch the batch's number
 */
public record RandomStreams(long seed, long point, long batch) {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  /** Opens the stream of the bits, the first hop and its noise. */
  public UniformRandomProvider firstHop() {
    return open(1);
  }

  /** Opens the stream of the second hop. */
  public UniformRandomProvider secondHop() {
    return open(2);
  }

  /** Opens the stream of the fusion centre's noise. */
  public UniformRandomProvider fusionNoise() {
    return open(3);
  }

  /** Opens the stream that spreads a direct link's counts over its samples. */
  public UniformRandomProvider samples() {
    return open(4);
  }

  /** Opens the stream of frames that are drawn by importance sampling. */
  public UniformRandomProvider tiltedFrames() {
    return open(5);
  }

  /** Hashes the four numbers into each word of the state, differently for each word. */
  private UniformRandomProvider open(long stage) {
    long[] state = new long[4];
    for (int word = 0; word < state.length; word++) {
      state[word] = mix(mix(mix(mix(4 * stage + word) + seed) + point) + batch);
    }
    return RandomSource.XO_SHI_RO_256_PP.create(state);
  }

  /** One step of SplitMix64. */
  private static long mix(long value) {
    long z = value + GOLDEN_GAMMA;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
