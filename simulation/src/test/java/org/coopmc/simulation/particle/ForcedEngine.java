package org.coopmc.simulation.particle;

import java.util.function.Supplier;
import org.coopmc.channel.Channel;
import org.coopmc.simulation.Engine;
import org.coopmc.simulation.Propagation;
import org.coopmc.simulation.particle.passive.ForcedMethod;

/** The particle engine, held to one of its methods. */
record ForcedEngine(ForcedMethod method) implements Engine {
  @Override
  public String name() {
    return method.name();
  }

  @Override
  public boolean releasesWholeMolecules() {
    return true;
  }

  @Override
  public Supplier<Propagation> prepare(Channel channel) {
    return MolecularPropagation.prepare(
        this, channel, (hop, scene) -> () -> method.transport(scene));
  }
}
