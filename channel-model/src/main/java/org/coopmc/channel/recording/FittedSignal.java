package org.coopmc.channel.recording;

/**
 * What a fit expects the readings of a frame to be, without noise. Immutable.
 *
 * @see PulseFit#signal
 * @since 0.2.0
 */
public final class FittedSignal {
  private final SymbolGrid grid;
  private final double[] baseline;
  private final double[] pulses;

  FittedSignal(SymbolGrid grid, double[] baseline, double[] pulses) {
    this.grid = grid;
    this.baseline = baseline;
    this.pulses = pulses;
  }

  /** Returns the baseline at a time within the frame. */
  public double baseline(double time) {
    return Signals.at(baseline, grid.point(time));
  }

  /** Returns the baseline plus the pulses, and plus the tails of signals before the frame. */
  public double value(double time) {
    return baseline(time) + Signals.at(pulses, grid.point(time));
  }
}
