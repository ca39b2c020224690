package org.coopmc.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import org.coopmc.charts.Series.Form;
import org.coopmc.charts.Series.Point;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;

/**
 * The data of a panel, plotted by XChart. Its lettering is switched off, since it turns text into
 * outlines that nobody can edit or search; {@link Axes} and {@link Legend} add real text.
 */
final class PlotArea {
  /** The width of a curve. */
  static final double LINE_WIDTH = 1.4;

  private static final Color CLEAR = new Color(0, true);

  private final Panel panel;
  private final XYChart chart;

  PlotArea(Panel panel) {
    this.panel = panel;
    chart = new XYChart(panel.width(), Panel.HEIGHT);
    bare(chart.getStyler());
    for (Series series : panel.series()) {
      add(new Series(Form.LINE, Pen.solid(series.pen().rgb()), intervals(series)), 0.8);
      add(series, LINE_WIDTH);
    }
  }

  /** Paints the area with its top left corner at the origin. */
  void paint(Graphics2D g) {
    chart.paint(g, panel.width(), Panel.HEIGHT);
  }

  private void bare(XYStyler style) {
    style.setLegendVisible(false).setChartTitleVisible(false).setChartPadding(0);
    style.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR);
    style.setPlotBorderVisible(false).setPlotContentSize(1);
    style.setPlotMargin(0).setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false);
    style.setAxisTitlesVisible(false).setAxisTicksVisible(false);
    // With no room for a tick, XChart measures no label, and so needs no font.
    style.setXAxisTickMarkSpacingHint(Integer.MAX_VALUE);
    style.setYAxisTickMarkSpacingHint(Integer.MAX_VALUE);
    style.setXAxisLogarithmic(panel.x().logarithmic());
    style.setYAxisLogarithmic(panel.y().logarithmic());
    style.setXAxisMin(panel.x().min()).setXAxisMax(panel.x().max());
    style.setYAxisMin(panel.y().min()).setYAxisMax(panel.y().max());
  }

  /** XChart's own error bars are symmetric, which an interval on few errors is not. */
  private List<Point> intervals(Series series) {
    List<Point> bars = new ArrayList<>();
    for (Point point : series.points()) {
      if (point.high() > point.low()) {
        bars.add(Point.of(point.x(), Math.max(point.low(), panel.y().min())));
        bars.add(Point.of(point.x(), Math.min(point.high(), panel.y().max())));
        bars.add(Point.GAP);
      }
    }
    return bars;
  }

  private void add(Series series, double lineWidth) {
    if (series.points().isEmpty()) {
      return;
    }
    XYSeries plotted =
        chart.addSeries(
            Integer.toString(chart.getSeriesMap().size()),
            series.points().stream().mapToDouble(Point::x).toArray(),
            series.points().stream().mapToDouble(Point::y).toArray());
    Pen pen = series.pen();
    plotted.setXYSeriesRenderStyle(
        series.form() == Form.AREA ? XYSeriesRenderStyle.PolygonArea : XYSeriesRenderStyle.Line);
    plotted.setLineStyle(series.form() == Form.LINE ? pen.stroke(lineWidth) : SeriesLines.NONE);
    plotted.setLineColor(pen.colour()).setFillColor(pen.colour());
    plotted.setMarker(new Glyph(series.form(), pen));
  }
}
