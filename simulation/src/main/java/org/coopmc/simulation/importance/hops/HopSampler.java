package org.coopmc.simulation.importance.hops;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.coopmc.simulation.random.BinomialDraws;
import org.coopmc.simulation.random.PoissonDraws;

/**
 * Draws all of a hop's counts in a frame. The cells draw first, each with its tilt, and the rest
 * follows the true law given what they drew. Not thread-safe.
 */
public abstract class HopSampler {
  final HopCells layout;
  private final double[] noise;
  private final double[] unclaimed;

  HopSampler(HopCells layout) {
    this.layout = layout;
    noise = new double[layout.taps()[0].length];
    unclaimed = new double[layout.hop().symbols()];
  }

  /**
   * Draws a frame.
   *
   * @param released the molecules released, by symbol
   * @param cells one for each of the layout's, just begun; they record the draw
   * @param counts overwritten, noise included; by receiver, then symbol × slots + slot
   */
  public final void draw(
      double[] released, List<CellCount> cells, UniformRandomProvider random, long[][] counts) {
    System.arraycopy(released, 0, unclaimed, 0, unclaimed.length);
    for (CellCount cell : cells) {
      if (cell.inFrame()) {
        cell.draw(unclaimed, random);
      }
    }
    for (int k = 0; k < counts.length; k++) {
      Arrays.fill(counts[k], 0);
      if (layout.noise()[k] > 0) {
        Arrays.fill(noise, layout.noise()[k] / layout.slots());
        addPoisson(k, noise, cells, CellCount::noise, random, counts[k]);
      }
    }
    addMolecules(released, cells, random, counts);
  }

  /** Adds what the molecules cause to the counts, given the cells' claims. */
  abstract void addMolecules(
      double[] released, List<CellCount> cells, UniformRandomProvider random, long[][] counts);

  /** Adds a Poisson variable to each of a receiver's slots, given the cells' sums of them. */
  final void addPoisson(
      int receiver,
      double[] means,
      List<CellCount> cells,
      ToLongFunction<CellCount> sums,
      UniformRandomProvider random,
      long[] counts) {
    for (CellCount cell : cells) {
      if (cell.cell().receiver() == receiver && cell.inFrame()) {
        take(cell, sums.applyAsLong(cell), means, random, counts);
      }
    }
    for (int i = 0; i < means.length; i++) {
      counts[i] += PoissonDraws.next(random, means[i]);
    }
  }

  /** Spreads a count over a cell's slots by their weights, and then sets those to zero. */
  final void take(
      CellCount cell, long count, double[] weights, UniformRandomProvider random, long[] counts) {
    int start = cell.start(layout.slots());
    int end = cell.end(layout.slots());
    BinomialDraws.spread(random, count, weights, start, end, counts);
    Arrays.fill(weights, start, end, 0);
  }
}
