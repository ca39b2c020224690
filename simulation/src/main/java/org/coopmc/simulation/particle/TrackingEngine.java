package org.coopmc.simulation.particle;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.coopmc.channel.Channel;
import org.coopmc.channel.HopGeometry;
import org.coopmc.simulation.Engine;
import org.coopmc.simulation.Propagation;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.simulation.particle.scene.Transport;
import org.coopmc.simulation.particle.tracking.AbsorbingTracking;
import org.coopmc.simulation.particle.tracking.PassiveTracking;

/**
 * Moves every molecule by Gaussian steps, in constant memory. At passive spheres a release costs
 * molecules × samples left in the frame × spheres. At absorbing ones the steps shrink near a
 * surface, whatever the samples.
 */
public final class TrackingEngine implements Engine {
  private static final long serialVersionUID = 1;

  /** Creates the engine. */
  public TrackingEngine() {}

  @Override
  public String name() {
    return "tracking";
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
    double each =
        hop.absorbs()
            ? AbsorbingTracking.secondsPerMolecule(scene)
            : PassiveTracking.secondsPerMolecule(scene, hop.symbols() / 2);
    return OptionalDouble.of(molecules * each);
  }

  @Override
  public Supplier<Propagation> prepare(Channel channel) {
    return MolecularPropagation.prepare(this, channel, (hop, scene) -> () -> transport(scene));
  }

  private static Transport transport(Scene scene) {
    return scene.absorbs() ? new AbsorbingTracking(scene) : new PassiveTracking(scene);
  }
}
