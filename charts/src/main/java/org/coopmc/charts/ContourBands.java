package org.coopmc.charts;

import java.awt.Color;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.coopmc.charts.Contours.Corner;
import org.coopmc.charts.Contours.Vertex;
import org.coopmc.charts.Ticks.Tick;
import org.coopmc.charts.drawing.Canvas;
import org.coopmc.charts.drawing.Mark.Anchor;
import org.coopmc.charts.drawing.Text;

/** A positive quantity over a grid, as bands of colour that are equal steps of its logarithm. */
final class ContourBands {
  private static final int BANDS = 16;
  private static final double BAR_WIDTH = 11;
  private static final double GAP = 8;

  /** ColorBrewer's YlGnBu, which darkens steadily and so reads the same in greyscale. */
  private static final int[] RAMP = {0xFFFFD9, 0xC7E9B4, 0x41B6C4, 0x225EA8, 0x081D58};

  /** The halves of the grid's cells that have three values. Heights are logarithms to base 10. */
  private final List<List<Vertex>> triangles = new ArrayList<>();

  private final FittedScale bar;

  ContourBands(String title, double[] x, double[] y, double[][] values) {
    if (values.length != x.length || Arrays.stream(values).anyMatch(v -> v.length != y.length)) {
      throw new IllegalArgumentException(
          "the grid needs " + x.length + " by " + y.length + " values");
    }
    for (int i = 1; i < x.length; i++) {
      for (int j = 1; j < y.length; j++) {
        Vertex origin = vertex(x[i - 1], y[j - 1], values[i - 1][j - 1]);
        Vertex right = vertex(x[i], y[j - 1], values[i][j - 1]);
        Vertex up = vertex(x[i - 1], y[j], values[i - 1][j]);
        Stream.of(List.of(origin, right, up), List.of(right, vertex(x[i], y[j], values[i][j]), up))
            .filter(corners -> corners.stream().allMatch(c -> Double.isFinite(c.height())))
            .forEach(triangles::add);
      }
    }
    DoubleSummaryStatistics heights =
        triangles.stream().flatMap(List::stream).mapToDouble(Vertex::height).summaryStatistics();
    double low = triangles.isEmpty() ? 0 : heights.getMin();
    // The top lies just above the highest corner, so that the last band covers the whole mesh.
    double high = (triangles.isEmpty() ? 1 : heights.getMax()) + 1e-6;
    bar = Scale.logarithmic(title).between(Math.pow(10, low), Math.pow(10, high));
  }

  /** Paints the bands, each over the one that reaches higher. */
  void paint(Canvas canvas, PlotArea area) {
    double low = Math.log10(bar.min());
    for (int band = BANDS - 1; band >= 0; band--) {
      double level = low + (Math.log10(bar.max()) - low) * (band + 1) / BANDS;
      Path2D outline = new Path2D.Double();
      for (Corner corner : Contours.below(level, triangles)) {
        if (outline.getCurrentPoint() == null) {
          outline.moveTo(area.across(corner.x()), area.down(corner.y()));
        }
        outline.lineTo(area.across(corner.x()), area.down(corner.y()));
      }
      Area inside = new Area(outline);
      inside.intersect(new Area(area.box()));
      canvas.fill(inside, colour(band));
    }
  }

  /** Returns the room that the colour bar and its lettering take to the right of a panel. */
  double barRoom() {
    return GAP + BAR_WIDTH + GAP + bar.labelRoom() + 20;
  }

  void paintBar(Canvas canvas, Rectangle2D panel) {
    double left = panel.getMaxX() + GAP;
    double right = left + BAR_WIDTH;
    for (int band = BANDS - 1; band >= 0; band--) {
      double height = panel.getHeight() * (band + 1) / BANDS;
      canvas.fill(
          new Rectangle2D.Double(left, panel.getMaxY() - height, BAR_WIDTH, height), colour(band));
    }
    Rectangle2D frame = new Rectangle2D.Double(left, panel.getY(), BAR_WIDTH, panel.getHeight());
    canvas.draw(frame, Color.BLACK, Pen.stroke(0.9));
    for (Tick tick : bar.ticks()) {
      double y = panel.getMaxY() - panel.getHeight() * bar.fraction(tick);
      Line2D line = new Line2D.Double(right, y, right + (tick.isLabelled() ? 4 : 2), y);
      canvas.draw(line, Color.BLACK, Pen.stroke(0.9));
      canvas.write(tick.label(), right + GAP - 1, y + tick.label().halfHeight(), Anchor.START, 0);
    }
    Text title = Text.of(bar.title()).within(panel.getHeight());
    canvas.write(title, panel.getMaxX() + barRoom() - 5, panel.getCenterY(), Anchor.MIDDLE, -90);
  }

  /** A value too small for the colour bar gets the colour of its foot. */
  private static Vertex vertex(double x, double y, double value) {
    return new Vertex(x, y, Math.log10(Math.max(value, Scale.SMALLEST)));
  }

  private static Color colour(int band) {
    double along = (RAMP.length - 1.0) * band / (BANDS - 1);
    int stop = Math.min((int) along, RAMP.length - 2);
    return Pen.blend(new Color(RAMP[stop]), new Color(RAMP[stop + 1]), along - stop);
  }
}
