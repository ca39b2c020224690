package org.coopmc.simulation.particle;

import java.util.function.Supplier;
import org.coopmc.channel.Channel;
import org.coopmc.simulation.Engine;
import org.coopmc.simulation.Propagation;

/**
 * Each of the particle engine's methods, used wherever it is valid, however slow it is there. So
 * what the tests cover does not depend on the estimates in {@link Cheapest}.
 */
enum Forced implements Engine {
  THINNING,
  PLANAR_LEAPS,
  RADIAL_LEAPS;

  @Override
  public boolean releasesWholeMolecules() {
    return true;
  }

  @Override
  public Supplier<Propagation> prepare(Channel channel) {
    return MolecularPropagation.prepare(this, channel, hop -> () -> transport(hop));
  }

  private Transport transport(Scene hop) {
    Receivers receivers = new Receivers(hop);
    VisitBound later = VisitBound.later(hop, receivers);
    Events events = new Events(hop, receivers, later);
    if (this == THINNING && events.total() < 1) {
      return new Thinning(hop, receivers, events, new Revisits(hop, receivers, later));
    }
    return this == RADIAL_LEAPS && RadialWalk.appliesTo(hop)
        ? new RadialWalk(hop)
        : new Walker(hop, receivers);
  }
}
