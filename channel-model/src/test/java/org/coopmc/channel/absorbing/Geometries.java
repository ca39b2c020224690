package org.coopmc.channel.absorbing;

import java.util.List;
import org.coopmc.channel.HopGeometry;
import org.coopmc.channel.Medium;
import org.coopmc.channel.Sampling;
import org.coopmc.channel.Sphere;
import org.coopmc.channel.Surface;
import org.coopmc.channel.Vector3;

/** Absorbing hops in units where D = 1, with the source at the origin and the flow along x. */
final class Geometries {
  static final Medium STILL = Medium.still(1);

  private Geometries() {}

  static Medium flowing(double speed, double degradation) {
    return new Medium(1, new Vector3(speed, 0, 0), degradation);
  }

  static Sphere sphere(double x, double y, double radius) {
    return new Sphere(new Vector3(x, y, 0), radius);
  }

  static Surface surface(double reactivity) {
    return Double.isInfinite(reactivity) ? Surface.ABSORBING : Surface.reactive(reactivity);
  }

  /** Returns fully absorbing spheres whose four samples fill each interval. */
  static HopGeometry of(Medium medium, double interval, int symbols, Sphere... spheres) {
    Sampling sampling = new Sampling(4, interval / 4);
    return HopGeometry.of(medium, Vector3.ZERO, List.of(spheres), sampling, interval, symbols)
        .withSurface(Surface.ABSORBING);
  }
}
