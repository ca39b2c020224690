package org.coopmc.simulation.particle.absorbing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coopmc.channel.Hop;
import org.coopmc.numerics.Interrupts;
import org.coopmc.simulation.particle.scene.SampleLaw;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.simulation.particle.scene.SightingSink;
import org.coopmc.simulation.particle.scene.Transport;
import org.coopmc.simulation.random.Multinomial;
import org.coopmc.simulation.random.Variates;
import org.jspecify.annotations.Nullable;

/**
 * Draws a release at absorbing spheres without any path. A molecule is absorbed at most once, so
 * the counts are multinomial over (sphere, lag), with the taps as probabilities.
 *
 * <p>The lags are taken in blocks that double in length. One binomial draw gives a block's
 * molecules, and blocks past the end of the frame are never drawn. A release costs the lesser of
 * the molecules absorbed and spheres × lags.
 */
public final class MultinomialAbsorption implements Transport {
  /**
   * Consecutive lags at every sphere.
   *
   * @param entry the chance of being counted in them, for a molecule that was not counted earlier
   * @param cells numbered by lag × spheres + sphere, the lags counted from the first
   */
  private record Block(int firstLag, double entry, Multinomial cells) {}

  private final Block[] blocks;
  private final int symbols;
  private final CellCounter counter;

  private MultinomialAbsorption(Hop hop, Block[] blocks, SampleLaw law) {
    this.blocks = blocks;
    symbols = hop.symbols();
    counter = new CellCounter(hop.receivers(), law);
  }

  /** Builds a hop's tables, of about 20 bytes a tap, which all the transports supplied share. */
  public static Supplier<Transport> prepare(Hop hop) {
    int spheres = hop.receivers();
    double[][] taps = IntStream.range(0, spheres).mapToObj(hop::taps).toArray(double[][]::new);
    List<Block> blocks = new ArrayList<>();
    double uncounted = 1;
    for (int next = 0; next < hop.symbols(); next = 2 * next + 1) {
      int first = next;
      double[] weights = new double[spheres * Math.min(first + 1, hop.symbols() - first)];
      Arrays.setAll(weights, cell -> taps[cell % spheres][first + cell / spheres]);
      double total = Arrays.stream(weights).sum();
      if (total > 0) {
        double entry = total / Math.max(total, uncounted);
        blocks.add(new Block(first, entry, new Multinomial(weights)));
        uncounted -= total;
      }
    }
    SampleLaw law = new AbsorptionTimes(hop);
    return () -> new MultinomialAbsorption(hop, blocks.toArray(Block[]::new), law);
  }

  /** Estimates the cost of a release in the middle of the frame. */
  public static double secondsPerRelease(Scene scene, double molecules) {
    double cells = scene.spheres().size() * (scene.schedule().symbols() + 1) / 2.0;
    return 200e-9 + Math.min(5e-9 * molecules * scene.reach(), 60e-9 * cells);
  }

  @Override
  public void release(long molecules, int symbol, Variates random, SightingSink seen) {
    Interrupts.check();
    long left = molecules;
    for (Block block : blocks) {
      int lagsLeft = symbols - symbol - block.firstLag();
      if (lagsLeft <= 0) {
        return;
      }
      long absorbed = random.binomial(left, block.entry());
      block.cells().draw(absorbed, random, counter.into(seen, block.firstLag(), lagsLeft));
      left -= absorbed;
    }
  }

  /** Turns a block's cells into sightings, and drops those past the end of the frame. */
  private static final class CellCounter implements Multinomial.Outcomes {
    private final int spheres;
    private final SampleLaw law;
    private @Nullable SightingSink seen;
    private int firstLag;
    private int cells;

    CellCounter(int spheres, SampleLaw law) {
      this.spheres = spheres;
      this.law = law;
    }

    CellCounter into(SightingSink seen, int firstLag, int lagsLeft) {
      this.seen = seen;
      this.firstLag = firstLag;
      cells = lagsLeft * spheres;
      return this;
    }

    @Override
    public void add(int cell, long count) {
      if (seen != null && cell < cells && count > 0) {
        seen.addToInterval(cell % spheres, firstLag + cell / spheres, count, law);
      }
    }
  }
}
