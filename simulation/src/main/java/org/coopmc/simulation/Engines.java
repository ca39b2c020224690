package org.coopmc.simulation;

import java.util.List;
import org.coopmc.simulation.particle.ParticleEngine;
import org.coopmc.simulation.particle.TrackingEngine;
import org.coopmc.simulation.poisson.PoissonEngine;

/**
 * The built-in engines.
 *
 * @since 0.1.0
 */
public final class Engines {
  /**
   * Brownian physics, fast: the counts have exactly the joint law of {@link #TRACKING}, but only
   * the molecules that are ever seen are drawn. It needs the channel's geometry.
   */
  public static final Engine PARTICLE = new ParticleEngine();

  /** Brownian physics, plainly: every molecule moves from each sample time to the next. */
  public static final Engine TRACKING = new TrackingEngine();

  /** The count model: every count is an independent Poisson variable. It needs only the taps. */
  public static final Engine POISSON = new PoissonEngine();

  private Engines() {}

  /** Returns the engines, in the order above. */
  public static List<Engine> all() {
    return List.of(PARTICLE, TRACKING, POISSON);
  }
}
