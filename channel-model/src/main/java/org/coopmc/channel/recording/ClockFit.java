package org.coopmc.channel.recording;

import java.util.Arrays;

/**
 * The grid that follows the transmitter's clock.
 *
 * @param intervalError the standard error of its interval
 */
record ClockFit(SymbolGrid grid, double intervalError) {
  /** The prior standard deviation of the clock's relative error. */
  private static final double TOLERANCE = 0.001;

  /** The same once the readings refute it. */
  private static final double WRONG_INTERVAL = 0.02;

  /** The square of the standard deviations that it takes to refute it. */
  private static final double BEYOND_DOUBT = 4.5 * 4.5;

  /**
   * Takes one Gauss–Newton step. A small delay changes a signal in proportion to its slope, so the
   * residuals are regressed on that slope times the distance from the middle of the frame.
   *
   * @param nominal the interval that the transmitter was set to
   */
  static ClockFit improve(
      SignalModel model, double nominal, double[] amounts, double[] residuals, double[] weights) {
    SymbolGrid grid = model.grid;
    int length = residuals.length;
    // Over a shorter span, the slope of a slow pulse would be mostly the error of its fit.
    int span = (int) Math.max(1, (model.pulse.peak() - model.pulse.arrival()) / 4);
    double[] signal = model.pulses(amounts, length + span);
    double[] slope = new double[length];
    Arrays.setAll(slope, i -> (signal[i + span] - signal[Math.max(0, i - span)]) / (2 * span));
    double middle = length / 2.0;
    double[] ofDelay = model.whitener.apply(slope);
    double[] ofStretch =
        model.whitener.apply(Signals.product(slope, Signals.line(-middle, 1, length)));
    double[] white = Signals.product(model.whiten(residuals), weights);

    double seen = Signals.dot(Signals.product(ofStretch, weights), ofStretch);
    double pull = -Signals.dot(ofStretch, white);
    double error = grid.interval() / nominal - 1;
    // Readings that alone put the error beyond doubt show that the interval was given wrongly.
    double squareScore =
        Math.pow(pull + seen * error, 2) / (seen * (model.variance + seen * TOLERANCE * TOLERANCE));
    double tolerance = squareScore > BEYOND_DOUBT ? WRONG_INTERVAL : TOLERANCE;
    double prior = model.variance / (tolerance * tolerance);
    double information = seen + prior;
    double stretch = (pull - prior * error) / information;
    // A prior of one point on the delay keeps it finite when there is no pulse.
    double delay =
        -Signals.dot(ofDelay, white)
            / (Signals.dot(Signals.product(ofDelay, weights), ofDelay) + model.variance);
    return new ClockFit(
        new SymbolGrid(
            grid.time(delay - stretch * middle), grid.interval() * (1 + stretch), grid.points()),
        nominal * Math.sqrt(model.variance / information));
  }
}
