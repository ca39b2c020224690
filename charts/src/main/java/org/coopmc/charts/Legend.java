package org.coopmc.charts;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.coopmc.charts.Figure.LegendKey;
import org.coopmc.charts.Series.Form;

/** A figure's legend. It lies under the panels, where it can hide no data. */
final class Legend {
  private static final double LINE = 18;
  private static final double PADDING = 5;
  private static final double GUTTER = 12;

  private Legend() {}

  /** Paints each group in centred columns within a width, and returns the depth that it took. */
  static double paint(Recorder g, List<List<LegendKey>> groups, double width, double top) {
    double y = top;
    for (List<LegendKey> keys : groups) {
      if (!keys.isEmpty()) {
        y += paintGroup(g, keys, width, y) + 3;
      }
    }
    return y - top;
  }

  private static double paintGroup(Recorder g, List<LegendKey> keys, double width, double top) {
    double sample = keys.stream().mapToDouble(Legend::sampleWidth).max().orElseThrow();
    List<String> labels =
        keys.stream().map(key -> Text.shorten(key.label(), width - sample - 3 * GUTTER)).toList();
    int rows = 1;
    double[] starts = columns(labels, rows, sample);
    while (starts[starts.length - 1] > width && rows < keys.size()) {
      starts = columns(labels, ++rows, sample);
    }
    double left = (width - starts[starts.length - 1] + GUTTER) / 2;
    for (int i = 0; i < keys.size(); i++) {
      double x = left + starts[i / rows];
      double y = top + LINE * (i % rows + 0.5);
      paintSample(g, keys.get(i), x, y, sample);
      g.label(labels.get(i), x + sample + PADDING, y + Axes.HALF_DIGIT, Mark.Anchor.START, 0);
    }
    return rows * LINE;
  }

  /** A line needs room to show its dashes, or to show beside a marker. */
  private static double sampleWidth(LegendKey key) {
    boolean plain = key.forms().size() == 1 && key.pen().dashes().isEmpty();
    return key.forms().contains(Form.LINE) && !plain ? 34 : 15;
  }

  /** Returns where each column starts, and then where the last one ends. */
  private static double[] columns(List<String> labels, int rows, double sample) {
    double[] starts = new double[2 + (labels.size() - 1) / rows];
    for (int i = 0; i < labels.size(); i++) {
      int column = i / rows;
      double end = starts[column] + sample + PADDING + Text.width(labels.get(i)) + GUTTER;
      starts[column + 1] = Math.max(starts[column + 1], end);
    }
    return starts;
  }

  private static void paintSample(Recorder g, LegendKey key, double x, double y, double width) {
    for (Form form : key.forms()) {
      g.setColor(key.pen().colour());
      g.setStroke(key.pen().stroke(PlotArea.LINE_WIDTH));
      switch (form) {
        case LINE -> g.draw(new Line2D.Double(x, y, x + width, y));
        case AREA -> g.fill(new Rectangle2D.Double(x + width / 2 - 6, y - 5, 12, 10));
        case BOUND -> new Glyph(form, key.pen()).paint(g, x + width / 2, y - 6, 0);
        case OPEN, FILLED, RING -> new Glyph(form, key.pen()).paint(g, x + width / 2, y, 0);
      }
    }
  }
}
