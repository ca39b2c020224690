package org.coopmc.detectors.direct;

import org.coopmc.numerics.Interrupts;
import org.coopmc.numerics.Logs;

/** Decides one symbol at a time, by its likelihood given the earlier bits. Not thread-safe. */
public final class DecisionFeedback implements SampleLikelihood.Hypotheses {
  private final Taps taps;
  private final double logThreshold;
  private final Interference past;
  private final double[] means = new double[2];
  private final double[] logLikelihoods = new double[2];
  private int symbol;

  /**
   * Prepares for frames of up to so many symbols.
   *
   * @param logThreshold the least ln(L1/L0) that decides "one"
   */
  public DecisionFeedback(Taps taps, int symbols, double logThreshold) {
    this.taps = taps;
    this.logThreshold = logThreshold;
    past = new Interference(taps, symbols);
  }

  /**
   * Decides a frame.
   *
   * @param history the bits that later symbols take as their past: those sent, or else {@code
   *     decisions} itself
   */
  public void decide(
      SampleLikelihood likelihood, int symbols, boolean[] history, boolean[] decisions) {
    past.reset();
    for (symbol = 0; symbol < symbols; symbol++) {
      Interrupts.check();
      likelihood.weigh(symbol, this, logLikelihoods);
      decisions[symbol] = Logs.ratio(logLikelihoods[1], logLikelihoods[0]) >= logThreshold;
      if (history[symbol]) {
        past.addOne(symbol);
      }
    }
  }

  @Override
  public int count() {
    return 2;
  }

  @Override
  public double[] means(int sample) {
    means[0] = past.mean(symbol, sample);
    means[1] = means[0] + taps.signal(sample);
    return means;
  }
}
