package org.coopmc.analysis;

import java.util.Arrays;
import java.util.List;
import org.coopmc.analysis.smooth.SmoothError;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detectors;

/**
 * The paper's Q♯: sd-ml's error with a constant ξ in place of its adaptive threshold, as a smooth
 * function of a real allocation and a real ξ. Immutable.
 *
 * <p>Q♯ = P1·Pr(s &lt; ξ | 1) + (1 − P1)·Pr(s ≥ ξ | 0). At a whole ξ it is exactly sd-constant's
 * error. In between, a Poisson count of mean λ reaches ξ with chance P(ξ, λ), the regularised
 * incomplete gamma function. That needs a sum over the relays' decisions, so beyond four relays
 * (twelve, for large counts) a cubic spline through the logarithms of the exact values takes its
 * place, at a cost of K·ξ² steps. On the paper's links the two agree to about 1%. Counts are
 * Poisson here, whatever {@link Channel#counts} is.
 *
 * @see Objective#constantThresholdError
 * @since 0.1.0
 */
public final class ConstantThresholdError {
  /**
   * Q♯ at one point.
   *
   * @param value the error
   * @param byAllocation its derivative by each relay's molecules
   * @param byThreshold its derivative by ξ
   */
  public record Point(double value, List<Double> byAllocation, double byThreshold) {
    /** Copies the list. */
    public Point {
      byAllocation = List.copyOf(byAllocation);
    }
  }

  private final SmoothError error;

  ConstantThresholdError(SmoothError error) {
    this.error = error;
  }

  /**
   * Returns Q♯ for the symbol after given bits, the relays having decided each of them correctly.
   *
   * @param design the relays' thresholds, and an allocation of about the size that will be tried
   */
  public static ConstantThresholdError after(Channel channel, Design design, Bits bits) {
    return Objective.afterBits(Detectors.SD_CONSTANT, channel, bits)
        .constantThresholdError(channel, design);
  }

  /**
   * Returns Q♯ and its gradient.
   *
   * @param allocation each relay's molecules, not negative
   * @param threshold ξ, at least 1, and for the spline at most 100,000
   */
  public Point at(double[] allocation, double threshold) {
    double[] gradient = new double[allocation.length + 1];
    double value = error.value(allocation, threshold, gradient);
    List<Double> byAllocation = Arrays.stream(gradient, 0, allocation.length).boxed().toList();
    return new Point(value, byAllocation, gradient[allocation.length]);
  }
}
