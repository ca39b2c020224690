package org.coopmc.channel.recording;

import java.util.ArrayList;
import java.util.List;

/**
 * Follows a baseline's level and slope, and perhaps its curvature: the steady-state Kalman filter
 * of a random walk that is integrated once or twice and seen in white noise. What it fails to
 * predict is the output of a Butterworth high-pass filter of that order.
 *
 * @param memory its time constant, in grid points
 * @param curved whether it follows the curvature, which suits large, smooth drift
 */
record DriftTracker(double memory, boolean curved) {
  /** Returns each value less what the earlier ones predict, starting from a baseline of 0. */
  double[] innovations(double[] values) {
    double gain = -Math.expm1(-1 / memory);
    double levelGain = gain * (2 - gain);
    double slopeGain = (curved ? 4 : 2) * gain * gain;
    double lagGain = curved ? levelGain : 0;
    double[] innovations = new double[values.length];
    double level = 0;
    double slope = 0;
    // On a parabola the level and slope trail by a constant amount, which this follows.
    double lag = 0;
    for (int i = 0; i < values.length; i++) {
      double surprise = values[i] - level;
      innovations[i] = surprise - lag;
      lag += lagGain * innovations[i];
      slope += slopeGain * surprise;
      level += levelGain * surprise + slope;
    }
    return innovations;
  }

  /** Returns the powers of time, in symbols, that make up the baseline at the start. */
  List<double[]> startingShapes(int points, int length) {
    double[] time = Signals.line(0, 1.0 / points, length);
    double[] level = Signals.line(1, 0, length);
    return curved ? List.of(Signals.product(time, time), time, level) : List.of(time, level);
  }

  /** Returns the innovations from the start that fits best. */
  double[] settledInnovations(double[] values) {
    double[] rest =
        innovations(Signals.combine(values, -1, Signals.line(values[0], 0, values.length)));
    List<double[]> transients = new ArrayList<>();
    for (double[] shape : startingShapes(1, Math.min(values.length, (int) (20 * memory)))) {
      transients.add(Signals.without(innovations(shape), transients));
    }
    return Signals.without(rest, transients);
  }

  /** Returns the baseline, as estimated from both earlier and later values. */
  double[] smooth(double[] values) {
    double[] noise = Signals.reversed(innovations(Signals.reversed(settledInnovations(values))));
    return Signals.combine(values, -Math.exp((curved ? -4 : -2) / memory), noise);
  }
}
