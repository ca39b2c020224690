package org.coopmc.simulation.particle;

import java.util.function.Supplier;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Hop;
import org.coopmc.simulation.Engine;
import org.coopmc.simulation.Propagation;
import org.coopmc.simulation.particle.absorbing.MultinomialAbsorption;
import org.coopmc.simulation.particle.passive.MethodSelector;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.simulation.particle.scene.Transport;

/**
 * Draws counts with exactly the joint law of {@link TrackingEngine}, but only for the molecules
 * that are ever seen. A frame costs time in proportion to its sightings. Preparing costs what the
 * taps do, for tables that grow with the logarithm of the samples in a frame.
 */
public final class ParticleEngine implements Engine {
  private static final long serialVersionUID = 1;

  /** Creates the engine. */
  public ParticleEngine() {}

  @Override
  public String name() {
    return "particle";
  }

  @Override
  public boolean releasesWholeMolecules() {
    return true;
  }

  @Override
  public boolean supports(Channel channel) {
    return true;
  }

  @Override
  public Supplier<Propagation> prepare(Channel channel) {
    return MolecularPropagation.prepare(this, channel, ParticleEngine::transports);
  }

  private static Supplier<Transport> transports(Hop hop, Scene scene) {
    return scene.absorbs() ? MultinomialAbsorption.prepare(hop) : MethodSelector.prepare(scene);
  }
}
