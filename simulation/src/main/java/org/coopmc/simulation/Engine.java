package org.coopmc.simulation;

import java.io.Serializable;
import java.util.function.Supplier;
import org.coopmc.channel.Channel;

/**
 * A way to turn releases into counts. It holds no state of any link, and is serializable so that a
 * cluster can run it.
 */
public interface Engine extends Serializable {
  /** Returns the name by which users ask for it, such as {@code particle}. */
  String name();

  /** Tells whether releases must be rounded to whole molecules before they are passed in. */
  boolean releasesWholeMolecules();

  /**
   * Tells whether it knows this kind of link. By default that is a cooperative link without
   * absorbing spheres. An engine that accepts direct links must implement {@link
   * Propagation#firstHopSamples}.
   *
   * @since 0.2.0
   */
  default boolean supports(Channel channel) {
    return !channel.isDirect() && !channel.absorbs();
  }

  /**
   * Does the work that depends only on the channel, once.
   *
   * @return a source of independent propagations, one for each thread; any thread may call it
   * @throws org.coopmc.channel.InvalidInputException if the engine cannot simulate this channel
   */
  Supplier<Propagation> prepare(Channel channel);
}
