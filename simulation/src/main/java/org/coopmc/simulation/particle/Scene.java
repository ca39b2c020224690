package org.coopmc.simulation.particle;

import java.util.List;
import org.coopmc.channel.Link;
import org.coopmc.channel.Medium;
import org.coopmc.channel.Relay;
import org.coopmc.channel.Sphere;
import org.coopmc.channel.Vector3;

/**
 * One source, and the spheres that count its molecules.
 *
 * @param firstRow the row of the counts that the first sphere fills; the others follow it
 */
record Scene(Medium medium, Vector3 source, List<Sphere> spheres, Schedule schedule, int firstRow) {
  /** Returns the hop from the transmitter to all the relays. */
  static Scene first(Link link) {
    return new Scene(
        link.medium(),
        link.transmitter().position(),
        link.relays().stream().map(Relay::sphere).toList(),
        new Schedule(link, link.timing().relaySampling()),
        0);
  }

  /** Returns the hop from one relay to the fusion centre. */
  static Scene second(Link link, int relay) {
    return new Scene(
        link.relayMedium(relay),
        link.relays().get(relay).sphere().centre(),
        List.of(link.fusion().sphere()),
        new Schedule(link, link.timing().fusionSampling()),
        relay);
  }

  /** Returns the variance, along each axis, of a displacement over so many seconds. */
  double variance(double elapsed) {
    return 2 * medium.diffusion() * elapsed;
  }

  /** Returns the same for a path that is pinned at the end of a span as well as at its start. */
  double bridgeVariance(double elapsed, double span) {
    return variance(elapsed) * (1 - elapsed / span);
  }

  /** Draws the last sample of the frame that a molecule lives to, given that it is alive now. */
  int lastAlive(double now, int symbol, Variates random) {
    int last = schedule.last(symbol);
    double rate = medium.degradation();
    return rate > 0 ? Math.min(last, schedule.takenBy(now + random.exponential() / rate)) : last;
  }
}
