package org.coopmc.simulation.particle;

import java.util.function.Supplier;
import org.coopmc.channel.Channel;
import org.coopmc.simulation.Engine;
import org.coopmc.simulation.Propagation;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.simulation.particle.scene.Transport;
import org.coopmc.simulation.particle.tracking.AbsorbingTracking;
import org.coopmc.simulation.particle.tracking.PassiveTracking;

/**
 * Moves every molecule by a Gaussian step from each sample to the next. A release costs molecules ×
 * samples left in the frame × spheres, in constant memory.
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
  public Supplier<Propagation> prepare(Channel channel) {
    return MolecularPropagation.prepare(this, channel, (hop, scene) -> () -> transport(scene));
  }

  private static Transport transport(Scene scene) {
    return scene.absorbs() ? new AbsorbingTracking(scene) : new PassiveTracking(scene);
  }
}
