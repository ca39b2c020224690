package org.coopmc.charts;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coopmc.charts.drawing.Canvas;
import org.coopmc.charts.drawing.Drawing;
import org.coopmc.charts.drawing.Mark.Anchor;
import org.coopmc.charts.drawing.Text;

/** Places a figure's panels and legend. The width is fixed, and the height follows. */
final class FigureLayout {
  private static final double COLUMN = 3.5 * Drawing.UNITS_PER_INCH;
  private static final double PAGE = 7.16 * Drawing.UNITS_PER_INCH;
  private static final double GUTTER = 10;
  private static final double HEIGHT = 255;
  private static final double STRIP_HEIGHT = 150;

  /** The height over the width of a plotted area whose axes have equal scales. */
  private static final double SHAPE = 0.72;

  /**
   * What a figure holds.
   *
   * @param stacked whether each panel has a row to itself
   * @param sharedRange whether every vertical axis spans the data of all the panels
   * @param keys series that are only in the legend
   * @param notice the line above everything, or empty
   */
  record FigureContent(
      List<Panel> panels, boolean stacked, boolean sharedRange, List<Series> keys, String notice) {}

  private final FigureContent content;
  private final int columns;
  private final double width;
  private final List<PanelFrame> frames = new ArrayList<>();
  private final Canvas canvas = new Canvas();

  FigureLayout(FigureContent content) {
    this.content = content;
    int panels = content.panels().size();
    columns = content.stacked() || panels == 1 ? 1 : 2;
    width = content.stacked() || panels > 1 ? PAGE : COLUMN;
    for (Panel panel : content.panels()) {
      String letter = panels > 1 ? "(" + (char) ('a' + frames.size()) + ") " : "";
      frames.add(frame(panel, letter + panel.title()));
    }
  }

  Drawing draw(String description) {
    double cell = (width - (columns - 1) * GUTTER) / columns;
    double left = most(frames, frame -> frame.left(cell));
    double across = cell - left - most(frames, frame -> frame.right(cell - left));
    double height = content.stacked() ? STRIP_HEIGHT : HEIGHT;
    if (content.panels().stream().anyMatch(Panel::equalScales)) {
      height = SHAPE * across;
    }
    Text notice = Text.of(content.notice()).within(across);
    canvas.write(notice, columns == 1 ? left + across / 2 : width / 2, 15, Anchor.MIDDLE, 0);
    double y = notice.line().isEmpty() ? 0 : 14;
    List<Legend> legends = legends();
    for (int first = 0; first < frames.size(); first += columns) {
      List<PanelFrame> row = frames.subList(first, Math.min(first + columns, frames.size()));
      y += most(row, PanelFrame::top);
      for (int column = 0; column < row.size(); column++) {
        Rectangle2D box =
            new Rectangle2D.Double(column * (cell + GUTTER) + left, y, across, height);
        Canvas data =
            SeriesPainter.paint(content.panels().get(first + column), row.get(column).at(box));
        if (frames.size() == 1) {
          legends.removeIf(legend -> legend.paintInside(data, box));
        }
        row.get(column).paint(canvas, box, data, labelRoom(column));
      }
      y += height + most(row, frame -> frame.bottom(across));
    }
    y += Legend.paintBelow(canvas, legends, width, y);
    return new Drawing(description, width, Math.ceil(y), canvas.marks());
  }

  /** The panels of a column leave their labels the same room, so that their titles line up. */
  private double labelRoom(int column) {
    return IntStream.range(0, frames.size())
        .filter(i -> i % columns == column)
        .mapToDouble(i -> frames.get(i).y().labelRoom())
        .reduce(0, Math::max);
  }

  private List<Legend> legends() {
    List<Series> plotted = content.panels().stream().flatMap(p -> p.series().stream()).toList();
    List<Legend> legends = new ArrayList<>(List.of(Legend.of(plotted), Legend.of(content.keys())));
    legends.removeIf(Legend::isEmpty);
    return legends;
  }

  private PanelFrame frame(Panel panel, String title) {
    FittedScale x = panel.x().fit(panel.series().stream().flatMapToDouble(Series::xValues));
    List<Panel> spanned = content.sharedRange() ? content.panels() : List.of(panel);
    FittedScale y = panel.y().fit(spanned.stream().flatMapToDouble(FigureLayout::heights));
    if (panel.equalScales()) {
      double span = Math.max(x.max() - x.min(), (y.max() - y.min()) / SHAPE);
      x = widen(panel.x(), x, span);
      y = widen(panel.y(), y, SHAPE * span);
    }
    return new PanelFrame(title, x, y, panel.contours());
  }

  private static DoubleStream heights(Panel panel) {
    return panel.series().stream().flatMapToDouble(series -> series.yValues(panel.x(), panel.y()));
  }

  private static FittedScale widen(Scale scale, FittedScale fitted, double span) {
    double middle = (fitted.min() + fitted.max()) / 2;
    return scale.between(middle - span / 2, middle + span / 2);
  }

  private static double most(List<PanelFrame> frames, ToDoubleFunction<PanelFrame> room) {
    return frames.stream().mapToDouble(room).max().orElseThrow();
  }
}
