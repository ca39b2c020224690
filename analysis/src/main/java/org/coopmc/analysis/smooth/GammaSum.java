package org.coopmc.analysis.smooth;

import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Q♯ for few relays, over their decisions, with Pr(s ≥ ξ) = P(ξ, mean) for any real ξ. */
final class GammaSum implements SmoothError.Sum {
  /** The step of the central difference in ξ, in units of the count's spread. */
  private static final double STEP = 1e-5;

  private final double[] signals;
  private final double[] taps;
  private final double threshold;
  private final double p1;
  private final double[] slopes;
  private double value;

  GammaSum(double[] signals, double[] taps, double threshold, double p1) {
    this.signals = signals;
    this.taps = taps;
    this.threshold = threshold;
    this.p1 = p1;
    slopes = new double[signals.length + 1];
  }

  @Override
  public void add(SmoothError.HistoryTerms history, double background) {
    int relays = signals.length;
    for (int mask = 0; mask < 1 << relays; mask++) {
      double mean = background;
      double onZero = history.weight * (1 - p1);
      double onOne = history.weight * p1;
      for (int k = 0; k < relays; k++) {
        boolean one = (mask >> k & 1) == 1;
        mean += one ? signals[k] : 0;
        onZero *= one ? history.ones[0][k] : history.zeros[0][k];
        onOne *= one ? history.ones[1][k] : history.zeros[1][k];
      }
      boolean mostlyBelow = mean < threshold;
      double tail = smallerTail(threshold, mean, mostlyBelow);
      value += onZero * (mostlyBelow ? tail : 1 - tail) + onOne * (mostlyBelow ? 1 - tail : tail);
      double byMean = (onZero - onOne) * density(mean);
      for (int k = 0; k < relays; k++) {
        slopes[k] += byMean * (history.interference[k] + (mask >> k & 1) * taps[k]);
      }
      double step = STEP * Math.sqrt(threshold);
      double rise =
          smallerTail(threshold + step, mean, mostlyBelow)
              - smallerTail(threshold - step, mean, mostlyBelow);
      slopes[relays] += (onZero - onOne) * (mostlyBelow ? rise : -rise) / (2 * step);
    }
  }

  @Override
  public double finish(double[] gradient) {
    System.arraycopy(slopes, 0, gradient, 0, slopes.length);
    return value;
  }

  private static double smallerTail(double at, double mean, boolean mostlyBelow) {
    return mostlyBelow ? RegularizedGamma.P.value(at, mean) : RegularizedGamma.Q.value(at, mean);
  }

  private double density(double mean) {
    return RegularizedGamma.P.derivative(threshold, mean);
  }
}
