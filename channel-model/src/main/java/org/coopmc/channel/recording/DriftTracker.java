package org.coopmc.channel.recording;

/**
 * Follows the level and slope of a baseline: the steady-state Kalman filter of an integrated random
 * walk in white noise, known as an α–β tracker.
 *
 * @param memory its time constant, in grid points
 */
record DriftTracker(double memory) {
  /** Returns each value less what the earlier ones predict, starting from level and slope 0. */
  double[] innovations(double[] values) {
    double kept = Math.exp(-1 / memory);
    double alpha = 1 - kept * kept;
    double beta = 2 * (1 - kept) * (1 - kept);
    double[] innovations = new double[values.length];
    double level = 0;
    double slope = 0;
    for (int i = 0; i < values.length; i++) {
      double surprise = values[i] - level;
      innovations[i] = surprise;
      slope += beta * surprise;
      level += alpha * surprise + slope;
    }
    return innovations;
  }

  /** Does the same, starting from the level and slope that fit best. */
  double[] settledInnovations(double[] values) {
    double[] rest =
        innovations(Signals.combine(values, -values[0], Signals.line(1, 0, values.length)));
    double[] ofLevel = innovations(Signals.line(1, 0, values.length));
    double[] ofSlope = Signals.without(innovations(Signals.line(0, 1, values.length)), ofLevel);
    return Signals.without(Signals.without(rest, ofLevel), ofSlope);
  }

  /** Returns the baseline, as estimated from both earlier and later values. */
  double[] smooth(double[] values) {
    double[] noise = Signals.reversed(innovations(Signals.reversed(settledInnovations(values))));
    return Signals.combine(values, -Math.exp(-2 / memory), noise);
  }
}
