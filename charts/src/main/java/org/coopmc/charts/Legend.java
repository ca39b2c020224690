package org.coopmc.charts;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.coopmc.charts.Series.Form;
import org.coopmc.charts.drawing.Canvas;
import org.coopmc.charts.drawing.Mark.Anchor;
import org.coopmc.charts.drawing.Text;

/** A group of keys, in columns. It goes in an empty part of a lone panel, or else below. */
final class Legend {
  private static final double TEXT_SIZE = 11.5;
  private static final double LINE = 13.5;
  private static final double PADDING = 4;
  private static final double GUTTER = 6;

  /** The distance from the frame, which clears the ticks. */
  private static final double INSET = 7;

  /** Places in a panel, as shares of the free width and height, the best first. */
  private static final double[][] PLACES = {
    {1, 0}, {0, 1}, {0, 0}, {1, 1}, {0.5, 0}, {0.5, 1}, {1, 0.5}, {0, 0.5}
  };

  private final List<LegendKey> keys;

  private Legend(List<LegendKey> keys) {
    this.keys = keys;
  }

  /** A label, after a sample of some width that shows each of its series. */
  private record LegendKey(Text label, List<Series> series, double sample) {}

  /** Returns a key for each name among some series, in the order met. */
  static Legend of(List<Series> all) {
    List<Series> named = all.stream().filter(series -> !series.name().isEmpty()).toList();
    double sample = named.stream().mapToDouble(Legend::sampleWidth).max().orElse(0);
    List<LegendKey> keys = new ArrayList<>();
    named.stream()
        .collect(groupingBy(Series::name, LinkedHashMap::new, toList()))
        .forEach((name, series) -> keys.add(new LegendKey(label(name), series, sample)));
    return new Legend(keys);
  }

  boolean isEmpty() {
    return keys.isEmpty();
  }

  /** Paints the keys where a panel's data leave room, and tells whether they do. */
  boolean paintInside(Canvas data, Rectangle2D panel) {
    for (int columns = 1; columns <= Math.min(3, keys.size()); columns++) {
      int rows = (keys.size() + columns - 1) / columns;
      double width = width(rows) + PADDING;
      double height = rows * LINE + PADDING;
      double freeWidth = panel.getWidth() - 2 * INSET - width;
      double freeHeight = panel.getHeight() - 2 * INSET - height;
      for (double[] place : PLACES) {
        double x = panel.getX() + INSET + place[0] * freeWidth;
        double y = panel.getY() + INSET + place[1] * freeHeight;
        if (Math.min(freeWidth, freeHeight) >= 0
            && data.isBlank(new Rectangle2D.Double(x - 3, y - 3, width + 6, height + 6))) {
          data.fill(new Rectangle2D.Double(x, y, width, height), Color.WHITE);
          paint(data, rows, x + PADDING / 2, y + PADDING / 2);
          return true;
        }
      }
    }
    return false;
  }

  /** Paints legends centred within a width, on one line if they fit, and returns their depth. */
  static double paintBelow(Canvas canvas, List<Legend> legends, double width, double top) {
    Legend joined = new Legend(legends.stream().flatMap(legend -> legend.keys.stream()).toList());
    double depth = 0;
    for (Legend legend :
        legends.size() > 1 && joined.width(1) <= width ? List.of(joined) : legends) {
      int rows = 1;
      while (legend.width(rows) > width && rows < legend.keys.size()) {
        rows++;
      }
      legend.paint(canvas, rows, (width - legend.width(rows)) / 2, top + depth + 2);
      depth += rows * LINE + 4;
    }
    return depth;
  }

  private double width(int rows) {
    double[] starts = columnStarts(rows);
    return starts[starts.length - 1] - GUTTER;
  }

  /** Returns where each column starts, and then where one more would. */
  private double[] columnStarts(int rows) {
    double[] starts = new double[2 + (keys.size() - 1) / rows];
    for (int i = 0; i < keys.size(); i++) {
      int column = i / rows;
      LegendKey key = keys.get(i);
      double end = starts[column] + key.sample() + PADDING + key.label().room() + GUTTER;
      starts[column + 1] = Math.max(starts[column + 1], end);
    }
    return starts;
  }

  private void paint(Canvas canvas, int rows, double left, double top) {
    double[] starts = columnStarts(rows);
    for (int i = 0; i < keys.size(); i++) {
      LegendKey key = keys.get(i);
      double x = left + starts[i / rows];
      double y = top + LINE * (i % rows + 0.5);
      key.series().forEach(series -> paintSample(canvas, series, x, y, key.sample()));
      double baseline = y + key.label().halfHeight();
      canvas.write(key.label(), x + key.sample() + PADDING, baseline, Anchor.START, 0);
    }
  }

  private static void paintSample(Canvas canvas, Series series, double x, double y, double width) {
    Pen pen = series.pen();
    double middle = x + width / 2;
    double at = series.form() == Form.BOUND ? y - Marker.ARROW / 2 : y;
    switch (series.form()) {
      case LINE -> canvas.draw(new Line2D.Double(x, y, x + width, y), pen.colour(), pen.stroke());
      case RULES ->
          canvas.draw(new Line2D.Double(middle, y - 5, middle, y + 5), pen.colour(), pen.stroke());
      case BAND -> canvas.fill(new Rectangle2D.Double(x, y - 4, width, 8), pen.colour());
      case HOLLOW, FILLED, RING, BOUND ->
          new Marker(series.form(), pen, middle, at, at, at).paint(canvas);
      case LABELS -> {}
    }
  }

  /** A dashed line needs room to show its pattern. */
  private static double sampleWidth(Series series) {
    return series.form() == Form.LINE && series.pen().stroke().getDashArray() != null ? 27 : 16;
  }

  /** A label must fit in a figure of one column. */
  private static Text label(String name) {
    return new Text(name, TEXT_SIZE).within(370);
  }
}
