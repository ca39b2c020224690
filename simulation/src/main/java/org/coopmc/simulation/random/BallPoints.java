package org.coopmc.simulation.random;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Uniform points of the unit ball, with 32 random bits in each coordinate. Half the points of a
 * cube miss the ball, so they are drawn some at a time, in a loop without a branch. Not
 * thread-safe.
 */
public final class BallPoints {
  /** A store starts small, since some callers want only a point or two before it is cleared. */
  private static final int FEWEST_TRIES = 4;

  private static final int MOST_TRIES = 128;

  private final double[] coordinates = new double[3 * MOST_TRIES];
  private int current;
  private int tries = FEWEST_TRIES;

  BallPoints() {}

  public double x() {
    return coordinates[current];
  }

  public double y() {
    return coordinates[current + 1];
  }

  public double z() {
    return coordinates[current + 2];
  }

  /** Forgets the points in store. */
  void clear() {
    current = 0;
    tries = FEWEST_TRIES;
  }

  /** Moves to the next point. */
  void next(UniformRandomProvider generator) {
    while (current == 0) {
      refill(generator);
    }
    current -= 3;
  }

  private void refill(UniformRandomProvider generator) {
    int end = 0;
    for (int i = 0; i < tries; i += 2) {
      long a = generator.nextLong();
      long b = generator.nextLong();
      long c = generator.nextLong();
      end = append(end, (int) a, (int) b, (int) c);
      end = append(end, (int) (a >> 32), (int) (b >> 32), (int) (c >> 32));
    }
    current = end;
    tries = Math.min(2 * tries, MOST_TRIES);
  }

  /** Writes a point of the cube, and returns the end of the store, past it if it is in the ball. */
  private int append(int end, int i, int j, int k) {
    double x = (i + 0.5) * 0x1p-31;
    double y = (j + 0.5) * 0x1p-31;
    double z = (k + 0.5) * 0x1p-31;
    coordinates[end] = x;
    coordinates[end + 1] = y;
    coordinates[end + 2] = z;
    return end + (3 & (int) (Double.doubleToRawLongBits(x * x + y * y + z * z - 1) >> 63));
  }
}
