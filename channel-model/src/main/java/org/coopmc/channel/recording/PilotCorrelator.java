package org.coopmc.channel.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coopmc.numerics.Interrupts;

/**
 * A quick scan for a pilot that assumes no pulse shape. At each quarter of a symbol it takes one
 * value for each pilot bit, and asks what share of their variance the last few bits explain. The
 * values are sums over half a symbol or a whole one, and differences of those sums, which are blind
 * to drift and to slow tails.
 */
final class PilotCorrelator {
  /** Grid points in a symbol. */
  static final int POINTS = 4;

  /** Weights on consecutive grid points, ending at the present one. */
  private static final double[][] VIEWS = {
    {1, 1}, {1, 1, 1, 1}, {-1, -1, 1, 1}, {-1, -1, -1, -1, 1, 1, 1, 1}
  };

  /** More bits would cost time and find nothing more. */
  static final int MOST_BITS = 128;

  /** The first bits are passed over, as the bits before them are unknown. */
  private final int skipped;

  private final int rows;

  /** Orthonormal: first a level and a slope, then the bits at each lag. */
  private final List<double[]> directions = new ArrayList<>();

  PilotCorrelator(boolean[] pilot) {
    skipped = pilot.length < 20 ? 1 : 2;
    rows = Math.min(pilot.length, MOST_BITS) - skipped;
    addDirection(Signals.line(1, 0, rows));
    addDirection(Signals.line(0, 1, rows));
    double[] amounts = Signals.amounts(pilot, pilot.length);
    for (int lag = 0; lag <= skipped; lag++) {
      addDirection(Arrays.copyOfRange(amounts, skipped - lag, skipped - lag + rows));
    }
  }

  /** Returns −ln(1 − R²) of the best view, for a first pilot bit that shows at each point. */
  double[] scores(double[] values) {
    double[] scores = new double[values.length];
    for (double[] view : VIEWS) {
      for (int phase = 0; phase < POINTS; phase++) {
        double[] seen = bySymbol(values, view, phase);
        double[] window = new double[rows];
        for (int symbol = 0; symbol + skipped + rows <= seen.length; symbol++) {
          Interrupts.check();
          for (int row = 0; row < rows; row++) {
            window[row] = seen[symbol + skipped + row] - seen[symbol + skipped];
          }
          int point = symbol * POINTS + phase;
          scores[point] = Math.max(scores[point], explained(window));
        }
      }
    }
    Arrays.setAll(scores, i -> -Math.log1p(-scores[i]));
    return scores;
  }

  private double explained(double[] window) {
    double total = Signals.dot(window, window);
    double trend = 0;
    double ofBits = 0;
    for (int i = 0; i < directions.size(); i++) {
      double projection = Signals.dot(window, directions.get(i));
      trend += i < 2 ? projection * projection : 0;
      ofBits += i < 2 ? 0 : projection * projection;
    }
    // The small term keeps rounding errors on a flat or straight stretch from scoring.
    return total > 0 ? ofBits / (total - trend + 1e-9 * total) : 0;
  }

  private static double[] bySymbol(double[] values, double[] view, int phase) {
    double[] seen = new double[values.length / POINTS];
    for (int symbol = 0; symbol < seen.length; symbol++) {
      int first = symbol * POINTS + phase + 1 - view.length;
      for (int i = 0; i < view.length; i++) {
        seen[symbol] += view[i] * values[Math.max(0, first + i)];
      }
    }
    return seen;
  }

  private void addDirection(double[] column) {
    double[] rest = Signals.without(column, directions);
    double norm = Math.sqrt(Signals.dot(rest, rest));
    directions.add(Arrays.stream(rest).map(value -> norm > 1e-6 ? value / norm : 0).toArray());
  }
}
