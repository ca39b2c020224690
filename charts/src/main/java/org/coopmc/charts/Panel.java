package org.coopmc.charts;

import java.util.List;
import java.util.Optional;

/**
 * One pair of axes and what is drawn between them. Immutable.
 *
 * @see Figure#of
 * @since 0.2.0
 */
public final class Panel {
  /** What a panel does beyond plotting its series. */
  private record Options(
      String title, boolean equalScales, boolean markersApart, Optional<ContourBands> contours) {}

  private final Scale x;
  private final Scale y;
  private final List<Series> series;
  private final Options options;

  private Panel(Scale x, Scale y, List<Series> series, Options options) {
    this.x = x;
    this.y = y;
    this.series = series;
    this.options = options;
  }

  /** Returns a panel of some series, the lowest layer first. Markers lie above all the lines. */
  public static Panel of(Scale x, Scale y, List<Series> series) {
    return new Panel(x, y, List.copyOf(series), new Options("", false, false, Optional.empty()));
  }

  /** Returns this panel with a line of text above it. */
  public Panel withTitle(String title) {
    return with(new Options(title, equalScales(), markersApart(), contours()));
  }

  /** Returns this panel with one linear axis widened, so that a unit is as long on both. */
  public Panel withEqualScales() {
    return with(new Options(title(), true, markersApart(), contours()));
  }

  /**
   * Returns this panel with markers that would hide each other, or each other's error bars, moved
   * side by side about their common x.
   */
  public Panel withMarkersApart() {
    return with(new Options(title(), equalScales(), true, contours()));
  }

  /**
   * Returns this panel with filled contours of a positive quantity under its series, and their
   * logarithmic colour bar beside it.
   *
   * @param quantity the title of the colour bar
   * @param x the lines of a grid, rising
   * @param y its other lines, rising
   * @param values by x and then y; NaN where there is none
   * @throws IllegalArgumentException if the values do not fit the grid
   */
  public Panel withContours(String quantity, double[] x, double[] y, double[][] values) {
    Optional<ContourBands> contours = Optional.of(new ContourBands(quantity, x, y, values));
    Options more = new Options(title(), equalScales(), markersApart(), contours);
    return new Panel(this.x.including(x), this.y.including(y), series, more);
  }

  Scale x() {
    return x;
  }

  Scale y() {
    return y;
  }

  List<Series> series() {
    return series;
  }

  String title() {
    return options.title();
  }

  boolean equalScales() {
    return options.equalScales();
  }

  boolean markersApart() {
    return options.markersApart();
  }

  Optional<ContourBands> contours() {
    return options.contours();
  }

  private Panel with(Options other) {
    return new Panel(x, y, series, other);
  }
}
