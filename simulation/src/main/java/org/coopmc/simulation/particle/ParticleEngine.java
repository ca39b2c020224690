package org.coopmc.simulation.particle;

import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.coopmc.channel.Channel;
import org.coopmc.channel.HopGeometry;
import org.coopmc.simulation.Engine;
import org.coopmc.simulation.Propagation;
import org.coopmc.simulation.particle.absorbing.MultinomialAbsorption;
import org.coopmc.simulation.particle.passive.MethodSelector;
import org.coopmc.simulation.particle.passive.TransportCosts;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.simulation.particle.scene.Transport;

/**
 * Draws counts with the joint law of {@link TrackingEngine}, from far fewer random numbers. At
 * passive spheres it draws only the molecules that are ever seen, so a frame costs time in
 * proportion to its sightings. At absorbing spheres it draws each release as a multinomial over the
 * taps.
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
  public OptionalDouble secondsPerRelease(HopGeometry hop, double molecules) {
    Scene scene = new Scene(hop);
    return OptionalDouble.of(
        hop.absorbs()
            ? MultinomialAbsorption.secondsPerRelease(scene, molecules)
            : molecules * new TransportCosts(scene).typical());
  }

  @Override
  public Supplier<Propagation> prepare(Channel channel) {
    Function<Scene, Supplier<Transport>> passive = MethodSelector.preparer();
    return MolecularPropagation.prepare(
        this,
        channel,
        (hop, scene) ->
            scene.absorbs() ? MultinomialAbsorption.prepare(hop) : passive.apply(scene));
  }
}
