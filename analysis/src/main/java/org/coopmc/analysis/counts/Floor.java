package org.coopmc.analysis.counts;

/**
 * A probability below which masses may be left out. Work starts with a high floor, which is quick,
 * and goes down a fixed ladder until the floor is negligible beside the result.
 *
 * @param level the rung, from 0 for the highest floor
 */
public record Floor(int level) {
  private static final double[] VALUES = {1e-13, 1e-18, 1e-27, 1e-48, 1e-100, 1e-305};

  /** The masses below a floor add up to no more than about so many times the floor. */
  private static final double DROPPED = 1e3;

  /** The number of rungs. */
  public static final int LEVELS = VALUES.length;

  /** Leaves out only what is about to underflow. */
  public static final Floor LOWEST = new Floor(LEVELS - 1);

  /** Returns the highest floor that loses no more than so much probability, or else the lowest. */
  public static Floor losingAtMost(double loss) {
    int level = 0;
    while (level + 1 < LEVELS && DROPPED * VALUES[level] > loss) {
      level++;
    }
    return new Floor(level);
  }

  /** Returns the floor that loses at most a share of a probability, which was found at this one. */
  public Floor neededFor(double probability, double share) {
    return losingAtMost(share * Math.max(probability, value()));
  }

  public double value() {
    return VALUES[level];
  }

  public boolean isBelow(Floor other) {
    return level > other.level;
  }
}
