package org.coopmc.simulation.particle;

import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Link;
import org.coopmc.simulation.Engine;
import org.coopmc.simulation.Propagation;

/**
 * One hop of one frame, to be repeated. It has releases in the first two intervals, which differ by
 * relay and by symbol. They are of a few molecules, so that a molecule's own law shows most.
 */
record HopTrial(Link link, boolean firstHop) {
  int relays() {
    return link.relays().size();
  }

  int symbols() {
    return link.transmitter().symbols();
  }

  /** Returns the molecules released by the source that feeds a row of the counts. */
  long released(int relay, int symbol) {
    if (symbol > 1) {
      return 0;
    }
    return firstHop ? link.transmitter().molecules() : 1 + (relay + 2 - symbol) % 3;
  }

  /** Hands over the counts of each frame, relay after relay in one array. */
  void repeat(Engine engine, int frames, long seed, Consumer<long[]> observer) {
    Propagation propagation = engine.prepare(Channel.of(link)).get();
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(seed);
    boolean[] bits = new boolean[symbols()];
    Arrays.fill(bits, 0, 2, true);
    double[][] released = new double[relays()][symbols()];
    for (int k = 0; k < relays(); k++) {
      int relay = k;
      Arrays.setAll(released[k], symbol -> (double) released(relay, symbol));
    }
    long[][] counts = new long[relays()][symbols()];
    long[] flat = new long[relays() * symbols()];
    for (int frame = 0; frame < frames; frame++) {
      if (firstHop) {
        propagation.firstHop(bits, random, counts);
      } else {
        propagation.secondHop(released, random, counts);
      }
      for (int k = 0; k < relays(); k++) {
        System.arraycopy(counts[k], 0, flat, k * symbols(), symbols());
      }
      observer.accept(flat);
    }
  }

  Moments measure(Engine engine, int frames, long seed) {
    Moments moments = new Moments(relays() * symbols());
    repeat(engine, frames, seed, moments::add);
    return moments;
  }
}
