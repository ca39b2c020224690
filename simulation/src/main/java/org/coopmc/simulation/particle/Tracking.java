package org.coopmc.simulation.particle;

import org.coopmc.channel.Sphere;
import org.coopmc.channel.Vector3;
import org.coopmc.numerics.Interrupts;

/** The physics, stated plainly: each molecule in turn drifts and diffuses until it degrades. */
final class Tracking implements Transport {
  private final Scene hop;
  private final Sphere[] spheres;

  Tracking(Scene hop) {
    this.hop = hop;
    spheres = hop.spheres().toArray(Sphere[]::new);
  }

  @Override
  public void release(long molecules, int symbol, Variates random, long[][] counts) {
    for (long molecule = 0; molecule < molecules; molecule++) {
      Interrupts.check();
      track(symbol, random, counts);
    }
  }

  private void track(int symbol, Variates random, long[][] counts) {
    Schedule schedule = hop.schedule();
    Vector3 flow = hop.medium().flow();
    double degradation = hop.medium().degradation();
    double lifetime =
        degradation > 0 ? random.exponential() / degradation : Double.POSITIVE_INFINITY;
    double x = hop.source().x();
    double y = hop.source().y();
    double z = hop.source().z();
    double before = 0;
    for (int sample = 1; sample <= schedule.last(symbol); sample++) {
      double now = schedule.time(sample);
      if (now > lifetime) {
        return;
      }
      double elapsed = now - before;
      double spread = Math.sqrt(hop.variance(elapsed));
      x += flow.x() * elapsed + spread * random.normal();
      y += flow.y() * elapsed + spread * random.normal();
      z += flow.z() * elapsed + spread * random.normal();
      for (int k = 0; k < spheres.length; k++) {
        if (holds(spheres[k], x, y, z)) {
          counts[hop.firstRow() + k][symbol + schedule.lag(sample)]++;
        }
      }
      before = now;
    }
  }

  private static boolean holds(Sphere sphere, double x, double y, double z) {
    double dx = x - sphere.centre().x();
    double dy = y - sphere.centre().y();
    double dz = z - sphere.centre().z();
    return dx * dx + dy * dy + dz * dz < sphere.radius() * sphere.radius();
  }
}
