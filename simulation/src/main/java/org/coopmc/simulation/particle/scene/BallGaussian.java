package org.coopmc.simulation.particle.scene;

import org.coopmc.simulation.random.Variates;

/**
 * Draws from a Gaussian, given that it falls in a ball. Both rejection methods scale their envelope
 * to the density at the ball's nearest point, so they work far out in the tail. Not thread-safe.
 */
public final class BallGaussian {
  private final Point toCentre = new Point();
  private final Point step = new Point();

  /** Sets a point to a draw. The variance is along each axis. */
  public void draw(Point point, Ball ball, Point mean, double variance, Variates random) {
    if (ball.isSmall(variance)) {
      fromUniform(point, ball, mean, variance, random);
    } else {
      fromGaussian(point, ball, mean, variance, random);
    }
  }

  /** For a small ball, over which the density is nearly flat. */
  private static void fromUniform(
      Point point, Ball ball, Point mean, double variance, Variates random) {
    double gap = Math.max(0, ball.gap(mean));
    do {
      point.setUniform(ball.centre(), ball.radius(), random);
    } while (!random.survives((point.squaredDistance(mean) - gap * gap) / (2 * variance)));
  }

  /**
   * For a large ball. Moving the Gaussian to the nearest point leaves a ratio of densities that
   * falls with the depth below that point, as e^(−gap·depth/variance). The tests are on the step
   * from that point, since adding a tiny step to a position could round it away.
   */
  private void fromGaussian(Point point, Ball ball, Point mean, double variance, Variates random) {
    double radius = ball.radius();
    double distance = Math.sqrt(mean.squaredDistance(ball.centre()));
    double outside = Math.max(0, distance - radius) / radius;
    double room = Math.max(0, radius - distance) * (radius + distance);
    point.set(ball.centre());
    point.approach(mean, 1 / (1 + outside));
    toCentre.set(ball.centre());
    toCentre.add(point, -1);
    double inward;
    do {
      step.setGaussian(Math.sqrt(variance), random);
      inward = step.dot(toCentre);
    } while (step.dot(step) - 2 * inward > room || !random.survives(outside * inward / variance));
    point.add(step, 1);
  }
}
