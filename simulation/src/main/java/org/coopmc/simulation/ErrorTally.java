package org.coopmc.simulation;

import java.io.Serializable;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Errors counted over independent frames, and the error rate that they imply.
 *
 * <p>One error makes another in the same frame likelier, so the symbols are not independent trials.
 * The scatter between frames gives the rate's variance, and so the number of independent trials
 * that would be as informative. The interval is Jeffreys' for that number, widened by Student's t
 * where frames are few.
 *
 * @param frames the frames counted
 * @param symbols the symbols in them
 * @param errors the wrong decisions
 * @param errorSquares the sum over frames of errors²
 * @param crossProducts the sum over frames of errors × symbols
 * @param symbolSquares the sum over frames of symbols²
 * @since 0.1.0
 */
public record ErrorTally(
    long frames,
    long symbols,
    long errors,
    long errorSquares,
    long crossProducts,
    long symbolSquares)
    implements Serializable {

  /** No frames yet. It has no rate, and its interval is all of [0, 1]. */
  public static final ErrorTally EMPTY = new ErrorTally(0, 0, 0, 0, 0, 0);

  private static final double TAIL = 0.025;
  private static final double NORMAL_QUANTILE = 1.959963984540054;

  /** Returns the tally of one frame. */
  public static ErrorTally ofFrame(int symbols, int errors) {
    return ofFrames(1, symbols, errors, (long) errors * errors);
  }

  static ErrorTally ofFrames(long frames, long length, long errors, long errorSquares) {
    return new ErrorTally(
        frames, frames * length, errors, errorSquares, errors * length, frames * length * length);
  }

  /** Returns the tally of these frames and some others. */
  public ErrorTally plus(ErrorTally other) {
    return new ErrorTally(
        frames + other.frames,
        symbols + other.symbols,
        errors + other.errors,
        errorSquares + other.errorSquares,
        crossProducts + other.crossProducts,
        symbolSquares + other.symbolSquares);
  }

  /** Returns errors per symbol. Without errors it is 0, and only {@link #high} says anything. */
  public double rate() {
    return errors == 0 ? 0 : (double) errors / (double) symbols;
  }

  /**
   * Returns the rate's standard error. Where every decision was right, or every one wrong, there is
   * no scatter, and it is the interval's width over 1.96: never 0, which would claim exactness.
   */
  public double standardError() {
    return uniform()
        ? (high() - low()) / NORMAL_QUANTILE
        : Math.sqrt(rate() * (1 - rate()) / independentTrials());
  }

  /** Returns the bottom of the 95% interval. */
  public double low() {
    if (uniform()) {
      return errors == 0 ? 0 : 1 - unseen();
    }
    return Math.min(rate(), quantile(TAIL));
  }

  /**
   * Returns the top of the 95% interval. Without errors nothing shows how they would cluster, so it
   * is the 95% bound that holds however they do: about 3 / frames.
   */
  public double high() {
    if (uniform()) {
      return errors == 0 ? unseen() : 1;
    }
    return Math.max(rate(), quantile(1 - TAIL));
  }

  private boolean uniform() {
    return errors == 0 || errors == symbols;
  }

  /** The largest chance of an event that has a 5% chance of missing every frame. */
  private double unseen() {
    return -Math.expm1(Math.log(2 * TAIL) / (double) frames);
  }

  private double independentTrials() {
    if (frames == 1) {
      return 1;
    }
    double p = rate();
    double n = (double) symbols;
    double scatter =
        (double) errorSquares - 2 * p * (double) crossProducts + p * p * (double) symbolSquares;
    double variance = scatter * (double) frames / (double) (frames - 1) / (n * n);
    return p * (1 - p) / Math.max(variance, p * (1 - p) / n);
  }

  private double quantile(double level) {
    double trials = independentTrials();
    if (frames > 1) {
      double t = TDistribution.of((double) (frames - 1)).inverseSurvivalProbability(TAIL);
      trials *= Math.pow(NORMAL_QUANTILE / t, 2);
    }
    return BetaDistribution.of(trials * rate() + 0.5, trials * (1 - rate()) + 0.5)
        .inverseCumulativeProbability(level);
  }
}
