package org.coopmc.simulation.particle.passive;

import java.util.function.Supplier;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.simulation.particle.scene.Transport;

/**
 * Each of the particle engine's methods, used wherever it is valid, however slow it is there. So
 * what the tests cover does not depend on the estimates in {@link MethodSelector}.
 */
public enum ForcedMethod {
  THINNING,
  PLANAR_LEAPS,
  RADIAL_LEAPS;

  public Transport transport(Scene scene) {
    Receivers receivers = new Receivers(scene);
    Transport walk =
        this == RADIAL_LEAPS && RadialWalk.appliesTo(scene)
            ? new RadialWalk(scene)
            : new Walker(scene, receivers);
    return this == THINNING
        ? Thinning.prepare(scene, receivers).map(Supplier::get).orElse(walk)
        : walk;
  }
}
