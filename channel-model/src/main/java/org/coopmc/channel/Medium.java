package org.coopmc.channel;

import java.io.Serializable;

/**
 * An unbounded fluid, as one kind of molecule meets it.
 *
 * @param diffusion the diffusion coefficient (D), in m²/s
 * @param flow the uniform flow (v), in m/s
 * @param degradation the first-order degradation rate (κ), in 1/s
 * @see HopGeometry
 * @since 0.1.0
 */
public record Medium(double diffusion, Vector3 flow, double degradation) implements Serializable {
  /** Checks that diffusion is positive and degradation not negative. */
  public Medium {
    Checks.positive("diffusion", diffusion);
    Checks.nonNegative("degradation", degradation);
  }

  /** Returns a medium without flow or degradation. */
  public static Medium still(double diffusion) {
    return new Medium(diffusion, Vector3.ZERO, 0);
  }

  /**
   * Returns the observation probability P(t): the chance that a molecule released at a point has
   * survived and is inside a sphere a given time later. Its relative error is below 1e-10 wherever
   * the true value exceeds 1e-300. The distance is first rounded to a double, which can cost more
   * than that only if the sphere or the drift spans over 10,000 times 2√(Dt).
   *
   * @param time the seconds since the release, above zero
   */
  public double observationProbability(Vector3 source, Sphere receiver, double time) {
    Checks.positive("time", time);
    Vector3 centre = receiver.centre();
    double distance =
        Vector3.norm(
            centre.x() - source.x() - flow.x() * time,
            centre.y() - source.y() - flow.y() * time,
            centre.z() - source.z() - flow.z() * time);
    double spread = 2 * Math.sqrt(diffusion) * Math.sqrt(time);
    return Math.exp(-degradation * time) * GaussianBall.mass(receiver.radius(), distance, spread);
  }
}
