package org.coopmc.simulation.particle.passive;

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
    VisitBounds bounds = new VisitBounds(scene, receivers);
    Events events = new Events(scene, receivers, bounds);
    if (this == THINNING && events.total() < 1) {
      return new Thinning(scene, receivers, bounds, events);
    }
    return this == RADIAL_LEAPS && RadialWalk.appliesTo(scene)
        ? new RadialWalk(scene)
        : new Walker(scene, receivers);
  }
}
