package org.coopmc.charts;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Turns points of a drawing into a path that stays in a box and has no detail too fine to see. */
final class Polyline {
  /** The width of a pixel in the PNG. */
  private static final double PIXEL = 1.0 / 3;

  private Polyline() {}

  /** Returns the line through some points, cut to a box. A NaN breaks it. */
  static Path2D within(Rectangle2D box, double[] x, double[] y) {
    Path2D path = new Path2D.Double();
    int[] kept = visible(x, y);
    boolean joined = false;
    for (int k = 1; k < kept.length; k++) {
      int from = kept[k - 1];
      double dx = x[kept[k]] - x[from];
      double dy = y[kept[k]] - y[from];
      // Liang and Barsky's clipping: the shares of the segment at which it enters and leaves.
      double[] shares = {0, 1};
      narrow(shares, x[from], dx, box.getX(), box.getMaxX());
      narrow(shares, y[from], dy, box.getY(), box.getMaxY());
      boolean shows = shares[0] <= shares[1];
      if (shows) {
        if (!joined || shares[0] > 0) {
          path.moveTo(x[from] + shares[0] * dx, y[from] + shares[0] * dy);
        }
        path.lineTo(x[from] + shares[1] * dx, y[from] + shares[1] * dy);
      }
      joined = shows && shares[1] == 1;
    }
    return path;
  }

  /**
   * Returns the indices of the points that shape a line. Of successive points in one column of
   * pixels, those are the first, the highest, the lowest and the last.
   */
  private static int[] visible(double[] x, double[] y) {
    List<Integer> kept = new ArrayList<>();
    for (int first = 0; first < x.length; ) {
      int last = first;
      int top = first;
      int bottom = first;
      while (last + 1 < x.length
          && Math.abs(x[last + 1] - x[first]) < PIXEL
          && Double.isNaN(y[last + 1]) == Double.isNaN(y[first])) {
        last++;
        top = y[last] < y[top] ? last : top;
        bottom = y[last] > y[bottom] ? last : bottom;
      }
      IntStream.of(first, top, bottom, last).sorted().distinct().forEach(kept::add);
      first = last + 1;
    }
    return kept.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Keeps the shares for which one coordinate lies between two edges. A NaN keeps none. */
  private static void narrow(
      double[] shares, double start, double change, double low, double high) {
    if (change == 0) {
      shares[1] = start >= low - 1e-6 && start <= high + 1e-6 ? shares[1] : -1;
    } else {
      double atLow = (low - start) / change;
      double atHigh = (high - start) / change;
      shares[0] = Math.max(shares[0], Math.min(atLow, atHigh));
      shares[1] = Math.min(shares[1], Math.max(atLow, atHigh));
    }
  }
}
