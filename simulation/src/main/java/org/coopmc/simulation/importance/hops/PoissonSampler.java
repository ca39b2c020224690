package org.coopmc.simulation.importance.hops;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.coopmc.numerics.Convolution;

/** The count model, in which a tilt multiplies a cell's mean. */
final class PoissonSampler extends HopSampler {
  private final double[] means;

  PoissonSampler(HopCells layout) {
    super(layout);
    means = new double[layout.taps()[0].length];
  }

  @Override
  void addMolecules(
      double[] released, List<CellCount> cells, UniformRandomProvider random, long[][] counts) {
    for (int k = 0; k < counts.length; k++) {
      Arrays.fill(means, 0);
      for (int symbol = 0; symbol < released.length; symbol++) {
        if (released[symbol] > 0) {
          Convolution.add(means, symbol * layout.slots(), released[symbol], layout.taps()[k]);
        }
      }
      addPoisson(k, means, cells, cell -> cell.molecules() - cell.noise(), random, counts[k]);
    }
  }
}
