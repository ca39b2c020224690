package org.coopmc.study.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coopmc.charts.Scale;

/**
 * The horizontal axis of an error figure, and each outcome's place on it.
 *
 * @param scale the axis
 * @param place where an outcome lies
 * @param continuous whether a line between neighbouring places means something
 */
public record HorizontalAxis(
    Scale scale, ToDoubleFunction<DetectorResults> place, boolean continuous) {
  /** Returns an axis with a place for each name. */
  static HorizontalAxis named(
      String title, List<String> names, Function<DetectorResults, String> name) {
    Ordinals<String> places = new Ordinals<>(names.stream());
    return new HorizontalAxis(
        Scale.categories(title, places.values()), outcome -> places.of(name.apply(outcome)), false);
  }

  /**
   * Tells whether values grow by factors: whether a logarithmic axis spreads them at least twice as
   * evenly as a linear one or, if they span 30-fold, at least as evenly.
   */
  static boolean growByFactors(double[] values) {
    double[] sorted = Arrays.stream(values).distinct().sorted().toArray();
    if (sorted.length < 2 || sorted[0] < Scale.SMALLEST) {
      return false;
    }
    double linear = unevenness(sorted);
    double logarithmic = unevenness(Arrays.stream(sorted).map(Math::log).toArray());
    return sorted[sorted.length - 1] >= 30 * sorted[0]
        ? logarithmic <= linear + 1e-9
        : logarithmic < linear / 2 - 1e-9;
  }

  /** Returns the widest gap between neighbours less the narrowest, as a share of the range. */
  private static double unevenness(double[] sorted) {
    DoubleSummaryStatistics gaps =
        IntStream.range(1, sorted.length)
            .mapToDouble(i -> sorted[i] - sorted[i - 1])
            .summaryStatistics();
    return (gaps.getMax() - gaps.getMin()) / gaps.getSum();
  }
}
