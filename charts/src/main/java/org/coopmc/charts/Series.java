package org.coopmc.charts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Points that are drawn alike. Immutable: the arrays are copied.
 *
 * <p>Coordinates are in the units of the axes. A point with a NaN is left out, and breaks a line.
 * Arrays of unequal lengths are refused with an {@link IllegalArgumentException}.
 *
 * @see Panel#of
 * @since 0.2.0
 */
public final class Series {
  /** The ways to draw points. */
  enum Form {
    LINE,
    BAND,
    RULES,
    LABELS,
    HOLLOW,
    FILLED,
    RING,
    BOUND
  }

  /** The columns of a series. Without an interval, low and high are y. */
  @SuppressWarnings("ArrayRecordComponent") // Never handed out, changed or compared.
  private record Columns(double[] x, double[] y, double[] low, double[] high, List<String> texts) {}

  private final Form form;
  private final Pen pen;
  private final Columns columns;
  private final String name;

  private Series(Form form, Pen pen, Columns columns, String name) {
    this.form = form;
    this.pen = pen;
    this.columns = columns;
    this.name = name;
  }

  /** Returns a line through points. Detail too fine to see is dropped, but never a peak. */
  public static Series line(Pen pen, double[] x, double[] y) {
    return of(Form.LINE, pen, x, y, List.of());
  }

  /** Returns a hollow marker at each point. */
  public static Series hollow(Pen pen, double[] x, double[] y) {
    return of(Form.HOLLOW, pen, x, y, List.of());
  }

  /** Returns a filled marker at each point. */
  public static Series filled(Pen pen, double[] x, double[] y) {
    return of(Form.FILLED, pen, x, y, List.of());
  }

  /** Returns large hollow markers, which single out places and have room for a filled one. */
  public static Series rings(Pen pen, double[] x, double[] y) {
    return of(Form.RING, pen, x, y, List.of());
  }

  /** Returns an upper bound at each point: an arrow that points down from a bar. */
  public static Series bounds(Pen pen, double[] x, double[] y) {
    return of(Form.BOUND, pen, x, y, List.of());
  }

  /** Returns the area between two curves, in the {@linkplain Pen#pale pale} tint of a pen. */
  public static Series band(Pen pen, double[] x, double[] low, double[] high) {
    return of(Form.BAND, pen.pale(), x, low, List.of()).withIntervals(low, high);
  }

  /** Returns a line from the bottom of the panel to its top at each x. */
  public static Series rules(Pen pen, double[] x) {
    double[] nowhere = new double[x.length];
    Arrays.fill(nowhere, Double.NaN);
    return of(Form.RULES, pen, x, nowhere, List.of());
  }

  /** Returns black text centred on each point. */
  public static Series labels(List<String> texts, double[] x, double[] y) {
    checkLength(texts.size(), x.length);
    return of(Form.LABELS, Pen.PLAIN, x, y, List.copyOf(texts));
  }

  /** Returns these markers with an error bar each, from low to high. */
  public Series withIntervals(double[] low, double[] high) {
    checkLength(low.length, size());
    checkLength(high.length, size());
    Columns more = new Columns(columns.x, columns.y, low.clone(), high.clone(), columns.texts);
    return new Series(form, pen, more, name);
  }

  /** Returns this series with a key in the legend. Series of the same name share a key. */
  public Series named(String label) {
    return new Series(form, pen, columns, label);
  }

  Form form() {
    return form;
  }

  Pen pen() {
    return pen;
  }

  String name() {
    return name;
  }

  int size() {
    return columns.x.length;
  }

  double x(int point) {
    return columns.x[point];
  }

  double y(int point) {
    return columns.y[point];
  }

  double low(int point) {
    return columns.low[point];
  }

  double high(int point) {
    return columns.high[point];
  }

  String text(int point) {
    return columns.texts.get(point);
  }

  DoubleStream xValues() {
    return Arrays.stream(columns.x);
  }

  /** Returns what a vertical axis must span to show the points that a horizontal one admits. */
  DoubleStream yValues(Scale across, Scale up) {
    // An interval that reaches nearly to 0 would squeeze everything else on a logarithmic axis.
    boolean capped = up.isLogarithmic() && form != Form.BAND;
    return IntStream.range(0, size())
        .filter(i -> across.admits(x(i)))
        .mapToObj(i -> DoubleStream.of(y(i), high(i), capped ? Math.max(low(i), y(i) / 5) : low(i)))
        .flatMapToDouble(values -> values);
  }

  private static Series of(Form form, Pen pen, double[] x, double[] y, List<String> texts) {
    checkLength(y.length, x.length);
    double[] heights = y.clone();
    return new Series(form, pen, new Columns(x.clone(), heights, heights, heights, texts), "");
  }

  private static void checkLength(int length, int points) {
    if (length != points) {
      throw new IllegalArgumentException(points + " points need as many values, not " + length);
    }
  }
}
