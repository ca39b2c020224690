package org.coopmc.simulation.particle;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A bound on the chance that a molecule is in a sphere some samples after a known position,
 * whatever that position: volume × peak density, which falls with the elapsed time as t^(−3/2).
 * Immutable.
 */
final class ReturnBound {
  /**
   * A bridge s seconds from one end and t from the other peaks as (1/s + 1/t)^(3/2), which is at
   * most √2·(s^(−3/2) + t^(−3/2)). So √2 times the bound of a free molecule, from each end, holds.
   */
  static final double BRIDGE_FACTOR = 2 * Math.sqrt(2);

  private static final int FINENESS = 8;

  private final Run[] runs;
  private final double[] cumulative;
  private final AliasTable byVolume;

  ReturnBound(Hop hop, Receivers receivers) {
    Schedule schedule = hop.schedule();
    List<Ball> balls = IntStream.range(0, receivers.size()).mapToObj(receivers::ball).toList();
    runs = Run.covering(schedule.last(0) - 1, FINENESS).toArray(Run[]::new);
    cumulative = new double[runs.length];
    double sum = 0;
    for (int i = 0; i < runs.length; i++) {
      double variance = hop.variance(schedule.time(runs[i].first()));
      sum += runs[i].length() * balls.stream().mapToDouble(b -> b.massBound(variance)).sum();
      cumulative[i] = sum;
    }
    byVolume = new AliasTable(balls.stream().mapToDouble(b -> Math.pow(b.radius(), 3)).toArray());
  }

  /** Returns the bound summed over the spheres and the longest span of a frame. */
  double total() {
    return runs.length == 0 ? 0 : cumulative[runs.length - 1];
  }

  /** Returns the bound for a bridge, summed over the spheres and so many inner samples. */
  double ofBridge(int samples) {
    double sum = 0;
    for (int i = 0; i < runs.length && runs[i].first() <= samples; i++) {
      sum = cumulative[i];
    }
    return BRIDGE_FACTOR * sum;
  }

  /**
   * Returns the steps, in samples, at which the summed bound passes a level below the {@link
   * #total}. All of them have the bound of the first.
   */
  Run stepsAt(double level) {
    int i = 0;
    while (i < runs.length - 1 && level >= cumulative[i]) {
      i++;
    }
    return runs[i];
  }

  /** Returns a sphere, in proportion to its share of the bound. */
  int pickSphere(Variates random) {
    return byVolume.pick(random.bits());
  }
}
