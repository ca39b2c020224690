package org.coopmc.study.report;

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
public record Abscissa(Scale scale, ToDoubleFunction<Outcome> place, boolean continuous) {
  /** Returns an axis of numbers, logarithmic if that spreads them more evenly over decades. */
  public static Abscissa numeric(
      String title, List<Outcome> outcomes, ToDoubleFunction<Outcome> value) {
    double[] values = outcomes.stream().mapToDouble(value).distinct().sorted().toArray();
    double low = values[0];
    double high = values[values.length - 1];
    boolean whole = IntStream.range(0, values.length).allMatch(i -> values[i] % 1 == 0);
    Scale scale = Scale.linear(title, low, high, whole);
    if (low >= Scale.SMALLEST && high >= 30 * low) {
      Scale decades = Scale.logarithmic(title, low, high);
      if (unevenness(decades, values) <= unevenness(scale, values) + 1e-9) {
        scale = decades;
      }
    }
    return new Abscissa(scale, value, true);
  }

  /** Returns an axis with a place for each distinct name, in the order met. */
  public static Abscissa named(
      String title, List<Outcome> outcomes, Function<Outcome, String> name) {
    Ordinals<String> names = new Ordinals<>(outcomes.stream().map(name));
    return new Abscissa(
        Scale.categories(title, names.values()), outcome -> names.of(name.apply(outcome)), false);
  }

  /** Returns the widest gap between neighbours less the narrowest, as a share of the axis. */
  private static double unevenness(Scale scale, double[] values) {
    DoubleSummaryStatistics gaps =
        IntStream.range(1, values.length)
            .mapToDouble(i -> scale.fraction(values[i]) - scale.fraction(values[i - 1]))
            .summaryStatistics();
    return gaps.getMax() - gaps.getMin();
  }
}
