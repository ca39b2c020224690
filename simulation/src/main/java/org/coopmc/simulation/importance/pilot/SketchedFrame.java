package org.coopmc.simulation.importance.pilot;

import java.util.Arrays;
import java.util.List;
import org.coopmc.numerics.Convolution;
import org.coopmc.simulation.frames.Decider;
import org.coopmc.simulation.frames.FrameState;
import org.coopmc.simulation.importance.TiltableLink;
import org.coopmc.simulation.importance.hops.Cell;
import org.coopmc.simulation.importance.hops.HopCells;
import org.coopmc.simulation.importance.pilot.DepthTable.Measure;

/**
 * Turns a {@link Sketch} into counts, and asks the real detector about them. The cells lie at the
 * sketch's depths and all other counts at their means, so no molecule is drawn. Not thread-safe.
 */
final class SketchedFrame {
  private final TiltableLink link;
  private final List<DepthTable> tables;
  private final int symbols;
  private final FrameState frame;
  private final Decider decider;
  private final double[] sent;

  /** By hop, the releases for which {@link #means} holds. */
  private final double[][] released;

  /** By hop, receiver and slot of the frame, without noise. */
  private final double[][][] means;

  private final int[] contexts;
  private final long[] counts;
  private final double[] depths;
  private final double[] present;
  private final double[] past;

  SketchedFrame(TiltableLink link, List<DepthTable> tables) {
    this.link = link;
    this.tables = tables;
    symbols = link.positions().groups();
    frame = link.newFrame();
    decider = link.newDecider();
    sent = new double[symbols];
    released = new double[link.hops().size()][symbols];
    means =
        link.hops().stream()
            .map(hop -> new double[hop.layout().taps().length][symbols * hop.layout().slots()])
            .toArray(double[][][]::new);
    contexts = new int[tables.size()];
    counts = new long[tables.size()];
    depths = new double[tables.size()];
    Arrays.fill(depths, Double.POSITIVE_INFINITY);
    present = new double[tables.size()];
    past = new double[tables.size()];
  }

  /** Tells whether a sketch fails at its position, and not in the tilted intervals before it. */
  boolean fails(Sketch sketch) {
    int position = sketch.position();
    int end = fill(sketch);
    int from = Math.max(0, position - link.reach().past());
    decider.decide(frame, from, end);
    return Arrays.mismatch(frame.bits, from, end, frame.decisions, from, end) == position - from;
  }

  /** Returns the failure of a sketch that fails. */
  Failure failure(Sketch sketch) {
    fill(sketch);
    Failure.Reading[] readings = new Failure.Reading[counts.length];
    Arrays.setAll(
        readings,
        i ->
            contexts[i] == TiltableLink.OUTSIDE
                ? Failure.Reading.OUTSIDE
                : Failure.Reading.of(
                    tables.get(i), contexts[i], (double) counts[i], present[i], past[i]));
    int position = sketch.position();
    return new Failure(1, position, Failure.around(position, frame.bits, symbols), readings);
  }

  /** Fills in as many symbols as the decision at the position may read, and returns how many. */
  private int fill(Sketch sketch) {
    int position = sketch.position();
    int end = link.reach().bySample() ? symbols : position + 1;
    if (!link.hasGivenBits()) {
      System.arraycopy(sketch.bits(), symbols - 1 - position, frame.bits, 0, symbols);
    }
    for (int hop = 0; hop < means.length; hop++) {
      HopCells layout = link.hops().get(hop).layout();
      long[][] rows = link.counts(hop, frame);
      updateMeans(hop, layout, link.releases(hop, frame, end, sent), end);
      for (int k = 0; k < rows.length; k++) {
        double noise = layout.noise()[k] / layout.slots();
        for (int j = 0; j < end; j++) {
          round(means[hop][k], noise, 1, j * layout.slots(), (j + 1) * layout.slots(), rows[k]);
        }
      }
      for (int i = link.firstCell(hop); i < link.firstCell(hop + 1); i++) {
        Cell cell = link.laws().get(i).cell();
        int interval = position + cell.offset();
        contexts[i] = TiltableLink.context(hop, frame, interval, symbols);
        if (contexts[i] != TiltableLink.OUTSIDE) {
          fillCell(hop, i, interval, sketch.depths()[i], rows[cell.receiver()]);
        }
      }
    }
    return end;
  }

  private void fillCell(int hop, int i, int interval, double depth, long[] row) {
    HopCells layout = link.hops().get(hop).layout();
    Cell cell = link.laws().get(i).cell();
    int k = cell.receiver();
    int slots = layout.slots();
    double mean = cell.sum(means[hop][k], interval, slots);
    double now = released[hop][interval] * cell.sum(layout.taps()[k], 0, slots);
    double earlier = Math.max(0, mean - now);
    // Most moves of a search leave most cells as they were.
    if (depth != depths[i] || now != present[i] || earlier != past[i]) {
      depths[i] = depth;
      present[i] = now;
      past[i] = earlier;
      // A Poisson median lies about 1/6 below the mean, so rounding is by 1/2 − 1/6.
      double count = tables.get(i).convert(depth, Measure.DEPTH, Measure.COUNT, now, earlier);
      counts[i] = (long) (count + 1.0 / 3);
    }
    double scale = counts[i] == 0 ? 0 : (double) counts[i] / (mean + link.laws().get(i).noise());
    int start = interval * slots;
    round(
        means[hop][k],
        layout.noise()[k] / slots,
        scale,
        start + cell.firstSlot(),
        start + cell.endSlot(),
        row);
  }

  /** Recomputes the means if a release has changed, which most moves of a search do not do. */
  private void updateMeans(int hop, HopCells layout, double[] releases, int end) {

    if (Arrays.equals(releases, 0, end, released[hop], 0, end)) {
      return;
    }
    System.arraycopy(releases, 0, released[hop], 0, end);
    for (int k = 0; k < means[hop].length; k++) {
      Arrays.fill(means[hop][k], 0);
      for (int j = 0; j < symbols; j++) {
        if (released[hop][j] > 0) {
          Convolution.add(means[hop][k], j * layout.slots(), released[hop][j], layout.taps()[k]);
        }
      }
    }
  }

  /** Writes whole numbers near scale × (mean + noise), whose running sum is rounded. */
  private static void round(
      double[] means, double noise, double scale, int from, int to, long[] row) {
    double carried = 0.5;
    for (int i = from; i < to; i++) {
      carried += scale * (means[i] + noise);
      row[i] = (long) carried;
      carried -= (double) row[i];
    }
  }
}
