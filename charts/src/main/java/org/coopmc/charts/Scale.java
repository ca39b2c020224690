package org.coopmc.charts;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * An axis of a panel. Immutable.
 *
 * <p>It spans the panel's data with a margin, unless an end is fixed. Whatever lies beyond an end
 * is cut off.
 *
 * @see Panel#of
 * @since 0.2.0
 */
public final class Scale {
  /** The least value that a logarithmic axis shows. Smaller ones are left out, as NaN is. */
  public static final double SMALLEST = 1e-305;

  /** The room beyond the data at each end, as a share of their range. */
  private static final double MARGIN = 0.05;

  private enum ScaleKind {
    LINEAR,
    WHOLE,
    LOGARITHMIC,
    CATEGORIES
  }

  private final ScaleKind kind;
  private final String title;
  private final List<String> names;
  private final double[] included;

  /** An end that follows the data is infinite. */
  private final double min;

  private final double max;

  private Scale(
      ScaleKind kind, String title, List<String> names, double[] included, double min, double max) {
    this.kind = kind;
    this.title = title;
    this.names = names;
    this.included = included;
    this.min = min;
    this.max = max;
  }

  /** Returns an axis on which equal differences take equal room. */
  public static Scale linear(String title) {
    return of(ScaleKind.LINEAR, title, List.of());
  }

  /** Returns a linear axis with ticks only at whole numbers, for counts. */
  public static Scale whole(String title) {
    return of(ScaleKind.WHOLE, title, List.of());
  }

  /** Returns an axis on which equal ratios take equal room. */
  public static Scale logarithmic(String title) {
    return of(ScaleKind.LOGARITHMIC, title, List.of());
  }

  /** Returns an axis with names at 0, 1, 2 and so on. Of very many, only some are printed. */
  public static Scale categories(String title, List<String> names) {
    return of(ScaleKind.CATEGORIES, title, List.copyOf(names)).from(-0.5).to(names.size() - 0.5);
  }

  /** Returns this axis spanning some values as well as the data. */
  public Scale including(double... values) {
    double[] all = DoubleStream.concat(Arrays.stream(included), Arrays.stream(values)).toArray();
    return new Scale(kind, title, names, all, min, max);
  }

  /**
   * Returns this axis starting at a value.
   *
   * @throws IllegalArgumentException if the axis cannot show it, or ends at or below it
   */
  public Scale from(double start) {
    return withEnds(shown(start), max);
  }

  /**
   * Returns this axis ending at a value.
   *
   * @throws IllegalArgumentException if the axis cannot show it, or starts at or above it
   */
  public Scale to(double end) {
    return withEnds(min, shown(end));
  }

  boolean isLogarithmic() {
    return kind == ScaleKind.LOGARITHMIC;
  }

  /** Tells whether a value lies within the fixed ends. */
  boolean admits(double value) {
    return value >= min && value <= max;
  }

  /** Settles the ends and the ticks for some data. */
  FittedScale fit(DoubleStream data) {
    DoubleSummaryStatistics range =
        DoubleStream.concat(
                DoubleStream.concat(data, Arrays.stream(included)), DoubleStream.of(min, max))
            .filter(this::canShow)
            .map(value -> Math.max(min, Math.min(value, max)))
            .summaryStatistics();
    double low = range.getCount() > 0 ? range.getMin() : isLogarithmic() ? 1e-3 : 0;
    double high = range.getCount() > 0 ? range.getMax() : 1;
    double start;
    double end;
    if (isLogarithmic()) {
      double factor = Math.pow(10, 0.02 + MARGIN * (Math.log10(high) - Math.log10(low)));
      start = Math.max(low / factor, Double.MIN_NORMAL);
      end = Math.min(high * factor, Double.MAX_VALUE);
    } else {
      double lone =
          low == 0 || kind == ScaleKind.WHOLE ? Math.max(Math.abs(low), 1) : Math.abs(low);
      double margin = MARGIN * (high > low ? high - low : lone);
      start = low - margin;
      end = high + margin;
    }
    return between(Double.isFinite(min) ? min : start, Double.isFinite(max) ? max : end);
  }

  /** Settles the ticks for given ends, which move apart only if doubles could not hold a tick. */
  FittedScale between(double start, double end) {
    double least = Math.max(1e-12 * Math.abs(end), isLogarithmic() ? 0 : SMALLEST);
    if (end - start < least) {
      return between(start - least, end + least);
    }
    List<Ticks.Tick> ticks =
        switch (kind) {
          case LINEAR -> Ticks.linear(start, end, 0);
          case WHOLE -> Ticks.linear(start, end, 1);
          case LOGARITHMIC -> Ticks.logarithmic(start, end);
          case CATEGORIES -> Ticks.named(names, start, end);
        };
    return new FittedScale(title, isLogarithmic(), kind == ScaleKind.CATEGORIES, start, end, ticks);
  }

  private static Scale of(ScaleKind kind, String title, List<String> names) {
    double infinity = Double.POSITIVE_INFINITY;
    return new Scale(kind, title, names, new double[0], -infinity, infinity);
  }

  private Scale withEnds(double start, double end) {
    if (start >= end) {
      throw new IllegalArgumentException("an axis cannot run from " + start + " to " + end);
    }
    return new Scale(kind, title, names, included, start, end);
  }

  private boolean canShow(double value) {
    return Double.isFinite(value) && (!isLogarithmic() || value >= SMALLEST);
  }

  private double shown(double end) {
    if (!canShow(end)) {
      throw new IllegalArgumentException("the axis '" + title + "' cannot end at " + end);
    }
    return end;
  }
}
