package org.coopmc.simulation.importance.hops;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.coopmc.simulation.random.BinomialDraws;

/**
 * Particles at absorbing spheres. A release is a multinomial draw over receivers and slots: the
 * cells take their tilted shares first, and the other slots share what is left by the true law.
 */
final class AbsorbingSampler extends HopSampler {
  /** By receiver and slot of the frame, the chance of taking a molecule of the release at hand. */
  private final double[][] chances;

  AbsorbingSampler(HopCells layout) {
    super(layout);
    chances = new double[layout.taps().length][layout.taps()[0].length];
  }

  @Override
  void addMolecules(
      double[] released, List<CellCount> cells, UniformRandomProvider random, long[][] counts) {
    for (int symbol = 0; symbol < released.length; symbol++) {
      if (released[symbol] > 0) {
        release((long) released[symbol], symbol, cells, random, counts);
      }
    }
  }

  private void release(
      long molecules,
      int symbol,
      List<CellCount> cells,
      UniformRandomProvider random,
      long[][] counts) {
    int start = symbol * layout.slots();
    int end = chances[0].length;
    for (int k = 0; k < chances.length; k++) {
      System.arraycopy(layout.taps()[k], 0, chances[k], start, end - start);
    }
    long left = molecules;
    double free = 1;
    for (CellCount cell : cells) {
      if (cell.claims(symbol)) {
        int k = cell.cell().receiver();
        left -= cell.claimed(symbol);
        free -= cell.cell().sum(chances[k], cell.interval(), layout.slots());
        take(cell, cell.claimed(symbol), chances[k], random, counts[k]);
      }
    }
    for (int k = 0; k < chances.length; k++) {
      double chance = Arrays.stream(chances[k], start, end).sum();
      long taken =
          chance == 0 ? 0 : BinomialDraws.next(random, left, chance / Math.max(chance, free));
      BinomialDraws.spread(random, taken, chances[k], start, end, counts[k]);
      left -= taken;
      free -= chance;
    }
  }
}
