package org.coopmc.simulation.particle;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.coopmc.channel.Channel;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.channel.Limits;
import org.coopmc.channel.Link;
import org.coopmc.simulation.Engine;
import org.coopmc.simulation.Propagation;
import org.jspecify.annotations.Nullable;

/** Molecules never meet, so a frame's counts are the sum of those of its releases. */
final class MolecularPropagation implements Propagation {
  /** An amplifying relay may overshoot the largest budget, but a frame must still end. */
  private static final long LARGEST_RELEASE = 100 * Limits.MOLECULES;

  private final long transmitted;
  private final Transport firstHop;
  private final Transport[] secondHops;
  private @Nullable Variates variates;

  private MolecularPropagation(long transmitted, Transport firstHop, Transport[] secondHops) {
    this.transmitted = transmitted;
    this.firstHop = firstHop;
    this.secondHops = secondHops;
  }

  /**
   * Prepares every hop of a channel.
   *
   * @param method prepares a hop, and then supplies a transport for each thread
   */
  static Supplier<Propagation> prepare(
      Engine engine, Channel channel, Function<Scene, Supplier<Transport>> method) {
    Link link = channel.geometry().orElseThrow(() -> noGeometry(engine));
    Supplier<Transport> first = method.apply(Scene.first(link));
    List<Supplier<Transport>> seconds =
        IntStream.range(0, channel.relays())
            .mapToObj(relay -> method.apply(Scene.second(link, relay)))
            .toList();
    return () ->
        new MolecularPropagation(
            link.transmitter().molecules(),
            first.get(),
            seconds.stream().map(Supplier::get).toArray(Transport[]::new));
  }

  @Override
  public void firstHop(boolean[] bits, UniformRandomProvider random, long[][] counts) {
    clear(counts);
    for (int symbol = 0; symbol < bits.length; symbol++) {
      if (bits[symbol]) {
        firstHop.release(transmitted, symbol, variates(random), counts);
      }
    }
  }

  @Override
  public void secondHop(double[][] released, UniformRandomProvider random, long[][] counts) {
    clear(counts);
    for (int relay = 0; relay < secondHops.length; relay++) {
      for (int symbol = 0; symbol < released[relay].length; symbol++) {
        long molecules = whole(released[relay][symbol], relay);
        if (molecules > 0) {
          secondHops[relay].release(molecules, symbol, variates(random), counts);
        }
      }
    }
  }

  private Variates variates(UniformRandomProvider random) {
    if (variates == null) {
      variates = new Variates(random);
    }
    variates.drawFrom(random);
    return variates;
  }

  private static void clear(long[][] counts) {
    for (long[] row : counts) {
      Arrays.fill(row, 0);
    }
  }

  private static long whole(double molecules, int relay) {
    if (!(molecules >= 0 && molecules <= LARGEST_RELEASE && molecules == Math.rint(molecules))) {
      throw new InvalidInputException(
          ("relay %s would release %s molecules, but particles come in whole numbers from 0 to %s;"
                  + " --engine poisson works in their place")
              .formatted(relay + 1, molecules, LARGEST_RELEASE));
    }
    return (long) molecules;
  }

  private static InvalidInputException noGeometry(Engine engine) {
    return new InvalidInputException(
        "the "
            + engine.name()
            + " engine needs the link's geometry, which a measured response does not give;"
            + " --engine poisson works in its place");
  }
}
