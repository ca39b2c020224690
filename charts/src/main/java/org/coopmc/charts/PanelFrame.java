package org.coopmc.charts;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coopmc.charts.Ticks.Tick;
import org.coopmc.charts.drawing.Canvas;
import org.coopmc.charts.drawing.Mark.Anchor;
import org.coopmc.charts.drawing.Text;

/** What surrounds a panel's data: the grid, the ticks, the lettering and any colour bar. */
record PanelFrame(String title, FittedScale x, FittedScale y, Optional<ContourBands> contours) {
  private static final Color GRID = new Color(0xE2E2E2);
  private static final double GAP = 5;
  private static final double LINE = 19;
  private static final int SLANT = 35;

  PlotArea at(Rectangle2D box) {
    return new PlotArea(x, y, box);
  }

  /** Returns the room for lettering to the left of the plotted area, in a cell of some width. */
  double left(double cell) {
    double usual = GAP + y.labelRoom() + (y.title().isEmpty() ? 2 : LINE + 2);
    // The area is yet to get its width, and a low guess leaves enough room.
    double width = 0.8 * (cell - usual);
    double share = slanted(width) ? Math.cos(Math.toRadians(SLANT)) : 0.5;
    return x.labelled().stream()
        .mapToDouble(tick -> share * tick.label().room() + 2 - width * x.fraction(tick))
        .reduce(usual, Math::max);
  }

  /** Returns the room to the right of the plotted area, given the width that the two share. */
  double right(double rest) {
    double usual = contours.map(ContourBands::barRoom).orElse(10.0);
    double width = 0.9 * rest;
    return (slanted(rest) ? List.<Tick>of() : x.labelled())
        .stream()
            .mapToDouble(tick -> tick.label().room() / 2 + 2 - width * (1 - x.fraction(tick)))
            .reduce(usual, Math::max);
  }

  double top() {
    return title.isEmpty() ? 11 : LINE + GAP + 2;
  }

  double bottom(double width) {
    return labelDepth(width) + (x.title().isEmpty() ? 0 : LINE) + GAP + 2;
  }

  /**
   * Paints the whole panel.
   *
   * @param data what goes above the grid and under the frame
   * @param labelRoom the room between the vertical axis and its title, which panels share
   */
  void paint(Canvas canvas, Rectangle2D box, Canvas data, double labelRoom) {
    for (Tick tick : x.labelled()) {
      canvas.draw(upright(box, tick, box.getY(), box.getHeight()), GRID, Pen.stroke(0.6));
    }
    for (Tick tick : y.labelled()) {
      canvas.draw(level(box, tick, box.getX(), box.getWidth()), GRID, Pen.stroke(0.6));
    }
    canvas.add(data);
    paintTicks(canvas, box);
    paintLabels(canvas, box);
    double baseline = box.getMaxY() + labelDepth(box.getWidth()) + LINE;
    canvas.write(within(x.title(), box.getWidth()), box.getCenterX(), baseline, Anchor.MIDDLE, 0);
    double side = box.getX() - GAP - labelRoom - 7;
    canvas.write(
        within(y.title(), box.getHeight() + 14), side, box.getCenterY(), Anchor.MIDDLE, -90);
    canvas.write(within(title, box.getWidth()), box.getX(), box.getY() - GAP - 3, Anchor.START, 0);
    contours.ifPresent(bands -> bands.paintBar(canvas, box));
  }

  private void paintTicks(Canvas canvas, Rectangle2D box) {
    List<Line2D> lines = new ArrayList<>();
    for (Tick tick : x.ticks()) {
      lines.add(upright(box, tick, box.getY(), length(tick)));
      lines.add(upright(box, tick, box.getMaxY(), -length(tick)));
    }
    for (Tick tick : y.ticks()) {
      lines.add(level(box, tick, box.getX(), length(tick)));
      lines.add(level(box, tick, box.getMaxX(), -length(tick)));
    }
    canvas.draw(box, Color.BLACK, Pen.stroke(0.9));
    lines.forEach(line -> canvas.draw(line, Color.BLACK, Pen.stroke(0.9)));
  }

  private void paintLabels(Canvas canvas, Rectangle2D box) {
    boolean slanted = slanted(box.getWidth());
    for (Tick tick : slanted ? x.labelled() : spaced(box.getWidth())) {
      if (slanted) {
        canvas.write(tick.label(), across(box, tick) + 4, box.getMaxY() + 14, Anchor.END, -SLANT);
      } else {
        double baseline = box.getMaxY() + labelDepth(box.getWidth());
        canvas.write(tick.label(), across(box, tick), baseline, Anchor.MIDDLE, 0);
      }
    }
    for (Tick tick : y.labelled()) {
      double baseline = down(box, tick) + tick.label().halfHeight();
      canvas.write(tick.label(), box.getX() - GAP, baseline, Anchor.END, 0);
    }
  }

  /** Returns every labelled tick, or every second or third and so on if they would crowd. */
  private List<Tick> spaced(double width) {
    List<Tick> all = x.labelled();
    for (int stride = 1; ; stride++) {
      List<Tick> kept = new ArrayList<>();
      for (int i = 0; i < all.size(); i += stride) {
        kept.add(all.get(i));
      }
      if (!crowded(kept, width)) {
        return kept;
      }
    }
  }

  /** Crowded names are slanted, since none of them can be left out. */
  private boolean slanted(double width) {
    return x.categorical() && crowded(x.labelled(), width);
  }

  private boolean crowded(List<Tick> ticks, double width) {
    for (int i = 1; i < ticks.size(); i++) {
      Tick before = ticks.get(i - 1);
      Tick tick = ticks.get(i);
      double needed = (before.label().room() + tick.label().room()) / 2 + 3;
      if (width * (x.fraction(tick) - x.fraction(before)) < needed) {
        return true;
      }
    }
    return false;
  }

  private double labelDepth(double width) {
    return slanted(width) ? 12 + x.labelRoom() * Math.sin(Math.toRadians(SLANT)) : 18;
  }

  private Line2D upright(Rectangle2D box, Tick tick, double from, double length) {
    return new Line2D.Double(across(box, tick), from, across(box, tick), from + length);
  }

  private Line2D level(Rectangle2D box, Tick tick, double from, double length) {
    return new Line2D.Double(from, down(box, tick), from + length, down(box, tick));
  }

  private double across(Rectangle2D box, Tick tick) {
    return box.getX() + box.getWidth() * x.fraction(tick);
  }

  private double down(Rectangle2D box, Tick tick) {
    return box.getMaxY() - box.getHeight() * y.fraction(tick);
  }

  private static Text within(String words, double room) {
    return Text.of(words).within(room);
  }

  private static double length(Tick tick) {
    return tick.isLabelled() ? 5 : 2.5;
  }
}
