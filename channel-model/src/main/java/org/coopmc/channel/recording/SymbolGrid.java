package org.coopmc.channel.recording;

/**
 * Evenly spaced times, a whole number of them to a symbol.
 *
 * @param origin the time of point 0
 * @param interval the length of a symbol, on the recording's clock
 * @param points how many there are in a symbol
 */
record SymbolGrid(double origin, double interval, int points) {
  double step() {
    return interval / points;
  }

  double time(double point) {
    return origin + point * step();
  }

  double point(double time) {
    return (time - origin) / step();
  }

  SymbolGrid from(double time) {
    return new SymbolGrid(time, interval, points);
  }

  /**
   * Returns the sum of a pulse for each symbol, times that symbol's amount, at the first points.
   */
  double[] superpose(double[] pulse, double[] amounts, int length) {
    return superpose(pulse, 0, amounts, length);
  }

  /** Does the same for a pulse that begins some points into its symbol. */
  double[] superpose(double[] pulse, int delay, double[] amounts, int length) {
    double[] sum = new double[length];
    for (int symbol = 0; symbol < amounts.length; symbol++) {
      double amount = amounts[symbol];
      int first = symbol * points + delay;
      int end = amount == 0 ? 0 : Math.min(pulse.length, length - first);
      for (int i = Math.max(0, -first); i < end; i++) {
        sum[first + i] += amount * pulse[i];
      }
    }
    return sum;
  }
}
