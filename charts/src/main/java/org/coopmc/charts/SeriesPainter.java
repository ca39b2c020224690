package org.coopmc.charts;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coopmc.charts.drawing.Canvas;
import org.coopmc.charts.drawing.Mark.Anchor;
import org.coopmc.charts.drawing.Text;

/** Paints the data of a panel. */
final class SeriesPainter {
  private final PlotArea area;
  private final Canvas canvas = new Canvas();
  private final List<Marker> markers = new ArrayList<>();

  private SeriesPainter(PlotArea area) {
    this.area = area;
  }

  /** Returns a layer with the contours, then the lines and areas, then the markers. */
  static Canvas paint(Panel panel, PlotArea area) {
    SeriesPainter painter = new SeriesPainter(area);
    panel.contours().ifPresent(bands -> bands.paint(painter.canvas, area));
    panel.series().forEach(painter::paint);
    List<Marker> markers = painter.markers;
    (panel.markersApart() ? MarkerSpacing.apart(markers, area.box()) : markers)
        .forEach(marker -> marker.paint(painter.canvas));
    return painter.canvas;
  }

  private void paint(Series series) {
    Pen pen = series.pen();
    double[] x = column(series, i -> area.across(series.x(i)));
    double[] y = column(series, i -> area.down(series.y(i)));
    IntStream inside = IntStream.range(0, x.length).filter(i -> area.holds(x[i], y[i]));
    switch (series.form()) {
      case LINE -> canvas.draw(Polyline.within(area.box(), x, y), pen.colour(), pen.stroke());
      case BAND -> canvas.fill(band(series, x), pen.colour());
      case RULES -> rules(pen, x);
      case LABELS -> inside.forEach(i -> label(Text.of(series.text(i)), x[i], y[i]));
      case HOLLOW, FILLED, RING, BOUND ->
          inside.forEach(
              i -> {
                double top = area.downWithin(series.high(i));
                double bottom = area.downWithin(series.low(i));
                markers.add(
                    bottom > top
                        ? new Marker(series.form(), pen, x[i], y[i], top, bottom)
                        : new Marker(series.form(), pen, x[i], y[i], y[i], y[i]));
              });
    }
  }

  private void rules(Pen pen, double[] places) {
    for (double x : places) {
      if (area.holds(x, area.box().getY())) {
        Line2D rule = new Line2D.Double(x, area.box().getY(), x, area.box().getMaxY());
        canvas.draw(rule, pen.colour(), pen.stroke());
      }
    }
  }

  private void label(Text text, double x, double y) {
    canvas.write(text, x, y + text.halfHeight(), Anchor.MIDDLE, 0);
  }

  /** Outlines each stretch of points that have an interval: out along the top, back below. */
  private Path2D band(Series series, double[] x) {
    double[] top = column(series, i -> area.downWithin(series.high(i)));
    double[] bottom = column(series, i -> area.downWithin(series.low(i)));
    Path2D outline = new Path2D.Double();
    int start = 0;
    for (int end = 0; end <= x.length; end++) {
      if (end == x.length || !area.holds(x[end], top[end]) || Double.isNaN(bottom[end])) {
        if (end - start > 1) {
          outline.moveTo(x[start], top[start]);
          IntStream.range(start + 1, end).forEach(i -> outline.lineTo(x[i], top[i]));
          for (int i = end - 1; i >= start; i--) {
            outline.lineTo(x[i], bottom[i]);
          }
          outline.closePath();
        }
        start = end + 1;
      }
    }
    return outline;
  }

  private static double[] column(Series series, IntToDoubleFunction value) {
    return IntStream.range(0, series.size()).mapToDouble(value).toArray();
  }
}
