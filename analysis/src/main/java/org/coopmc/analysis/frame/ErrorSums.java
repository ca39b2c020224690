package org.coopmc.analysis.frame;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coopmc.analysis.symbol.SymbolErrors;

/**
 * Weighted sums of errors over a batch of histories. Mutable while the batch is filled.
 *
 * <p>Batches are independent, so their scatter gives an honest standard error, whatever the
 * stratification within each.
 */
final class ErrorSums {
  /** Dividing by the weights must shrink a standard error to this share to be worth its bias. */
  private static final double CLEARLY_BETTER = 0.5;

  private double miss;
  private double falseAlarm;
  private double latticeBound;
  private double weight;

  /** What the weights add up to on average. */
  private double share;

  /** Adds the last errors, with a weight and with the share of the batch that they stand for. */
  void add(SymbolErrors errors, double ownWeight, double standsFor) {
    miss += ownWeight * errors.miss();
    falseAlarm += ownWeight * errors.falseAlarm();
    latticeBound += ownWeight * errors.latticeBound();
    weight += ownWeight;
    share += standsFor;
  }

  /** Adds another batch's sums. */
  void add(ErrorSums other) {
    miss += other.miss;
    falseAlarm += other.falseAlarm;
    latticeBound += other.latticeBound;
    weight += other.weight;
    share += other.share;
  }

  /** Returns the average over the batches. One batch is taken to be exact. */
  static ErrorEstimate average(List<ErrorSums> batches, double p1) {
    Mean miss = mean(batches, batch -> batch.miss);
    Mean falseAlarm = mean(batches, batch -> batch.falseAlarm);
    double[] residuals = new double[batches.size()];
    Arrays.setAll(residuals, i -> p1 * miss.residuals[i] + (1 - p1) * falseAlarm.residuals[i]);
    return new ErrorEstimate(
        p1 * miss.value + (1 - p1) * falseAlarm.value,
        miss.value,
        falseAlarm.value,
        standardError(residuals),
        new Mean(batches, batch -> batch.latticeBound, batch -> batch.share).value);
  }

  /**
   * Importance weights add up to their share only on average. Dividing by the share is unbiased,
   * and suits an error that comes from rare histories. But an error that hardly depends on the
   * history, as on a dead link, would scatter with the weights alone, so it is divided by their
   * actual sum.
   */
  private static Mean mean(List<ErrorSums> batches, ToDoubleFunction<ErrorSums> part) {
    Mean unbiased = new Mean(batches, part, batch -> batch.share);
    Mean normalised = new Mean(batches, part, batch -> batch.weight);
    double worthwhile = CLEARLY_BETTER * standardError(unbiased.residuals);
    return standardError(normalised.residuals) <= worthwhile ? normalised : unbiased;
  }

  private static double standardError(double[] residuals) {
    // Relative to the largest, since the square of a tiny error would underflow.
    double largest = Arrays.stream(residuals).map(Math::abs).max().orElseThrow();
    int n = residuals.length;
    if (n == 1 || largest == 0) {
      return 0;
    }
    double squares = Arrays.stream(residuals).map(r -> r / largest * (r / largest)).sum();
    return largest * Math.sqrt(squares * n / (n - 1));
  }

  /** A ratio of two sums over the batches, and how far each batch pulls it. */
  private static final class Mean {
    final double value;
    final double[] residuals;

    Mean(
        List<ErrorSums> batches,
        ToDoubleFunction<ErrorSums> part,
        ToDoubleFunction<ErrorSums> whole) {
      double total = batches.stream().mapToDouble(whole).sum();
      double ratio = batches.stream().mapToDouble(part).sum() / total;
      value = Math.min(1, ratio);
      residuals =
          batches.stream()
              .mapToDouble(
                  batch -> (part.applyAsDouble(batch) - ratio * whole.applyAsDouble(batch)) / total)
              .toArray();
    }
  }
}
