package org.coopmc.simulation.particle;

/**
 * Draws from a Gaussian, given that it falls in a ball. Both rejection methods scale their envelope
 * to the density at the ball's nearest point, so they work far out in the tail. Not thread-safe.
 */
final class BallGaussian {
  private final Point inward = new Point();
  private final Point nearest = new Point();

  /** Sets a point to a draw. The variance is along each axis. */
  void draw(Point point, Ball ball, Point mean, double variance, Variates random) {
    double gap = Math.max(0, Math.sqrt(mean.squaredDistance(ball.centre())) - ball.radius());
    if (ball.massBound(variance) < 1) {
      fromUniform(point, ball, mean, gap, variance, random);
    } else {
      fromGaussian(point, ball, mean, gap, variance, random);
    }
  }

  /** For a small ball, over which the density is nearly flat. */
  private static void fromUniform(
      Point point, Ball ball, Point mean, double gap, double variance, Variates random) {
    do {
      point.setUniform(ball.centre(), ball.radius(), random);
    } while (!random.survives((point.squaredDistance(mean) - gap * gap) / (2 * variance)));
  }

  /**
   * For a large ball. Moving the Gaussian to the nearest point leaves a ratio of densities that
   * falls with the depth below that point, as e^(−gap·depth/variance).
   */
  private void fromGaussian(
      Point point, Ball ball, Point mean, double gap, double variance, Variates random) {
    nearest.set(mean);
    if (gap > 0) {
      inward.setDirection(mean, ball.centre());
      nearest.add(inward, gap);
    }
    double spread = Math.sqrt(variance);
    do {
      point.set(nearest);
      point.diffuse(spread, random);
    } while (!ball.holds(point)
        || (gap > 0 && !random.survives(gap * point.beyond(nearest, inward) / variance)));
  }
}
