package org.coopmc.channel.recording;

import java.util.Arrays;
import org.coopmc.channel.Checks;
import org.coopmc.channel.InvalidInputException;

/**
 * The start, clock, pulse and noise that best explain a recording, given the first bits of its
 * frame. Immutable.
 *
 * <p>The pulse has up to 16 points in a symbol, and is fitted from one symbol before it arrives.
 * Standard errors are those of the posterior, and take the bits as right.
 *
 * @see PilotSearch
 * @since 0.2.0
 */
public final class PulseFit {
  /** More symbols than this would not improve the pulse. The clock uses them all. */
  private static final int MOST_FOR_PULSE = 2000;

  /** The same for the noise and the drift. */
  private static final int MOST_FOR_NOISE = 10_000;

  private final Recording recording;
  private final double nominalInterval;
  private final boolean[] bits;
  private final SignalModel model;
  private final double intervalError;

  private PulseFit(
      Recording recording,
      double nominalInterval,
      boolean[] bits,
      SignalModel model,
      double intervalError) {
    this.recording = recording;
    this.nominalInterval = nominalInterval;
    this.bits = bits;
    this.model = model;
    this.intervalError = intervalError;
  }

  /** Fits bits whose first pulse arrives within the first few symbols of a grid. */
  static PulseFit near(Recording recording, SymbolGrid grid, boolean[] bits) {
    // The clock could slip by whole symbols over a long pilot, so that is taken in stages.
    boolean[] first = Arrays.copyOf(bits, Math.min(bits.length, PilotCorrelator.MOST_BITS));
    GridReadings readings = new GridReadings(recording, grid, first.length * grid.points());
    SignalModel guess =
        new SignalModel(
            grid,
            Whitener.cautious(grid.points()),
            readings.minus(new double[readings.length()]),
            readings.weights(0),
            Signals.amounts(first, first.length));
    PulseFit fit =
        new PulseFit(recording, grid.interval(), first, guess, 0).refit(first).refit(first);
    while (fit.bits.length < bits.length) {
      fit = fit.refit(Arrays.copyOf(bits, Math.min(2 * fit.bits.length, bits.length)));
    }
    return fit;
  }

  /**
   * Returns a fit to other bits, such as the pilot followed by decisions. It takes one step from
   * this fit, so lengthen the bits gradually: doubling them is safe.
   *
   * @param firstBits at least 8, from the start of the frame
   */
  public PulseFit refit(boolean[] firstBits) {
    return refit(firstBits, 1);
  }

  /**
   * Does the same with a baseline that bends more slowly, or more quickly, than these bits suggest.
   * A supple baseline can take the blame for wrong bits, and so keep them wrong.
   *
   * @param stiffness the factor on the time over which the baseline is averaged, from 0.25 to 16
   */
  public PulseFit refit(boolean[] firstBits, double stiffness) {
    if (!(stiffness >= 0.25 && stiffness <= 16)) {
      throw new InvalidInputException("stiffness must be from 0.25 to 16, but is " + stiffness);
    }
    int symbols = firstBits.length;
    Checks.between("the number of bits", symbols, 8, Long.MAX_VALUE);
    int points = model.grid.points();
    double[] amounts = Signals.amounts(firstBits, symbols);
    GridReadings readings = readings(symbols);
    double[] residuals = model.residuals(readings, amounts);
    double[] weights = model.weights(readings);
    int ofNoise = Math.min(symbols, MOST_FOR_NOISE) * points;
    Whitener whitener =
        Whitener.fit(Arrays.copyOf(residuals, ofNoise), Arrays.copyOf(weights, ofNoise), points)
            .stiffer(stiffness);
    ClockFit clock = ClockFit.improve(model, nominalInterval, amounts, residuals, weights);

    // The grid moves by whole points, so that its second symbol starts just after the arrival.
    double late = model.pulse.arrival() + 0.5 - points;
    int shift = Math.abs(late) > 0.6 ? (int) Math.round(late) : 0;
    SymbolGrid grid = clock.grid().from(clock.grid().time(shift));
    int length = Math.min(symbols, MOST_FOR_PULSE) * points;
    GridReadings moved = new GridReadings(recording, grid, length);
    double[] expected = grid.superpose(model.pulse.values(), -shift, amounts, length);
    double[] filled = Signals.combine(moved.minus(expected), 1, expected);
    return new PulseFit(
        recording,
        nominalInterval,
        firstBits.clone(),
        new SignalModel(grid, whitener, filled, moved.weights(whitener.persistence()), amounts),
        clock.intervalError());
  }

  /**
   * Returns the readings that were fitted: with glitches mended, and with repeated times spread
   * out.
   */
  public Recording recording() {
    return recording;
  }

  /**
   * Returns the time at which the first symbol's pulse arrives, or would if it were a one. That is
   * where the line through a fifth and a half of the pulse's height meets the baseline.
   */
  public double start() {
    return model.grid.time(model.pulse.arrival());
  }

  /** Returns roughly the standard error of the {@link #start}. */
  public double startError() {
    return model.pulse.arrivalError() * model.grid.step();
  }

  /** Returns the time from a pulse's arrival to its peak. */
  public double riseTime() {
    return model.grid.time(model.pulse.peak()) - start();
  }

  /**
   * Returns the log-likelihood of the fitted readings, with the pulse integrated out. It has an
   * arbitrary constant, so it only compares fits to the same symbols.
   */
  public double logLikelihood() {
    return model.logEvidence;
  }

  /** Returns the length of a symbol, on the recording's clock. */
  public double interval() {
    return model.grid.interval();
  }

  /** Returns the standard error of the {@link #interval}. */
  public double intervalError() {
    return intervalError;
  }

  /** Returns the times of the pulse's points, from its arrival. They are evenly spaced. */
  public double[] pulseTimes() {
    return Signals.line(
        model.grid.origin() - start(), model.grid.step(), model.pulse.supportedLength());
  }

  /** Returns what a one adds to the readings, for as long as the data can tell that from 0. */
  public double[] pulse() {
    return Arrays.copyOf(model.pulse.values(), model.pulse.supportedLength());
  }

  /** Returns the standard error of each point of the {@link #pulse}. */
  public double[] pulseErrors() {
    return Arrays.copyOf(model.pulse.errors(), model.pulse.supportedLength());
  }

  /**
   * Returns the natural logarithm of the Bayes factor for these bits and a pulse, against a
   * baseline and noise alone.
   */
  double evidence() {
    int points = model.grid.points();
    GridReadings readings = readings(Math.min(bits.length, MOST_FOR_PULSE));
    double[] values = readings.minus(new double[readings.length()]);
    double[] weights = model.weights(readings);
    double[] none = {};
    Whitener whitener = Whitener.fit(values, weights, points);
    SignalModel first = new SignalModel(model.grid, whitener, values, weights, none);
    whitener = Whitener.fit(first.residuals(readings, none), weights, points);
    SignalModel second = new SignalModel(model.grid, whitener, values, weights, none);
    return model.logEvidence - Math.max(first.logEvidence, second.logEvidence);
  }

  /**
   * Returns the fitted signal and baseline.
   *
   * @param frame the bits to draw it for, from the start of the frame
   */
  public FittedSignal signal(boolean[] frame) {
    double[] amounts = Signals.amounts(frame, frame.length);
    GridReadings readings = readings(frame.length + 1);
    return new FittedSignal(
        model.grid,
        model.whitener.tracker().smooth(model.residuals(readings, amounts)),
        Signals.combine(model.pulses(amounts, readings.length()), 1, model.leftover));
  }

  /** Returns the first symbols as a detector needs them. They may outnumber the fitted bits. */
  public WhitenedFrame whitened(int symbols) {
    Checks.between("symbols", symbols, 1, Integer.MAX_VALUE / model.grid.points());
    GridReadings readings = readings(symbols);
    double[] amounts = Signals.amounts(bits, symbols);
    double[] filled =
        Signals.combine(
            model.residuals(readings, amounts), 1, model.pulses(amounts, readings.length()));
    return new WhitenedFrame(
        model.grid,
        model.whiten(filled),
        Arrays.stream(model.weights(readings)).map(w -> w / model.variance).toArray(),
        model.whitenedPulse(readings.length()));
  }

  private GridReadings readings(int symbols) {
    return new GridReadings(recording, model.grid, symbols * model.grid.points());
  }
}
